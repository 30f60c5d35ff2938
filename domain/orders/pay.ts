import type { Actor } from '../staff/access.js';
import { planTenders } from './checkout/tenders.js';
import { formatMoney } from '../currency.js';
import { sum } from '../money.js';
import { isRefused, refuse, type Refused } from '../refusal.js';
import { phrase } from '../language/phrase.js';
import type { Decision, Fact } from './commands.js';
import { tenderTermsOf, type Request } from './edit.js';
import type { Order, Tender } from './order.js';
import { cashDueOn } from './owed.js';
import { isClosed } from './status.js';

/** All or part of what an open order has to pay at the counter. With no amount, all of it. */
export interface CounterPayment extends Request {
  payment: { method: 'cash'; amount?: number } | { method: 'card'; token: string; amount?: number };
}

export function refuseIfNotPayable(order: Order): Refused | null {
  if (order.status === 'PAYMENT_PENDING')
    return refuse('conflict', 'This order is not placed yet.');
  return isClosed(order) ? refuse('too_late', 'This order is closed.') : null;
}

export function decideCash(order: Order, asked: number | undefined, by: Actor): Decision {
  const amount = partOfDue(order, asked);
  return isRefused(amount) ? amount : [{ type: 'CashTaken', amount, by }];
}

/** The card is spare until it is held. Then it takes its amount off the cash that is due. */
export function planCard(order: Order, { payment, by }: CounterPayment): Tender[] | Refused {
  const amount = partOfDue(order, payment.amount);
  if (isRefused(amount)) return amount;
  if (amount < 0) return refuse('conflict', 'Cash that was taken goes back as cash.', 'method');
  const planned = planTenders([payment], amount, tenderTermsOf(order, by));
  return isRefused(planned) ? planned : planned.map((tender) => ({ ...tender, isSpare: true }));
}

/** Cash that staff ring up with an order is in the drawer, unless they say that it comes later. */
export function cashAtCheckout({ tenders, history: [checkout] }: Order): Fact[] {
  const amount = sum(
    tenders.map(({ method, isLater, amount }) => (method === 'cash' && !isLater ? amount : 0)),
  );
  return checkout && amount > 0 ? [{ type: 'CashTaken', amount, by: checkout.by }] : [];
}

function partOfDue(order: Order, asked: number | undefined): number | Refused {
  const refused = refuseIfNotPayable(order);
  if (refused) return refused;
  const due = cashDueOn(order);
  if (due === 0)
    return refuse('conflict', phrase('Order {number} is already paid.', { number: order.number }));
  const amount = asked ?? due;
  if (Math.sign(amount) === Math.sign(due) && Math.abs(amount) <= Math.abs(due)) return amount;
  const left = formatMoney(Math.abs(due), order.currency);
  return refuse(
    'conflict',
    phrase(due > 0 ? '{amount} is left to pay.' : '{amount} is left to give back.', {
      amount: left,
    }),
    'amount',
  );
}
