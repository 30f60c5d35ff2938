import { SignJWT } from 'jose';
import { z } from 'zod';

/** DoorDash refuses a token that lives over 30 minutes, or that its clock says is not yet issued. */
const TOKEN_LIFE_SECONDS = 600;
const CLOCK_SKEW_SECONDS = 60;
const REJECTION_STATUSES = [400, 404, 409, 422];

/** Without the messages, which may quote an address or a phone number. */
const errorBody = z.object({
  code: z.string(),
  reason: z.string().nullish(),
  field_errors: z.array(z.object({ field: z.string().nullish() })).nullish(),
});

export interface Account {
  developerId: string;
  keyId: string;
  secret: Uint8Array;
  apiBase: string;
}

/** Gives the body of a success, or a `Rejection`. Anything else is thrown. */
export type Ask = (
  doing: string,
  method: 'GET' | 'POST' | 'PUT',
  path: string,
  body?: object,
) => Promise<unknown>;

/** DoorDash understood the request and said no. */
export class Rejection {
  constructor(
    readonly status: number,
    readonly error: z.infer<typeof errorBody>,
  ) {}
}

/** Every request made through the result shares the one deadline. */
export function connect(account: Account, deadline: AbortSignal): Ask {
  return async (doing, method, path, body) => {
    const response = await fetch(account.apiBase + path, {
      method,
      headers: {
        authorization: `Bearer ${await tokenFor(account)}`,
        'content-type': 'application/json',
      },
      body: body && JSON.stringify(body),
      redirect: 'manual',
      signal: deadline,
    }).catch(() => null);
    if (!response) throw unanswered(doing);

    // Discard a parse error: its message quotes the body, which may hold a guest's details.
    const answer: unknown = await response.json().catch(() => null);
    if (response.ok && answer === null) throw unanswered(doing);
    if (response.ok) return answer;

    const { status } = response;
    const { data: error } = errorBody.safeParse(answer);
    if (error && REJECTION_STATUSES.includes(status)) return new Rejection(status, error);
    throw unexpected(doing, status);
  };
}

export function unexpected(doing: string, status: number): Error {
  const advice = [401, 403, 404].includes(status) ? ' Check its keys and settings.' : '';
  return new Error(`DoorDash answered ${status} when asked to ${doing}.${advice}`);
}

function unanswered(doing: string): Error {
  return new Error(`DoorDash gave no readable answer when asked to ${doing}.`);
}

function tokenFor({ developerId, keyId, secret }: Account): Promise<string> {
  const issuedAt = Math.floor(Date.now() / 1000) - CLOCK_SKEW_SECONDS;
  return new SignJWT({ kid: keyId })
    .setProtectedHeader({ alg: 'HS256', typ: 'JWT', 'dd-ver': 'DD-JWT-V1' })
    .setAudience('doordash')
    .setIssuer(developerId)
    .setIssuedAt(issuedAt)
    .setExpirationTime(issuedAt + TOKEN_LIFE_SECONDS)
    .sign(secret);
}
