import type { Actor } from '../staff/access.js';
import { CHECK_IS_CLOSED } from '../tables/check.js';
import type { Part } from '../tables/details.js';
import { partOn, payableOf, pricePart, refuseIfCovered, type AskedPart } from '../tables/parts.js';
import { planTenders, type Payment } from './checkout/tenders.js';
import { formatMoney } from '../currency.js';
import { sum } from '../money.js';
import { coinsBackFor, inCoins, type Rounded } from '../payments/cash-rounding.js';
import { isCashKind } from '../payments/tender-kinds.js';
import { isRefused, refuse, type Refused } from '../refusal.js';
import { phrase } from '../language/phrase.js';
import type { CashHanded, Command, Decision, Fact } from './commands.js';
import { tenderTermsOf, type Request } from './edit.js';
import type { Order, Tender } from './order.js';
import { cashDueOn, isCashOwedBack } from './owed.js';
import { isClosed, tenderAtReader } from './status.js';

/** All or part of what an order has to pay at the counter. With no amount, all of it. */
export interface CounterPayment extends Request {
  /** A tip comes on top of the amount. On a check, `withPartPriced` adds `part`. */
  payment: Payment & AskedPart & { tip?: number; part?: Part };
  /** The card is only held, for a tab to be charged later. */
  isForTab?: boolean;
}

/** So many guests of one check can be with their banks at once. */
const MAX_AT_BANKS = 20;

/** On a check, turns a seat or some dishes into an amount. */
export function withPartPriced(order: Order, request: CounterPayment): CounterPayment | Refused {
  if (!order.check || request.isForTab) return request;
  const priced = refuseIfNotPayable(order) ?? pricePart(payableOf(order), request.payment);
  if (isRefused(priced)) return priced;
  const part = partOn(order, request.key, priced);
  return { ...request, payment: { ...request.payment, amount: priced.amount, part } };
}

export function refuseIfNotPayable(order: Order): Refused | null {
  if (order.status === 'PAYMENT_PENDING')
    return refuse('conflict', 'This order is not placed yet.');
  if (!isClosed(order)) return null;
  return order.check ? CHECK_IS_CLOSED : refuse('too_late', 'This order is closed.');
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

  // Only a payment that settles an order, or a part of a check, is rounded. Any other is whatever
  // coins were given.
  const amount = part + tip;
  const rounding = part === due || part < 0 || handed.part ? coinsFor(amount) - amount : 0;
  const details = {
    ...(drawer && { drawer }),
    ...(rounding && { rounding }),
    ...(tip && { tip }),
    ...(handed.part && { part: handed.part }),
  };
  return [...withTip(order, tip), { type: 'CashTaken', amount, by, ...details }];
}

/** The tender is spare until it is held. Then it takes its amount off the cash that is due. */
export function planHeldTender(order: Order, request: CounterPayment): Tender[] | Refused {
  const { payment, by } = request;
  const { tip = 0 } = payment;
  const part =
    refuseIfNotPayable(order) ??
    (request.isForTab ? amountForTab(order, payment) : partOfDue(order, payment.amount, tip));
  if (isRefused(part)) return part;
  if (part < 0) return refuse('conflict', 'Cash that was taken goes back as cash.', 'method');
  const amount = part + tip;
  const planned = planTenders([{ ...payment, amount }], amount, tenderTermsOf(order, by));
  if (isRefused(planned)) return planned;
  const spare = planned.map((tender) => ({ ...tender, isSpare: true }));
  return payment.method === 'reader' || by.role === 'guest'
    ? awaited(order, spare, request)
    : spare;
}

function amountForTab({ check }: Order, { amount = 0 }: Payment): number | Refused {
  return check?.cardId ? refuse('conflict', 'This check holds a card already.') : amount;
}

/** Other requests are answered while a reader or a bank waits, so its tender cannot be numbered by them. */
function awaited(
  order: Order,
  tenders: Tender[],
  { key, fingerprint, payment }: CounterPayment,
): Tender[] | Refused {
  if (payment.method === 'reader' && tenderAtReader(order))
    return refuse('conflict', 'A reader is waiting for a card for this order. Cancel that first.');
  if (order.tenders.filter(({ status }) => status === 'action_needed').length >= MAX_AT_BANKS)
    return refuse('conflict', 'Too many payments are waiting for their banks. Ask the staff.');
  const id = `r${order.tenders.length + 1}`;
  return tenders.map((tender) => ({ ...tender, id, request: { key, fingerprint } }));
}

/** Refuses if the order has closed since, or if `amount` is no longer due. */
export function refuseIfNotDue(order: Order, amount: number): Refused | null {
  const part = refuseIfNotPayable(order) ?? partOfDue(order, amount, 0);
  return isRefused(part) ? part : null;
}

/** For a card that is being held: the order may have moved on while it was asked for. */
export function refuseIfOvertaken(
  order: Order,
  { payment, isForTab }: CounterPayment,
  tender: Tender,
): Refused | null {
  const { tip = 0, part } = payment;
  if (!isForTab)
    return (
      refuseIfNotDue(order, tender.amount - tip) ?? (part ? refuseIfCovered(order, part) : null)
    );
  const amount = refuseIfNotPayable(order) ?? amountForTab(order, payment);
  return isRefused(amount) ? amount : null;
}

/** Makes a card that is held count: as a payment, or as the card of a tab. */
export function takingOf(request: CounterPayment, tenderId: string, tipAtReader = 0): Command {
  const { by, payment, isForTab } = request;
  const { tip = 0, part } = payment;
  return isForTab
    ? { type: 'KeepCard', tenderId }
    : { type: 'TakeTender', tenderId, by, tip: tip + tipAtReader, part };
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
