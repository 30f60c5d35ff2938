import { sum } from '../money.js';
import type { Order, Tender } from './order.js';
import { isClosed, isSold, isStopped } from './status.js';
import { isCashKind, isHeldKind } from '../payments/tender-kinds.js';

/** What is owed on a tender. Held tenders are used up in turn, and cash makes up whatever is left. */
export function owedOn(order: Order, tender: Tender): number {
  const inUse = order.tenders.filter(({ isSpare }) => !isSpare);
  const inTurn = [...inUse.filter(isHeldKind), ...inUse.filter(isCashKind)];
  const place = inTurn.findIndex(({ id }) => id === tender.id);
  if (place < 0) return 0;
  const left = Math.max(
    0,
    order.totals.total - sum(inTurn.slice(0, place).map(({ amount }) => amount)),
  );
  return isCashKind(tender) && place === inTurn.length - 1 ? left : Math.min(left, tender.amount);
}

/** What the counter has yet to take or, below 0, to give back. Version 1 forgot that at a sale. */
export function cashDueOn(order: Order): number {
  return isSold(order) && order.rulesVersion < 2 ? 0 : cashPriceOf(order) - cashTakenOn(order);
}

/** The part of the order that is paid in cash. */
export function cashPriceOf(order: Order): number {
  const cash = isStopped(order) ? [] : order.tenders.filter(isCashKind);
  return sum(cash.map((tender) => owedOn(order, tender)));
}

/** Version 1 kept no record of cash going back once an order had closed, and counts it as gone. */
export function isCashOwedBack(order: Order): boolean {
  return cashDueOn(order) < 0 && (order.rulesVersion >= 2 || !isClosed(order));
}

/** What a tender paid towards the sale, before any refund. */
export function keptOn({ captured, surplus = 0 }: Pick<Tender, 'captured' | 'surplus'>): number {
  return captured - surplus;
}

export function cashTakenOn(order: Order): number {
  return sum(order.cash.map(({ amount }) => amount));
}

export function isPayLater(order: Order): boolean {
  return order.tenders.some(({ isLater, isSpare }) => isLater && !isSpare);
}

export interface PaymentSummary {
  held: number;
  captured: number;
  refunded: number;
}

export function paymentOf(tenders: Order['tenders']): PaymentSummary {
  return {
    held: sum(tenders.map((tender) => (tender.status === 'held' ? tender.amount : 0))),
    captured: sum(tenders.map((tender) => tender.captured)),
    refunded: sum(tenders.map((tender) => tender.refunded)),
  };
}

/** Whether its cards move no real money. */
export function takesTestCards({ policy }: Pick<Order, 'policy'>): boolean {
  return policy.paymentProvider === 'sandbox' || policy.hasTestKeys;
}
