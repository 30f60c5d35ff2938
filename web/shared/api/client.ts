import type { Refusal } from '../../../domain/refusal.js';
import type { AnswerOf, BodyOf, Method, Served } from './contract.js';
import { lockScreen } from './undecided.js';
import { t } from '../words/translate.js';
import { approval } from './approval.js';

const TIMEOUT_MS = 20_000;
const UPLOAD_TIMEOUT_MS = 600_000;
const LOCK_AFTER_MS = 4_000;
const PAUSES_MS = [0, 150, 1_000];
/** Repeats go on at this pace until the answer comes or the page is left. */
const LONGEST_PAUSE_MS = 2_000;
/** A 500 is a bug and will probably recur, so its retries are limited. */
const TRIES_AFTER_A_BUG = 4;

/** A problem from the API or, with status 0, no answer at all. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly refusal: Refusal,
  ) {
    super(refusal.detail);
  }

  /** Asking again would get the same answer. */
  get isFinal(): boolean {
    return this.status >= 400 && this.status < 500;
  }
}

export interface Call {
  token?: string;
  /** A file goes as it is, and anything else as JSON. */
  body?: object;
  idempotencyKey?: string;
  ifRevision?: string;
  approvalPin?: string;
  /**
   * Sends without retries or a screen lock. Only for a call that stores nothing, is idempotent, or
   * is retried by its caller under the caller's own idempotency key.
   */
  isSentOnce?: boolean;
}

/** A call whose path, body and answer are checked against the API's routes. */
export type CheckedCall<Paths extends string> = <M extends Method, Path extends Paths>(
  method: M,
  path: Served<M, Path>,
  ...how: How<BodyOf<M, Path>>
) => Promise<AnswerOf<M, Path>>;

/** The body may be left out only if nothing in it is required. */
type How<Body> = undefined extends Body
  ? [how?: Call & { body?: Body }]
  : Partial<Body> extends Body
    ? [how?: Call & { body?: Body }]
    : [how: Call & { body: Body }];

interface Exchanged<Answer> {
  answer: Answer;
  headers: Headers;
}

/** Sent on `window`, with the token as its detail, when the API no longer takes a token. */
export const TOKEN_ENDED = 'hotpass:token-ended';

export const call: CheckedCall<`/${string}`> = callUnchecked;

/** For wrappers that have checked the path themselves. */
export async function callUnchecked<Answer>(
  method: Method,
  path: string,
  how: Call = {},
): Promise<Answer> {
  return (await exchange<Answer>(method, path, how)).answer;
}

/** Returns the headers too. As in `callUnchecked`, the `Answer` type is not checked. */
export function exchange<Answer>(
  method: Method,
  path: string,
  how: Call,
): Promise<Exchanged<Answer>> {
  const isChange = method !== 'GET' && !how.isSentOnce && !(how.body instanceof Blob);
  return isChange ? sendWithApproval(method, path, how) : send(method, path, how);
}

/** Where a change needs a manager, asks for their PIN and sends the change again with it. */
async function sendWithApproval<Answer>(
  method: Method,
  path: string,
  how: Call,
): Promise<Exchanged<Answer>> {
  try {
    return await sendUntilDecided(method, path, how);
  } catch (error) {
    const approvalPin = await pinFor(error);
    if (approvalPin === null) throw error;
    return sendWithApproval(method, path, { ...how, approvalPin });
  }
}

/** Null unless this is a refusal for want of approval, and a manager then gives their PIN. */
export async function pinFor(error: unknown): Promise<string | null> {
  const isNeeded = error instanceof ApiError && error.refusal.code === 'approval_needed';
  return isNeeded && approval.ask ? approval.ask(error.message) : null;
}

/**
 * Retries a request under one idempotency key until the answer is final. If that takes long, the
 * screen is locked, so that the form still shows what was sent.
 */
async function sendUntilDecided<Answer>(
  method: Method,
  path: string,
  how: Call,
): Promise<Exchanged<Answer>> {
  const request = { ...how, idempotencyKey: how.idempotencyKey ?? randomId() };
  let unlock: ReturnType<typeof lockScreen> | undefined;
  const lock = (): void => void (unlock ??= lockScreen());
  const slow = setTimeout(lock, LOCK_AFTER_MS);
  let wentThrough = true;
  try {
    for (let tries = 0; ; tries++) {
      try {
        return await send<Answer>(method, path, request);
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        // An earlier try, whose response was lost, deleted the resource or the token's account.
        if (method === 'DELETE' && tries > 0 && [401, 404].includes(error.status))
          return { answer: undefined as Answer, headers: new Headers() };
        wentThrough = !error.isFinal && (error.status !== 500 || tries < TRIES_AFTER_A_BUG);
        if (!wentThrough) throw error;
      }
      if (tries > 0) lock();
      await new Promise((resolve) => setTimeout(resolve, pauseAfterMs(tries)));
    }
  } finally {
    clearTimeout(slow);
    unlock?.(wentThrough);
  }
}

/** How long to wait before a repeat, given how many repeats have failed already. */
export function pauseAfterMs(repeats: number): number {
  return PAUSES_MS[repeats] ?? LONGEST_PAUSE_MS;
}

async function send<Answer>(
  method: Method,
  path: string,
  { token, body, idempotencyKey, ifRevision, approvalPin }: Call,
): Promise<Exchanged<Answer>> {
  const isFile = body instanceof Blob;
  let response: Response;
  let answer: unknown;
  try {
    response = await fetch(`/v1${path}`, {
      method,
      body: isFile ? body : body && JSON.stringify(body),
      headers: {
        ...(body && { 'Content-Type': isFile ? 'application/octet-stream' : 'application/json' }),
        ...(token && { Authorization: `Bearer ${token}` }),
        ...(idempotencyKey && { 'Idempotency-Key': idempotencyKey }),
        ...(approvalPin && { 'Approval-Pin': approvalPin }),
        ...(ifRevision && { 'If-Revision': ifRevision }),
      },
      signal: AbortSignal.timeout(isFile ? UPLOAD_TIMEOUT_MS : TIMEOUT_MS),
    });
    answer = response.status === 204 ? undefined : await response.json();
  } catch {
    throw new ApiError(0, { code: 'unavailable', detail: t('There is no connection. Try again.') });
  }
  if (response.status === 401 && token)
    dispatchEvent(new CustomEvent(TOKEN_ENDED, { detail: token }));
  if (!response.ok) throw new ApiError(response.status, answer as Refusal);
  return { answer: answer as Answer, headers: response.headers };
}

/** `randomUUID` exists only under HTTPS, which a restaurant's own network often lacks. */
export function randomId(): string {
  return [...crypto.getRandomValues(new Uint8Array(16))]
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('');
}

/** Ends a token at the server, so that no copy of it works either. */
export async function signOut(token: string): Promise<void> {
  try {
    await call('DELETE', '/tokens', { token });
  } catch (error) {
    // The token is already revoked, or is a program's token, which can only expire.
    if (!(error instanceof ApiError && error.isFinal)) throw error;
  }
}
