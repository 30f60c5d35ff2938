import { audienceOf, type Actor } from '../../staff/access.js';
import { refuseIfBelowMinimum } from '../../payments/card-minimums.js';
import type { Location, PaymentProviderName } from '../../locations/location.js';
import { sum } from '../../money.js';
import type { AccountRef } from '../../value-accounts/account.js';
import type { Tender } from '../order.js';
import { refuse, type Refused } from '../../refusal.js';
import { phrase } from '../../language/phrase.js';
import { hasProvider, isCashKind } from '../../payments/tender-kinds.js';
import type { ReaderRef } from '../../payments/payments.js';

export type Payment =
  | { method: 'card'; token: string; amount?: number }
  | { method: 'cash'; amount?: number; later?: boolean; drawer?: string }
  | { method: 'external'; tender: string; amount?: number }
  /** The application looks the account up, and puts it in the place of `code`. */
  | { method: 'value_account'; code: string; amount?: number; valueAccount?: AccountRef }
  /** The application looks the reader up, and adds `found`. */
  | { method: 'reader'; reader: string; amount?: number; found?: ReaderRef };

export interface TenderTerms {
  by: Actor;
  provider: PaymentProviderName;
  currency: string;
  /** Starts each tender's id. */
  prefix?: string;
}

/** Turns a checkout's payments into tenders that cover the total exactly. */
export function planTenders(
  payments: Payment[],
  total: number,
  { by, provider, currency, prefix = '' }: TenderTerms,
): Tender[] | Refused {
  const open = payments.filter((payment) => payment.amount === undefined).length;
  if (open > 1)
    return refuse('invalid_request', 'Only one payment may omit its amount.', 'payments');

  const stated = sum(payments.map((payment) => payment.amount ?? 0));
  if (stated > total || (open === 0 && stated < total)) {
    const detail = phrase('The payments come to {stated}, but the total is {total}.', {
      stated,
      total,
    });
    return refuse('invalid_request', detail, 'payments');
  }
  const tenders = payments
    .map((payment, index): Tender => ({
      id: tenderId(prefix, index),
      method: payment.method,
      ...('tender' in payment && { tender: payment.tender }),
      ...('drawer' in payment && { drawer: payment.drawer }),
      ...('found' in payment && { reader: payment.found }),
      ...('valueAccount' in payment && { valueAccount: payment.valueAccount }),
      amount: payment.amount ?? total - stated,
      isSpare: false,
      isLater: isCashKind(payment) && !bringsCash(payment, by),
      status: 'pending',
      captured: 0,
      refunded: 0,
    }))
    .filter((tender) => tender.amount > 0);
  const cards = tenders.filter(hasProvider).map(({ amount }) => amount);
  return refuseIfBelowMinimum(Math.min(...cards), provider, currency) ?? tenders;
}

/** Whether cash goes into a drawer with this payment. A guest's always comes later. */
export function bringsCash(payment: Payment, by: Actor): boolean {
  return payment.method === 'cash' && payment.later !== true && audienceOf(by) === 'staff';
}

/** Refuses a way to pay that this location does not take from this caller. */
export function refuseUnlessTaken(
  location: Location,
  by: Actor,
  payments: Payment[],
): Refused | null {
  for (const { tender } of payments.filter((payment) => 'tender' in payment)) {
    if (audienceOf(by) === 'guest')
      return refuse('forbidden', 'Only staff can take an external tender.', 'payments');
    if (!location.tenders?.some(({ id }) => id === tender))
      return refuse(
        'invalid_request',
        phrase('{restaurant} has no tender "{tender}".', { restaurant: location.name, tender }),
        'tender',
      );
  }
  const isAllowed = by.role !== 'guest' || location.guestsMayPayCash || !payments.some(isCashKind);
  return isAllowed
    ? null
    : refuse(
        'forbidden',
        phrase('{restaurant} takes cash only at the counter.', { restaurant: location.name }),
        'payments',
      );
}

/** Card tokens go to the workflow beside the order, and are never stored with it. */
export function cardTokensOf(payments: Payment[], prefix = ''): Record<string, string> {
  return Object.fromEntries(
    payments.flatMap((payment, index) =>
      'token' in payment ? [[tenderId(prefix, index), payment.token]] : [],
    ),
  );
}

function tenderId(prefix: string, index: number): string {
  return `${prefix}p${index + 1}`;
}
