// Not translated, in this whole file: the keys of a tally.
import { allocate, sum } from '../../money.js';
import type { Order, OrderLine, Tender, Ticket } from '../../orders/order.js';
import { keptOn } from '../../orders/owed.js';
import { compsOn, taxesOn } from '../../orders/pricing/price-order.js';
import { isSold, itemsIn } from '../../orders/status.js';
import { sharesWith, TIP, type SharedOut } from '../../payments/refund-shares.js';
import type { Refund } from '../../payments/refunds.js';
import { counterOf } from '../../stock/last-portions.js';
import type { Movement } from '../../stock/movements.js';
import { MINUTE, SECOND } from '../../time.js';
import { channelOf, sellerOf, tipsOf, voidsOf, type Attributed } from '../attribution.js';
import { Tally } from './tally.js';
import type { ImportedOrder } from '../past-sales/past-sales.js';

export const QUARTER_HOUR = 15 * MINUTE;

type Taxed = Pick<OrderLine, 'taxPercent' | 'taxes' | 'tax' | 'total'>;
type CountedLine = Taxed &
  Pick<
    OrderLine,
    'id' | 'item' | 'name' | 'category' | 'quantity' | 'partOf' | 'comp' | 'recipe' | 'startedAt'
  >;

/** As much of an order as reports read. */
export interface CountedOrder
  extends
    Attributed,
    Pick<Order, 'status' | 'type' | 'createdAt' | 'scheduledFor' | 'routedAt' | 'load'> {
  lines: CountedLine[];
  fees: Taxed[];
  tenders: Pick<
    Tender,
    'id' | 'method' | 'tender' | 'captured' | 'surplus' | 'isSpare' | 'taken'
  >[];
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
  // A table is one sale, which is its check. A check that ends empty was no order at all, nor is a load.
  if (order.round ?? order.load) return tally;
  tally.addExtras({ voids: sum(voidsOf(order).map(({ amount }) => amount)) });
  if (order.check && order.lines.length === 0) return tally;
  if (order.status === 'CANCELLED') tally.addTotals({ cancelled: 1 }).add('itemised', 'cancelled');
  if (!isSold(order)) return tally;

  const { total, tip: tips, tax, discount: discounts, fees } = order.totals;
  const [sales, items] = [total - tips, itemsIn(order.lines)];
  const quarter = Math.floor(Math.max(order.createdAt, order.scheduledFor ?? 0) / QUARTER_HOUR);
  tally.addTotals({ orders: 1, items, sales, tips, tax, discounts, fees }).add('amounts', sales);
  tally.add('ordersByQuarter', quarter).add('salesByQuarter', quarter, sales);

  const completed = order.history.find(({ to }) => to === 'COMPLETED');
  if (completed && !order.check)
    tally.add('seconds', secondsBetween(order.routedAt ?? order.createdAt, completed.at));
  for (const { item, name, quantity, partOf } of order.lines)
    if (partOf === null) tally.add('dishes', `${item} ${name}`, quantity);
  for (const taxed of [...order.lines, ...order.fees].flatMap(taxesOn))
    tally.add('taxed', taxed.percent, taxed.net).add('tax', taxed.percent, taxed.tax);
  for (const tender of order.tenders.filter((each) => keptOn(each) > 0))
    tally.add('payments', keyOf(tender)).add('taken', keyOf(tender), keptOn(tender));
  return itemise(order, tally);
}

function itemise(order: CountedOrder, tally: Tally): Tally {
  const { lines, fees } = order;
  tally.add('itemised', 'orders').addExtras({ comps: compsOn(order) });
  for (const key of groupsOf(order)) tally.add('countBy', key);
  for (const { person, tip } of tipsOf(order)) tally.add('tipsBy', `person ${person}`, tip);
  for (const { total, tax } of fees) addNetSales(tally, order, undefined, total - tax);
  for (const line of lines) {
    const dish = lines.find(({ id }) => id === line.partOf) ?? line;
    for (const { ingredient, quantity } of line.recipe)
      if (ingredient !== counterOf(line.item))
        tally.add('usedBy', `${dish.item} ${ingredient}`, quantity * line.quantity);
    if (dish !== line) continue;
    tally.add('countBy', `category ${line.category ?? ''}`, line.quantity);
    addNetSales(tally, order, line, line.total - line.tax);
  }
  return tally;
}

/** What a refund adds to the day on which it was made. It comes off whatever its order counted under. */
export function countRefund(
  refund: SharedOut<Pick<Refund, 'parts'>>,
  order: CountedOrder,
  tally = new Tally(),
): Tally {
  if (order.load) return tally;
  for (const { tenderId, method, amount, status } of refund.parts) {
    if (status !== 'succeeded') continue;
    const tender = order.tenders.find(({ id }) => id === tenderId) ?? { method };
    tally
      .addTotals({ refunds: amount })
      .add('itemised', 'refunds', amount)
      .add('refunded', keyOf(tender), amount);
  }
  for (const { of, percent, net, tax } of sharesWith(refund, 'succeeded')) {
    if (of === TIP) takeBackTip(tally, order, net);
    else {
      tally
        .addExtras({ taxRefunded: tax })
        .add('taxedRefunded', percent, net)
        .add('taxRefunded', percent, tax);
      addNetSales(
        tally,
        order,
        order.lines.find(({ id }) => id === of),
        -net,
      );
    }
  }
  return tally;
}

function takeBackTip(tally: Tally, order: CountedOrder, amount: number): void {
  const tips = tipsOf(order);
  const shares = allocate(
    amount,
    tips.map(({ tip }) => tip),
  );
  tally.addExtras({ tipsRefunded: amount });
  for (const [at, { person }] of tips.entries())
    tally.add('tipsBy', `person ${person}`, -(shares[at] ?? 0));
}

/** With no line, it is for fees. */
function addNetSales(
  tally: Tally,
  order: CountedOrder,
  line: CountedLine | undefined,
  net: number,
): void {
  const what = line ? [`dish ${line.item}`, `category ${line.category ?? ''}`] : ['fees '];
  for (const key of [...what, ...groupsOf(order)]) tally.add('netBy', key, net);
}

function groupsOf(order: CountedOrder): string[] {
  return [`type ${order.type}`, `channel ${channelOf(order)}`, `person ${sellerOf(order)}`];
}

function keyOf({ method, tender }: Pick<Tender, 'method' | 'tender'>): string {
  return tender === undefined ? method : `${method} ${tender}`;
}

/** A file knows an order's amount, and perhaps its tax and its time as HH:mm. */
export function countImported(
  { lines, time }: Pick<ImportedOrder, 'lines' | 'time'>,
  tally: Tally,
): Tally {
  const sales = sum(lines.map(({ total }) => total));
  tally.add('amounts', sales);
  for (const { total, tax } of lines)
    if (tax !== undefined) tally.addTotals({ tax }).addExtras({ salesWithKnownTax: total });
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
