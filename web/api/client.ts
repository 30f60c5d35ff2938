import type { Refusal } from '../../domain/refusal.js';

const TIMEOUT_MS = 20_000;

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
  body?: object;
  idempotencyKey?: string;
}

export async function call<Answer>(
  method: 'GET' | 'PUT' | 'POST' | 'DELETE',
  path: string,
  { token, body, idempotencyKey }: Call = {},
): Promise<Answer> {
  let response: Response;
  let answer: unknown;
  try {
    response = await fetch(`/v1${path}`, {
      method,
      body: body && JSON.stringify(body),
      headers: {
        ...(body && { 'Content-Type': 'application/json' }),
        ...(token && { Authorization: `Bearer ${token}` }),
        ...(idempotencyKey && { 'Idempotency-Key': idempotencyKey }),
      },
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    answer = response.status === 204 ? undefined : await response.json();
  } catch {
    throw new ApiError(0, { code: 'unavailable', detail: 'There is no connection. Try again.' });
  }
  if (!response.ok) throw new ApiError(response.status, answer as Refusal);
  return answer as Answer;
}

/** `randomUUID` exists only under HTTPS, which a restaurant's own network often lacks. */
export function randomId(): string {
  return [...crypto.getRandomValues(new Uint8Array(16))]
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('');
}
