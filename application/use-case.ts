import type { Translate } from '../domain/language/phrase.js';
import type { Refused } from '../domain/refusal.js';
import type { Access } from './access.js';
import type { Context } from './context.js';

/** Where a request comes from. */
export interface Origin {
  ip: string;
  /** The same as `ip`, or null for staff, who are exempt from guests' rate limits. */
  guestIp: string | null;
  /** Puts a sentence of the answer into the caller's language. */
  t: Translate;
  /** A manager's PIN, given for this one request. */
  approvalPin?: string;
}

/**
 * One thing that someone can ask of Hotpass. `access` checks their rights and loads what they ask
 * about. `run` takes the result of `access`, so no caller can skip the check.
 */
export interface UseCase<Granted, Input extends unknown[], Output> {
  access: Access<Granted>;
  run: (caller: Granted & Origin, context: Context, ...input: Input) => Promise<Output>;
}

export function useCase<Granted, Input extends unknown[], Output>(
  access: Access<Granted>,
  run: UseCase<Granted, Input, Output>['run'],
): UseCase<Granted, Input, Output> {
  return { access, run };
}

/** The outcome of a use case that creates or replaces. */
export interface Saved<Value> {
  value: Value;
  isNew: boolean;
}

/** The outcome of a use case that has nothing to say unless it refuses. */
export type Done = Refused | null;
