import { SquareClient, SquareError, type Square } from 'square';
import { z } from 'zod';
import { ProviderFault } from '../provider.js';
import { answeredWith, faultKindOf, TIMEOUT_MS, unanswered } from '../remote.js';
import type { BankNotes } from '../../../domain/payments/payments.js';

const SETTINGS_CODES: string[] = [
  'CARD_PROCESSING_NOT_ENABLED',
  'CURRENCY_MISMATCH',
  'INSUFFICIENT_PERMISSIONS',
  'INVALID_LOCATION',
  'LOCATION_MISMATCH',
  'UNSUPPORTED_CURRENCY',
] satisfies Square.ErrorCode[];
/** These come with a 400 or a 402, but are faults rather than final rejections. */
const FAULT_CODES = [
  ['IDEMPOTENCY_KEY_REUSED', 'stuck'],
  ['TEMPORARY_ERROR', 'unknown'],
  ['REFUND_ALREADY_PENDING', 'outage'],
] as const;

const CAUSES: Partial<Record<string, BankNotes['declinedFor']>> = {
  CVV_FAILURE: 'wrong_cvc',
  CARD_EXPIRED: 'expired_card',
  INVALID_EXPIRATION: 'expired_card',
};

const errorBody = z.object({
  errors: z.array(z.object({ code: z.string(), field: z.string().nullish() })).min(1),
  payment: z.object({ id: z.string() }).nullish(),
});

export interface SquareOptions {
  accessToken: string;
  webhookSignatureKey?: string;
  /** Exactly as it is entered at Square, which signs it along with each body. */
  webhookUrl: string;
  apiBase?: string;
  timeoutMs?: number;
}

export function connect(options: SquareOptions): SquareClient {
  const { accessToken, apiBase, timeoutMs = TIMEOUT_MS } = options;
  return new SquareClient({
    token: accessToken,
    baseUrl: apiBase,
    maxRetries: 0,
    // The SDK's own timer misses a stalled body and outlives a failed request, so ours replaces it.
    timeoutInSeconds: 0,
    fetch: (url, init) => fetch(url, { ...init, signal: AbortSignal.timeout(timeoutMs) }),
  });
}

/** Square understood the request and said no. */
export class Rejection {
  constructor(
    readonly status: number,
    /** The id of the failed payment that Square records for a decline. */
    readonly paymentId: string | undefined,
    readonly cause: BankNotes,
  ) {}
}

/** The SDK's errors quote Square's whole response, so none is rethrown as it is. */
export async function ask<T>(doing: string, request: Promise<T>): Promise<T | Rejection> {
  try {
    return await request;
  } catch (error) {
    return rejectionOf(doing, error);
  }
}

export async function demand<T>(doing: string, request: Promise<T>): Promise<T> {
  const answer = await ask(doing, request);
  if (!(answer instanceof Rejection)) return answer;
  throw answeredWith('misconfigured', 'Square', doing, answer.status);
}

/** Null if Square has no such thing. */
export async function lookUp<T>(doing: string, request: Promise<T>): Promise<T | null> {
  const answer = await ask(doing, request);
  if (!(answer instanceof Rejection)) return answer;
  if (answer.status === 404) return null;
  throw answeredWith('misconfigured', 'Square', doing, answer.status);
}

/** The SDK's types make every field optional. */
export function present<T>(value: T | null | undefined, what: string): T {
  if (value !== null && value !== undefined) return value;
  throw new ProviderFault('unknown', `Square's answer had no ${what}.`);
}

function rejectionOf(doing: string, error: unknown): Rejection {
  if (!(error instanceof SquareError)) throw unanswered('Square', doing, error);
  const { statusCode: status } = error;
  if (status === undefined) throw unanswered('Square', doing, error.cause);

  const kind = faultKindOf(status);
  if (kind) throw answeredWith(kind, 'Square', doing, status);
  // A body without Square's `errors` did not come from Square: the base URL may be wrong.
  const { data: body } = errorBody.safeParse(error.body);
  if (!body) throw answeredWith('misconfigured', 'Square', doing, status);

  for (const { code, field } of body.errors) {
    const isAboutSettings = SETTINGS_CODES.includes(code) || field === 'location_id';
    const fault = isAboutSettings ? 'misconfigured' : FAULT_CODES.find(([is]) => is === code)?.[1];
    if (fault) throw answeredWith(fault, 'Square', doing, status);
  }
  const declinedFor = body.errors.map(({ code }) => CAUSES[code]).find(Boolean);
  return new Rejection(status, body.payment?.id, declinedFor ? { declinedFor } : {});
}
