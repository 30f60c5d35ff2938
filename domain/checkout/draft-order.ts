import type { Actor } from '../access.js';
import { dayOf } from '../calendar.js';
import { formatMoney } from '../currency.js';
import type { Order } from '../order/order.js';
import { isRefused, refuse, type Refused } from '../refusal.js';
import { MINUTE } from '../time.js';
import { quote, type Basket, type Till } from './quote.js';
import { planTenders, type Payment } from './tenders.js';

/** After this a guest has given up, and must not be charged by a worker that comes late. */
const CHECKOUT_LIFETIME = 5 * MINUTE;

export interface Purchase extends Basket {
  payments: Payment[];
  expectedTotal?: number;
}

/** An order before it is given its number. */
export type DraftOrder = Omit<Order, 'number'>;

export function draftOrder(
  id: string,
  till: Till,
  purchase: Purchase,
  { by, correlationId }: { by: Actor; correlationId: string },
): DraftOrder | Refused {
  const { location, now, promotion } = till;
  const paysCash = purchase.payments.some((payment) => payment.method === 'cash');
  if (paysCash && by.role === 'guest' && !location.guestsMayPayCash) {
    return refuse('forbidden', `${location.name} takes cash only at the counter.`, 'payments');
  }

  const quoted = quote(till, purchase);
  if (isRefused(quoted)) return quoted;
  const { total } = quoted.totals;
  if ((purchase.expectedTotal ?? total) !== total) {
    const detail = `The total is now ${formatMoney(total, location.currency)}. Nothing was charged.`;
    return refuse('price_changed', detail, 'expectedTotal');
  }
  const tenders = planTenders(purchase.payments, total);
  if (isRefused(tenders)) return tenders;

  return {
    id,
    locationId: location.id,
    day: dayOf(now, location.timeZone),
    type: purchase.type,
    note: purchase.note ?? null,
    contactId: id,
    correlationId,
    status: 'PAYMENT_PENDING',
    history: [{ from: 'CART_ACTIVE', to: 'PAYMENT_PENDING', by, reason: 'Checked out', at: now }],
    stop: null,
    sequence: 0,
    revision: 1,
    currency: location.currency,
    lines: quoted.lines.map((line) => ({
      ...line,
      revision: 1,
      ticketId: null,
      fireAt: null,
      startedAt: null,
      readyAt: null,
    })),
    fees: quoted.fees,
    terms: quoted.terms,
    promotion:
      promotion && quoted.terms.discount
        ? { code: promotion.code, items: promotion.items, categories: promotion.categories }
        : null,
    totals: quoted.totals,
    tenders,
    stock: 'pending',
    tickets: [],
    signals: [],
    policy: {
      paymentProvider: location.paymentProvider,
      acceptWithinSeconds: location.acceptWithinSeconds,
    },
    createdAt: now,
    expiresAt: now + CHECKOUT_LIFETIME,
    promisedAt: quoted.promisedAt,
    routedAt: null,
    settledAt: null,
  };
}
