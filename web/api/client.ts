import type { Refusal } from '../../domain/refusal.js';

const TIMEOUT_MS = 20_000;
const UPLOAD_TIMEOUT_MS = 600_000;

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

export type Method = 'GET' | 'PUT' | 'POST' | 'DELETE';

export interface Call {
  token?: string;
  /** A file goes as it is, and anything else as JSON. */
  body?: object;
  idempotencyKey?: string;
  ifRevision?: string;
}

export async function call<Answer>(method: Method, path: string, how: Call = {}): Promise<Answer> {
  return (await exchange<Answer>(method, path, how)).answer;
}

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- The caller knows its route's answer.
export async function exchange<Answer>(
  method: Method,
  path: string,
  { token, body, idempotencyKey, ifRevision }: Call,
): Promise<{ answer: Answer; headers: Headers }> {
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
        ...(ifRevision && { 'If-Revision': ifRevision }),
      },
      signal: AbortSignal.timeout(isFile ? UPLOAD_TIMEOUT_MS : TIMEOUT_MS),
    });
    answer = response.status === 204 ? undefined : await response.json();
  } catch {
    throw new ApiError(0, { code: 'unavailable', detail: 'There is no connection. Try again.' });
  }
  if (!response.ok) throw new ApiError(response.status, answer as Refusal);
  return { answer: answer as Answer, headers: response.headers };
}

/** `randomUUID` exists only under HTTPS, which a restaurant's own network often lacks. */
export function randomId(): string {
  return [...crypto.getRandomValues(new Uint8Array(16))]
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('');
}
