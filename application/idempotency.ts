import { createHash, createHmac } from 'node:crypto';
import type { Actor } from '../domain/staff/access.js';
import { refuse, type Refusal, type Refused } from '../domain/refusal.js';

export interface Repeatable<Body> {
  by: Actor;
  idempotencyKey: string;
  body: Body;
}

export const KEY_REUSED = refuse(
  'idempotency_key_reused',
  'This Idempotency-Key was used for another request. Use a new one.',
);

/** The same for each repeat by one caller, or from one screen, within one location or order. */
export function idFor(scope: string, { by, idempotencyKey }: Repeatable<unknown>): string {
  const parts = JSON.stringify([scope, by.screen ?? by.id ?? null, idempotencyKey]);
  return createHash('sha256').update(parts).digest('hex').slice(0, 24);
}

/** Keyed with the idempotency key, which is never stored, so guest details cannot be guessed. */
export function fingerprintOf({ idempotencyKey, body }: Repeatable<unknown>): string {
  return createHmac('sha256', idempotencyKey)
    .update(JSON.stringify(body, withSortedKeys))
    .digest('base64url');
}

/** The outcome of a request, given the answer stored under its idempotency key. */
export function outcomeOf<T>(
  answer: { fingerprint: string; refusal: Refusal | null },
  fingerprint: string,
  success: T,
): T | Refused {
  if (answer.fingerprint !== fingerprint) return KEY_REUSED;
  return answer.refusal ? { refusal: answer.refusal } : success;
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
