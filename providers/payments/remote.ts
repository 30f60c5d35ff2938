import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { Hold, ProviderPayment } from '../../domain/payments/payments.js';
import { MINUTE } from '../../domain/time.js';
import { ProviderFault, type FaultKind } from './provider.js';

/** Per request. A timeout ends the whole provider call, so the call still fits in one activity. */
export const TIMEOUT_MS = 8_000;
/** How far a provider's clock may be behind ours. */
export const CLOCK_SKEW_MS = 5 * MINUTE;
export const PAGE_SIZE = 100;
export const MAX_PAGES = 500;

const NO_PAYMENT = 'none-';

const neverConnected = z.object({
  cause: z.object({
    code: z.enum(['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'UND_ERR_CONNECT_TIMEOUT']),
  }),
});

/** A hash, so that it is short enough for any provider and reveals no card token in `parts`. */
export function idempotencyKey(...parts: (string | number)[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 40);
}

/** A reference is invented where the provider declined without making a payment. */
export function declined({ key, amount }: Hold, reference = NO_PAYMENT + key): ProviderPayment {
  return { reference, key, status: 'declined', amount, captured: 0, refunded: 0 };
}

export function isInvented(reference: string | null): boolean {
  return reference?.startsWith(NO_PAYMENT) ?? false;
}

/** Null where the provider understood the request and said no. */
export function faultKindOf(status: number): FaultKind | null {
  if (status === 401 || status === 403) return 'misconfigured';
  if (status === 429) return 'rate_limited';
  if (status === 503) return 'outage';
  return [400, 402, 404, 422].includes(status) ? null : 'unknown';
}

/** `failure` is what `fetch` threw. */
export function unanswered(provider: string, doing: string, failure: unknown): ProviderFault {
  return neverConnected.safeParse(failure).success
    ? new ProviderFault('outage', `${provider} could not be reached to ${doing}.`)
    : new ProviderFault('unknown', `${provider} gave no readable answer when asked to ${doing}.`);
}

export function answeredWith(
  kind: FaultKind,
  provider: string,
  doing: string,
  status: number,
): ProviderFault {
  const advice = kind === 'misconfigured' ? ' Check its keys and settings.' : '';
  return new ProviderFault(kind, `${provider} answered ${status} when asked to ${doing}.${advice}`);
}
