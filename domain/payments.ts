import type { PaymentProviderName } from './location.js';
import { refuse } from './refusal.js';

/** One tender of one order, as MongoDB knows it before any provider is called. */
export interface Hold {
  /** Ours, and stable across retries. */
  key: string;
  orderId: string;
  locationId: string;
  provider: PaymentProviderName | 'cash';
  currency: string;
  amount: number;
}

/** Where a tender's money stands. `released` means the guest owes nothing on it any more. */
export interface PaymentState {
  status: 'pending' | 'held' | 'declined' | 'captured' | 'released';
  captured: number;
  refunded: number;
}

/** A payment in a provider's own books. */
export interface ProviderPayment {
  key: string;
  orderId: string;
  status: 'held' | 'declined' | 'captured' | 'voided';
  amount: number;
  captured: number;
  refunded: number;
}

export function holdKey(orderId: string, tenderId: string): string {
  return `${orderId}-${tenderId}`;
}

const STEPS = { pending: 0, held: 1, declined: 2, captured: 2, released: 3 } as const;

/** Money only moves forward, but its news can be late: a capture's may follow its refund's. */
export function isNewer(news: PaymentState, known: PaymentState): boolean {
  if (news.captured < known.captured) return false;
  return STEPS[news.status] > STEPS[known.status] || news.refunded > known.refunded;
}

export function stateOf({ status, captured, refunded }: ProviderPayment): PaymentState {
  const isGivenBack = status === 'voided' || (captured > 0 && refunded === captured);
  return { status: isGivenBack ? 'released' : status, captured, refunded };
}

export const DECLINED = refuse(
  'payment_declined',
  'The card was declined, and nothing was charged. Try another way to pay.',
  'payments',
);
