import type { Order, OrderLine, StatusChange, Tender, Ticket } from '../../orders/order.js';
import { isSold, itemsIn } from '../../orders/status.js';
import type { Refund } from '../../payments/refunds.js';
import type { Movement } from '../../stock/movements.js';
import { MINUTE, SECOND } from '../../time.js';
import { Tally } from './tally.js';
import { keptOn } from '../../orders/owed.js';

export const QUARTER_HOUR = 15 * MINUTE;

type Taxed = Pick<OrderLine, 'taxPercent' | 'tax' | 'total'>;

/** As much of an order as reports read. */
export interface CountedOrder extends Pick<
  Order,
  'status' | 'totals' | 'createdAt' | 'scheduledFor' | 'routedAt'
> {
  lines: (Taxed & Pick<OrderLine, 'item' | 'name' | 'quantity' | 'partOf'>)[];
  fees: Taxed[];
  history: Pick<StatusChange, 'to' | 'at'>[];
  tenders: Pick<Tender, 'method' | 'captured' | 'surplus'>[];
  tickets: Pick<Ticket, 'station' | 'status' | 'fireAt' | 'readyAt' | 'estimateSeconds'>[];
}

export type CountedMovement = Movement & { value: number | null };

/** What an order, as it stands, adds to its day. A meal counts as one dish, and its parts not at all. */
export function countOrder(order: CountedOrder, tally = new Tally()): Tally {
  for (const { station, status, fireAt, readyAt, estimateSeconds } of order.tickets) {
    if (status !== 'ready' || readyAt === null) continue;
    const verdict = readyAt - fireAt <= estimateSeconds * SECOND ? 'on-time' : 'late';
    tally.add('tickets', `${station} ${secondsBetween(fireAt, readyAt)} ${verdict}`);
  }
  if (order.status === 'CANCELLED') tally.addTotals({ cancelled: 1 });
  if (!isSold(order)) return tally;

  const { total, tip: tips, tax, discount: discounts, fees } = order.totals;
  const [sales, items] = [total - tips, itemsIn(order.lines)];
  const quarter = Math.floor(Math.max(order.createdAt, order.scheduledFor ?? 0) / QUARTER_HOUR);
  tally.addTotals({ orders: 1, items, sales, tips, tax, discounts, fees }).add('amounts', sales);
  tally.add('ordersByQuarter', quarter).add('salesByQuarter', quarter, sales);

  const completed = order.history.find(({ to }) => to === 'COMPLETED');
  if (completed)
    tally.add('seconds', secondsBetween(order.routedAt ?? order.createdAt, completed.at));
  for (const { item, name, quantity, partOf } of order.lines)
    if (partOf === null) tally.add('dishes', `${item} ${name}`, quantity);
  for (const part of [...order.lines, ...order.fees])
    tally
      .add('taxed', part.taxPercent, part.total - part.tax)
      .add('tax', part.taxPercent, part.tax);
  for (const tender of order.tenders.filter((each) => keptOn(each) > 0))
    tally.add('payments', tender.method).add('taken', tender.method, keptOn(tender));
  return tally;
}

export function countRefund(
  refund: { parts: Omit<Refund['parts'][number], 'tenderId'>[] },
  tally = new Tally(),
): Tally {
  for (const { method, amount, status } of refund.parts)
    if (status === 'succeeded')
      tally.addTotals({ refunds: amount }).add('refunded', method, amount);
  return tally;
}

/** A file knows an order's amount, and perhaps its time as HH:mm. */
export function countImported(order: { sales: number; time?: string | null }, tally: Tally): Tally {
  const { sales, time } = order;
  tally.add('amounts', sales);
  if (!time) return tally;
  const hour = Number(time.slice(0, 2));
  return tally.add('ordersByHour', hour).add('salesByHour', hour, sales);
}

const MOVEMENTS = {
  sale: ['used', -1],
  waste: ['wasted', -1],
  count: ['variance', 1],
} as const;

export function isReported(kind: Movement['kind']): kind is keyof typeof MOVEMENTS {
  return kind in MOVEMENTS;
}

export function countMovement(movement: CountedMovement, tally = new Tally()): Tally {
  const { kind, ingredient, change, value } = movement;
  if (!isReported(kind) || change.onHand === 0) return tally;
  const [measure, sign] = MOVEMENTS[kind];
  tally.add(measure, ingredient, sign * change.onHand);
  return value === null
    ? tally.add('uncosted', ingredient)
    : tally.add(`${measure}Value`, ingredient, sign * value);
}

/** What a write adds to a day, given what the record counted for before and after it. */
export function changeBetween(before: Tally, after: Tally): Tally {
  return after.merge(before.counts(), -1);
}

function secondsBetween(from: number, to: number): number {
  return Math.max(0, Math.round((to - from) / SECOND));
}
