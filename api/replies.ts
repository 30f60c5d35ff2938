import type { Done, Saved } from '../application/use-case.js';
import { isRefused, type Refused } from '../domain/refusal.js';

type Content = Uint8Array | AsyncIterable<Uint8Array | string>;

export interface Reply<Answer> {
  status: number;
  body?: Answer;
  /** In place of `body`: a file, whole or as it is made. */
  bytes?: Content;
  headers?: Record<string, string>;
}

/** Answers a use case's outcome, shaped by `view` if there is one. A refusal passes through. */
interface Replying {
  <Answer>(outcome: Answer | Refused): Reply<Answer> | Refused;
  <Value, Answer>(
    outcome: Value | Refused,
    view: (value: Value) => Answer,
  ): Reply<Answer> | Refused;
}

export const ok = replyingWith(200);
export const created = replyingWith(201);

function replyingWith(status: number): Replying {
  return (outcome: unknown, view = (value: unknown): unknown => value) =>
    isRefused(outcome) ? outcome : { status, body: view(outcome) };
}

/** 201 if it is new, and 200 if it replaced something. */
export function saved<Value, Answer>(
  outcome: Saved<Value> | Refused,
  view: (value: Value) => Answer,
): Reply<Answer> | Refused {
  return isRefused(outcome) ? outcome : (outcome.isNew ? created : ok)(outcome.value, view);
}

export function noContent(outcome: Done): Reply<undefined> | Refused {
  return outcome ?? { status: 204 };
}

export function download(
  bytes: Content | Refused,
  type: string,
  filename: string,
): Reply<undefined> | Refused {
  const headers = {
    'Content-Type': type,
    'Content-Disposition': `attachment; filename="${filename}"`,
  };
  return isRefused(bytes) ? bytes : { status: 200, bytes, headers };
}
