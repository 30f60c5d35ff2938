import { sum } from '../money.js';
import type { Exception, Order, OrderLine, StatusChange, Tender } from '../orders/order.js';
import { isHeldKind } from '../payments/tender-kinds.js';
import type { Actor } from '../staff/access.js';
import type { CheckDetails } from '../tables/details.js';

// Whom and what an order's money is counted under.

export const CHANNELS = ['counter', 'kiosk', 'online', 'api'] as const;
export type Channel = (typeof CHANNELS)[number];

/** In place of a person's id, for what guests, kiosks and programs did. */
export const NOBODY = '';

export interface Attributed extends Pick<Order, 'totals' | 'cash' | 'exceptions'> {
  check?: Pick<CheckDetails, 'waiter'>;
  round?: object;
  history: Pick<StatusChange, 'to' | 'at' | 'by'>[];
  tenders: Pick<Tender, 'method' | 'isSpare' | 'taken'>[];
  lines: Pick<OrderLine, 'startedAt'>[];
}

const NOT_AT_THE_COUNTER: Partial<Record<Actor['role'], Channel>> = {
  guest: 'online',
  kiosk: 'kiosk',
  integration: 'api',
  operator: 'api',
  system: 'api',
};

export function channelOf({ history }: Attributed): Channel {
  return NOT_AT_THE_COUNTER[history[0]?.by.role ?? 'guest'] ?? 'counter';
}

/** Who rang it up: a person, or a till at which nobody gave a PIN. A check is its waiter's. */
export function sellerOf(order: Attributed): string {
  return waiterOrOpener(order, order.check?.waiter);
}

function waiterOrOpener({ history }: Attributed, waiter: string | null | undefined): string {
  const opener = history[0]?.by;
  return waiter && waiter !== opener?.id ? waiter : personOf(opener);
}

/** A tip at the counter is theirs who took the payment, and one on a check its waiter's at that moment. Any other is the seller's. */
export function tipsOf(order: Attributed): { person: string; tip: number }[] {
  const atCounter = [
    ...order.tenders.flatMap(({ taken, isSpare }) => (taken && !isSpare ? taken : [])),
    ...order.cash.filter(({ isUndone, isUndo }) => !isUndone && !isUndo),
  ].map(({ by, tip = 0, part }) => ({
    person: part ? waiterOrOpener(order, part.waiter) : personOf(by),
    tip,
  }));
  const rest = order.totals.tip - sum(atCounter.map(({ tip }) => tip));
  return [...atCounter, { person: sellerOf(order), tip: rest }].filter(({ tip }) => tip > 0);
}

/** What staff took off the order, or cancelled, after it was paid for or begun. Amounts have tax, and no tip. */
export function voidsOf(order: Attributed): (Exception & { isWholeOrder: boolean })[] {
  const { exceptions = [], history, tenders, cash, lines, totals } = order;
  const ofDishes = exceptions.flatMap((each) =>
    each.kind === 'void' ? { ...each, isWholeOrder: false } : [],
  );
  const cancelled = history.find(({ to }) => to === 'CANCELLED');
  const isFree = order.round ?? (order.check && lines.length === 0);
  if (!cancelled || isFree || cancelled.by.role === 'guest' || cancelled.by.role === 'system')
    return ofDishes;
  const wasPaidOrCooking =
    tenders.some((tender) => isHeldKind(tender) && !tender.isSpare) ||
    cash.some(({ amount, isUndone }) => amount > 0 && !isUndone) ||
    lines.some(({ startedAt }) => startedAt !== null);
  if (!wasPaidOrCooking) return ofDishes;
  const { by, at } = cancelled;
  return [
    ...ofDishes,
    { kind: 'void', amount: totals.total - totals.tip, by, at, isWholeOrder: true },
  ];
}

function personOf(by: Actor | undefined): string {
  return by && !NOT_AT_THE_COUNTER[by.role] ? (by.id ?? NOBODY) : NOBODY;
}
