import { businessDayOf, spanOfBusinessDay } from '../../locations/business-day.js';
import type { Location } from '../../locations/location.js';
import type { Dish } from '../../menu/menu.js';
import { taxPercentFor } from '../../orders/pricing/fees.js';
import { percentOf, priceOrder } from '../../orders/pricing/price-order.js';
import { worthOf, type Pantry } from '../../stock/ingredient.js';
import { movement, type Movement } from '../../stock/movements.js';
import { DAY, HOUR, iso, MINUTE, SECOND } from '../../time.js';
import { countMovement, countOrder, countRefund, type CountedOrder } from './count.js';
import { Tally, type DayCounts } from './tally.js';
import { shareOut } from '../../payments/refund-shares.js';
import { SYSTEM } from '../../staff/access.js';

const DAYS = 42;
/** From Sunday. */
const ORDERS_BY_WEEKDAY = [78, 48, 54, 60, 70, 104, 116];
/** A lunch and a dinner rush: the more often an hour is listed, the likelier it is picked. */
const HOURS = [
  11, 12, 12, 12, 12, 13, 13, 13, 14, 15, 16, 17, 17, 18, 18, 18, 18, 19, 19, 19, 19, 19, 20, 20,
  20, 21,
];
const TIP_PERCENTS = [0, 0, 10, 15, 15, 18, 20];

export interface Stage {
  location: Location;
  /** Those that come first sell best. */
  dishes: Dish[];
  pantry: Pantry;
  /** From 0 up to 1. */
  random: () => number;
}

/** A demo location may show generated sales, until it takes real money. */
export function isMakeBelieve({ isDemo, paymentProvider }: Location): boolean {
  return isDemo && paymentProvider === 'sandbox';
}

/** Generates six weeks of orders, up to yesterday. Only their daily counts are kept. */
export function generateSales(stage: Stage, now: number): DayCounts[] {
  const { location, random } = stage;
  const today = Date.parse(businessDayOf(location, now));
  return Array.from({ length: DAYS }, (_, index) => {
    const date = today - (DAYS - index) * DAY;
    const day = iso(date).slice(0, 10);
    const midnight = spanOfBusinessDay({ timeZone: location.timeZone }, day).from;
    const usual = ORDERS_BY_WEEKDAY[new Date(date).getUTCDay()] ?? 0;
    const tally = new Tally();
    for (let left = Math.round(usual * (0.8 + 0.4 * random())); left > 0; left--)
      sell(stage, midnight + Math.floor((pick(HOURS, random()) + random()) * HOUR), tally);
    loseStock(stage, tally, index % 7 === 6);
    return { day, counts: tally.counts() };
  });
}

function sell(stage: Stage, at: number, tally: Tally): void {
  const { dishes, random } = stage;
  const chosen = Array.from(
    { length: 1 + Math.floor(4 * random() * random()) + Number(random() < 0.5) },
    () => dishes[Math.floor(dishes.length * random() ** 1.5)],
  ).flatMap((dish) => dish ?? []);
  const order = orderOf(stage, chosen, at);
  countOrder(order, tally);
  for (const { ingredient, quantity } of chosen.flatMap(({ recipe }) => recipe))
    move(stage, movement('sale', ingredient, { onHand: -quantity }), tally);

  const [{ id: tenderId, method } = { id: '', method: 'card' as const }] = order.tenders;
  const amount = order.lines[0]?.total ?? 0;
  const refund = {
    amount,
    lines: [{ id: 'l1', quantity: 1 }],
    parts: [{ tenderId, method, amount, status: 'succeeded' as const }],
  };
  for (const made of shareOut(order, random() < 0.015 ? [refund] : []))
    countRefund(made, order, tally);
  if (random() < 0.02) tally.addTotals({ cancelled: 1 });
}

function orderOf({ location, random }: Stage, dishes: Dish[], at: number): CountedOrder {
  const { tax, stations } = location;
  const items = dishes.map(({ id, name, category, recipe, price, variants, taxClass }, place) => ({
    id: `l${place + 1}`,
    item: id,
    name,
    category,
    recipe,
    startedAt: at,
    partOf: null,
    quantity: 1,
    unitPrice: variants[0]?.price ?? price,
    taxPercent: taxPercentFor(tax, 'pickup', taxClass),
    discountable: true,
  }));
  const discount = random() < 0.08 ? { percentOff: 15 } : null;
  const price = priceOrder(items, { taxIncluded: tax.included, discount, fees: [], tip: 0 });
  const method = random() < 0.2 ? 'cash' : 'card';
  const tip = method === 'cash' ? 0 : percentOf(price.totals.total, pick(TIP_PERCENTS, random()));
  const totals = { ...price.totals, tip, total: price.totals.total + tip };

  const estimates = new Map<string, number>();
  for (const { station, prepSeconds } of dishes) {
    const id = station ?? stations[0]?.id ?? '';
    estimates.set(id, Math.max(60, prepSeconds, estimates.get(id) ?? 0));
  }
  const tickets = [...estimates].map(([station, estimateSeconds]) => ({
    station,
    status: 'ready' as const,
    estimateSeconds,
    fireAt: at,
    readyAt:
      at + Math.round(estimateSeconds * SECOND * (0.6 + 0.3 * random() + 0.7 * random() ** 8)),
  }));
  const readyAt = Math.max(at, ...tickets.map((ticket) => ticket.readyAt));
  return {
    ...price,
    totals,
    tickets,
    status: 'COMPLETED',
    createdAt: at,
    routedAt: at,
    scheduledFor: null,
    type: 'pickup',
    history: [
      { to: 'PAYMENT_PENDING', at, by: { role: method === 'cash' ? 'counter' : 'guest' } },
      { to: 'COMPLETED', at: readyAt + Math.round(5 * MINUTE * random()), by: SYSTEM },
    ],
    tenders: [{ id: 't1', method, captured: totals.total, isSpare: false }],
    cash: [],
  };
}

function loseStock(stage: Stage, tally: Tally, isCountDay: boolean): void {
  const { random } = stage;
  for (const [id, used] of tally.entries('used')) {
    const wasted = random() < 0.3 ? Math.round(used * 0.15 * random()) : 0;
    const variance = isCountDay ? Math.round(used * (0.05 - 0.25 * random())) : 0;
    move(stage, movement('waste', id, { onHand: -wasted }), tally);
    move(stage, movement('count', id, { onHand: variance }), tally);
  }
}

function move({ pantry }: Stage, moved: Movement, tally: Tally): void {
  const value = worthOf(moved.change.onHand, pantry.get(moved.ingredient)?.cost ?? null);
  countMovement({ ...moved, value }, tally);
}

function pick(values: number[], fraction: number): number {
  return values[Math.floor(values.length * fraction)] ?? 0;
}
