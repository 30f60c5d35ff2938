import { serialization, type Square, type SquareClient } from 'square';
import type { Hold, ProviderPayment } from '../../../domain/payments/payments.js';
import { iso } from '../../../domain/time.js';
import { ProviderFault } from '../provider.js';
import { MAX_PAGES, PAGE_SIZE } from '../remote.js';
import { demand, present } from './client.js';

const MAX_REFERENCE_LENGTH = 40;
const NOTE = /^Hotpass (?<key>\S+) at (?<locationId>\S+)$/;

const STATUSES: Partial<Record<string, ProviderPayment['status']>> = {
  COMPLETED: 'captured',
  CANCELED: 'voided',
  FAILED: 'declined',
};

/** Other programs fill in `reference_id` too, so it is the note that marks a payment as ours. */
export function labelsFor({ key, locationId }: Hold): { referenceId: string; note: string } {
  return {
    referenceId: key.slice(0, MAX_REFERENCE_LENGTH),
    note: `Hotpass ${key} at ${locationId}`,
  };
}

export function labelsOf({ note }: { note?: string | null }): {
  key: string | null;
  locationId: string | null;
} {
  const { key = null, locationId = null } = NOTE.exec(note ?? '')?.groups ?? {};
  return { key, locationId };
}

export function statusOf({ status }: { status?: string }): ProviderPayment['status'] {
  return STATUSES[present(status, 'status')] ?? 'held';
}

export function toMoney(amount: number, currency: string): Square.Money {
  const code = serialization.Currency.parse(currency);
  if (code.ok) return { amount: BigInt(amount), currency: code.value };
  throw new ProviderFault('misconfigured', `Square does not take ${currency}.`);
}

export function amountOf(money: Square.Money | undefined): number {
  return Number(money?.amount ?? 0);
}

/**
 * The fields that make a payment come to `total`. Null if it does already, or if a card at a reader
 * does not allow less: then all is captured, and the order refunds the difference.
 */
export function lowered(
  { amountMoney, tipMoney, capabilities }: Square.Payment,
  total: number,
  { currency, reader }: Hold,
): Pick<Square.Payment, 'amountMoney' | 'tipMoney'> | null {
  const isFixed = reader !== undefined && capabilities?.includes('EDIT_AMOUNT_DOWN') === false;
  if (isFixed || total === amountOf(amountMoney) + amountOf(tipMoney)) return null;
  // The amount itself cannot be 0.
  const tip = Math.min(amountOf(tipMoney), Math.max(0, total - 1));
  return {
    amountMoney: toMoney(total - tip, currency),
    ...(tip < amountOf(tipMoney) && { tipMoney: toMoney(tip, currency) }),
  };
}

export function toPayment(payment: Square.Payment, refunded: number): ProviderPayment {
  const status = statusOf(payment);
  // A tip taken at a Square till is on top of `amount_money`.
  const total = amountOf(payment.amountMoney) + amountOf(payment.tipMoney);
  const { cardBrand, last4 } = payment.cardDetails?.card ?? {};
  return {
    reference: present(payment.id, 'id'),
    key: labelsOf(payment).key,
    status,
    // Lowering a payment for its capture changes `amount_money`, but not what was approved.
    amount: Math.max(total, amountOf(payment.approvedMoney)),
    captured: status === 'captured' ? total : 0,
    refunded,
    ...(cardBrand && last4 ? { card: { brand: brandOf(cardBrand), last4 } } : {}),
    ...(status === 'held' && payment.delayedUntil
      ? { heldUntil: Date.parse(payment.delayedUntil) }
      : {}),
  };
}

/** In the words that Stripe uses, so that a receipt reads the same with either. */
export function brandOf(brand: Square.CardBrand): string {
  return brand === 'AMERICAN_EXPRESS' ? 'amex' : brand.toLowerCase();
}

/** Oldest first. A new payment takes several seconds to appear. */
export async function* paymentsBetween(
  square: SquareClient,
  locationId: string | null,
  from: number,
  to: number,
): AsyncGenerator<Square.Payment[]> {
  const span = { beginTime: iso(from), endTime: iso(to), sortOrder: 'ASC', limit: PAGE_SIZE };
  let cursor: string | undefined;
  for (let count = 0; count < MAX_PAGES; count += 1) {
    const request = square.payments.list({ ...span, locationId: locationId ?? undefined, cursor });
    const { data, response } = await demand('list payments', request);
    yield data.filter(({ createdAt }) => !createdAt || Date.parse(createdAt) < to);
    cursor = response.cursor;
    if (!cursor) return;
  }
  throw new ProviderFault('unknown', `Square had over ${MAX_PAGES} pages of payments.`);
}
