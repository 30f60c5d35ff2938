import type { Actor } from '../staff/access.js';
import { planTenders, type Payment } from './checkout/tenders.js';
import { formatMoney } from '../currency.js';
import { sum } from '../money.js';
import { coinsBackFor, inCoins, type Rounded } from '../payments/cash-rounding.js';
import { isCashKind } from '../payments/tender-kinds.js';
import { isRefused, refuse, type Refused } from '../refusal.js';
import { phrase } from '../language/phrase.js';
import type { CashHanded, Decision, Fact } from './commands.js';
import { tenderTermsOf, type Request } from './edit.js';
import type { Order, Tender } from './order.js';
import { cashDueOn, isCashOwedBack } from './owed.js';
import { isClosed, tenderAtReader } from './status.js';

/** All or part of what an order has to pay at the counter. With no amount, all of it. */
export interface CounterPayment extends Request {
  /** A tip comes on top of the amount. */
  payment: Payment & { tip?: number };
}

export function refuseIfNotPayable(order: Order): Refused | null {
  if (order.status === 'PAYMENT_PENDING')
    return refuse('conflict', 'This order is not placed yet.');
  return isClosed(order) ? refuse('too_late', 'This order is closed.') : null;
}

/** Cash that is owed back can be handed over even after the order has closed. */
export function decideCash(order: Order, handed: CashHanded, refunded: Rounded[] = []): Decision {
  const { by, drawer, tip = 0 } = handed;
  const [due, coin] = [cashDueOn(order), order.policy.smallestCoin];
  const coinsFor = (amount: number): number =>
    amount > 0 ? inCoins(amount, coin) : -coinsBackFor(-amount, [...order.cash, ...refunded], coin);
  const isAll = due !== 0 && handed.amount === coinsFor(due);
  const part =
    (isCashOwedBack(order) ? null : refuseIfNotPayable(order)) ??
    partOfDue(order, isAll ? due : handed.amount, tip);
  if (isRefused(part)) return part;

  // Only the payment that settles the order is rounded: a part is whatever coins were given.
  const amount = part + tip;
  const rounding = part === due || part < 0 ? coinsFor(amount) - amount : 0;
  const details = { ...(drawer && { drawer }), ...(rounding && { rounding }), ...(tip && { tip }) };
  return [...withTip(order, tip), { type: 'CashTaken', amount, by, ...details }];
}

/** The tender is spare until it is held. Then it takes its amount off the cash that is due. */
export function planHeldTender(order: Order, request: CounterPayment): Tender[] | Refused {
  const { payment, by } = request;
  const { tip = 0 } = payment;
  const part = refuseIfNotPayable(order) ?? partOfDue(order, payment.amount, tip);
  if (isRefused(part)) return part;
  if (part < 0) return refuse('conflict', 'Cash that was taken goes back as cash.', 'method');
  const amount = part + tip;
  const planned = planTenders([{ ...payment, amount }], amount, tenderTermsOf(order, by));
  if (isRefused(planned)) return planned;
  const spare = planned.map((tender) => ({ ...tender, isSpare: true }));
  return payment.method === 'reader' ? forReader(order, spare, request) : spare;
}

/** Other requests are answered while a reader waits, so its tender cannot be numbered by them. */
function forReader(
  order: Order,
  tenders: Tender[],
  { key, fingerprint }: Request,
): Tender[] | Refused {
  if (tenderAtReader(order))
    return refuse('conflict', 'A reader is waiting for a card for this order. Cancel that first.');
  const id = `r${order.tenders.length + 1}`;
  return tenders.map((tender) => ({ ...tender, id, request: { key, fingerprint } }));
}

/** Refuses if the order has closed since, or if `amount` is no longer due. */
export function refuseIfNotDue(order: Order, amount: number): Refused | null {
  const part = refuseIfNotPayable(order) ?? partOfDue(order, amount, 0);
  return isRefused(part) ? part : null;
}

/** The reader has held the tip too. A spare tender's tip joins the order when the tender does. */
export function decideReaderTip(order: Order, tenderId: string, tip: number): Fact[] {
  const isInUse = order.tenders.some(({ id, isSpare }) => id === tenderId && !isSpare);
  if (tip === 0) return [];
  return [{ type: 'TenderRaised', tenderId, amount: tip }, ...withTip(order, isInUse ? tip : 0)];
}

/** Cash that staff ring up with an order is in the drawer, unless they say that it comes later. */
export function cashAtCheckout(order: Order): Fact[] {
  const [checkout] = order.history;
  const brought = order.tenders.filter((tender) => isCashKind(tender) && !tender.isLater);
  const amount = sum(brought.map((tender) => tender.amount));
  return checkout ? cashSettling(order, amount, checkout.by, brought[0]?.drawer) : [];
}

/** Cash that changes hands as part of another step: a checkout, a hand-over or a delivery. */
export function cashSettling(order: Order, amount: number, by: Actor, drawer?: string): Fact[] {
  if (amount <= 0) return [];
  const rounding = inCoins(amount, order.policy.smallestCoin) - amount;
  return [
    { type: 'CashTaken', amount, by, ...(drawer && { drawer }), ...(rounding && { rounding }) },
  ];
}

export function withTip({ terms }: Order, tip: number): Fact[] {
  return tip === 0 ? [] : [{ type: 'Repriced', terms: { ...terms, tip: terms.tip + tip } }];
}

function partOfDue(order: Order, asked: number | undefined, tip: number): number | Refused {
  const due = cashDueOn(order);
  if (due === 0)
    return refuse('conflict', phrase('Order {number} is already paid.', { number: order.number }));
  const amount = asked ?? due;
  const isPart = Math.sign(amount) === Math.sign(due) && Math.abs(amount) <= Math.abs(due);
  if (isPart && (due > 0 || tip === 0)) return amount;
  const left = formatMoney(Math.abs(due), order.currency);
  return refuse(
    'conflict',
    phrase(due > 0 ? '{amount} is left to pay.' : '{amount} is left to give back.', {
      amount: left,
    }),
    'amount',
  );
}
