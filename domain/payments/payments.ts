import type { PaymentProviderName } from '../locations/location.js';
import { refuse, type Refused } from '../refusal.js';
import type { Actor } from '../staff/access.js';
import { ACCOUNT_BLOCKED, TOO_LITTLE } from '../value-accounts/account.js';

/** One tender of one order, as MongoDB knows it before any provider is called. */
export interface Hold {
  /** Ours, and stable across retries. */
  key: string;
  orderId: string;
  locationId: string;
  /** `cash` stands for every tender that has no provider. */
  provider: PaymentProviderName | 'cash';
  /** The key of the organisation's own payment account. Missing for the environment's keys. */
  account?: string;
  /** The location's id at a provider that has locations of its own. */
  providerLocation: string | null;
  currency: string;
  amount: number;
  /** Set if the card is to be presented at a reader. */
  reader?: ReaderRef;
  /** Set if a value account pays. The order's day decides which period's allowance is spent. */
  valueAccount?: { id: string; day: string; number: number; by: Actor };
}

export interface ReaderRef {
  id: string;
  /** The provider's id for it. */
  device: string;
  asksForTip: boolean;
}

/** Where money is kept: a provider, and which account there. */
export type Merchant = Pick<Hold, 'provider' | 'account'>;

export function isSameMerchant(a: Merchant, b: Merchant): boolean {
  return a.provider === b.provider && a.account === b.account;
}

export const PAYMENT_STATUSES = [
  'pending',
  'action_needed',
  'held',
  'declined',
  'captured',
  'released',
] as const;

/**
 * Where a tender's money stands. `action_needed` waits for the guest to answer their bank or
 * to present their card, and `released` means that they owe nothing on it any more.
 */
export interface PaymentState extends BankNotes {
  status: (typeof PAYMENT_STATUSES)[number];
  captured: number;
  refunded: number;
  card?: CardLabel;
}

/** What a bank may say beside its answer. */
export interface BankNotes {
  /** When the hold lapses. */
  heldUntil?: number;
  /** Only a cause that the guest can put right. Any other would help a thief. */
  declinedFor?: 'wrong_cvc' | 'expired_card' | 'blocked' | 'too_little';
}

/** What the guest's browser must do for 3-D Secure. It never enters a workflow, event or log. */
export type NextAction = { type: 'stripe'; clientSecret: string } | { type: 'sandbox' };

/** What may be printed of a card. */
export interface CardLabel {
  brand: string;
  last4: string;
}

/** A payment as the provider's ledger records it, in our minor units. */
export interface ProviderPayment extends BankNotes {
  /** The provider's id for it. */
  reference: string;
  /** Our hold's key. Null for a payment that Hotpass did not make. */
  key: string | null;
  /** A hold that has lapsed is `voided` too. */
  status: 'action_needed' | 'held' | 'declined' | 'captured' | 'voided';
  amount: number;
  captured: number;
  /** By refunds that have succeeded or are on their way. */
  refunded: number;
  card?: CardLabel;
  nextAction?: NextAction;
}

/** A hold that the provider has confirmed, and that its record does not show yet. */
export interface UnrecordedHold {
  hold: Hold;
  state: PaymentState;
  reference: string;
}

export function holdKey(orderId: string, tenderId: string): string {
  return `${orderId}-${tenderId}`;
}

const STEPS = { pending: 0, action_needed: 1, held: 2, declined: 3, captured: 3, released: 4 };

/** Provider updates can arrive out of order, such as a capture's after its refund's. */
export function isNewer(news: PaymentState, known: PaymentState): boolean {
  if (news.captured < known.captured) return false;
  return STEPS[news.status] > STEPS[known.status] || news.refunded > known.refunded;
}

export function stateOf(payment: ProviderPayment): PaymentState {
  const { status, captured, refunded, card, heldUntil, declinedFor } = payment;
  const isGivenBack = status === 'voided' || (captured > 0 && refunded === captured);
  return {
    status: isGivenBack ? 'released' : status,
    captured,
    refunded,
    ...(card && { card }),
    ...(status === 'held' && heldUntil && { heldUntil }),
    ...(declinedFor && { declinedFor }),
  };
}

/** The key of the refund that undoes a cancelled order's capture. */
export function releaseKey({ key }: Hold): string {
  return `${key}-release`;
}

export const DECLINED = refuse(
  'payment_declined',
  'The card was declined, and nothing was charged. Try another way to pay.',
  'payments',
);

const DECLINED_FOR = {
  blocked: ACCOUNT_BLOCKED,
  too_little: TOO_LITTLE,
  wrong_cvc: refuse(
    'payment_declined',
    'The card’s security code is wrong, and nothing was charged. Check it, and try again.',
    'payments',
  ),
  expired_card: refuse(
    'payment_declined',
    'The card has expired, and nothing was charged. Check its date, or use another card.',
    'payments',
  ),
};

export function declineOf({ declinedFor }: BankNotes): Refused {
  return declinedFor ? DECLINED_FOR[declinedFor] : DECLINED;
}

export const CANNOT_ASK_BANK = refuse(
  'payment_declined',
  "This card needs its bank's confirmation, which only a checkout can wait for. Nothing was charged; pay another way.",
  'payments',
);
