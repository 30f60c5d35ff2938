import { sum } from '../money.js';
import type { Order, Tender } from './order.js';
import { isSold, isStopped } from './status.js';

/** What is owed on a tender. Cards are used up in turn, and cash makes up whatever is left. */
export function owedOn(order: Order, tender: Tender): number {
  const inUse = order.tenders.filter(({ isSpare }) => !isSpare);
  const inTurn = [
    ...inUse.filter(({ method }) => method === 'card'),
    ...inUse.filter(({ method }) => method === 'cash'),
  ];
  const place = inTurn.findIndex(({ id }) => id === tender.id);
  if (place < 0) return 0;
  const left = Math.max(
    0,
    order.totals.total - sum(inTurn.slice(0, place).map(({ amount }) => amount)),
  );
  return tender.method === 'cash' && place === inTurn.length - 1
    ? left
    : Math.min(left, tender.amount);
}

export function cashDueOn(order: Order): number {
  if (isSold(order)) return 0;
  const cash = isStopped(order) ? [] : order.tenders.filter(({ method }) => method === 'cash');
  return sum(cash.map((tender) => owedOn(order, tender))) - cashTakenOn(order);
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
