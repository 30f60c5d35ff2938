import { randomBytes } from 'node:crypto';
import { dayOf } from '../../domain/calendar.js';
import { sum } from '../../domain/money.js';
import { isSold } from '../../domain/orders/status.js';
import type { OrderView } from '../../domain/orders/view.js';
import type { Problem } from '../../domain/books/closing-check/problems.js';
import { isRefused, type Refused } from '../../domain/refusal.js';
import { ApiClient, type Access } from '../../simulator/api-client.js';
import type { Pace } from '../../simulator/crew.js';
import { inParallel } from '../../simulator/in-parallel.js';
import { Random } from '../../simulator/random.js';
import { Restaurant } from '../../simulator/restaurant.js';
import { Shift } from '../../simulator/shift.js';
import type { Plan, PlannedOrder } from './plan.js';

export interface RunOptions {
  signal: AbortSignal;
  onProgress: (message: string) => void;
}

export interface Replayed {
  /** All but `orders` are the server's own account, so that they can be held against the file. */
  figures: {
    location: string;
    orders: number;
    completed: number;
    items: number;
    sales: number;
    captured: number;
    balanced: boolean;
  };
  problems: Problem[];
  /** What became of the first order that did not complete. */
  firstMishap: string | undefined;
}

interface Takings {
  /** A replay can pass midnight. */
  days: Set<string>;
  captured: number;
  firstMishap?: string;
}

const TIME_ZONE = 'UTC';
const ORDERS_AT_ONCE = 16;
const DISHES_AT_ONCE = 4;
// No order may be cancelled only because a server was away for a while.
const ACCEPT_WITHIN_SECONDS = 3600;
const AT_ONCE: Pace = { acceptSeconds: 0, startSeconds: 0, cookSeconds: 0, collectSeconds: 0 };

export async function runReplay(
  access: Access,
  plan: Plan,
  options: RunOptions,
): Promise<Replayed> {
  const { signal, onProgress } = options;
  const locationId = `replay-${randomBytes(4).toString('hex')}`;
  const restaurant = new Restaurant(new ApiClient(access, { signal }), locationId);

  onProgress('Setting up the menu and its stock');
  await setUp(restaurant, plan);

  const random = new Random(locationId);
  const shift = new Shift(access, { locationId, pace: AT_ONCE, random, signal });
  const takings = await serveAll(shift, plan.orders, options).finally(() => shift.end());

  onProgress('Checking the books');
  return readBooks(restaurant, plan, takings);
}

/** Each dish is its own ingredient, with just enough of it: a double deduction would sell out. */
async function setUp(restaurant: Restaurant, { currency, dishes }: Plan): Promise<void> {
  await restaurant.putLocation({
    name: 'Replay',
    currency,
    timeZone: TIME_ZONE,
    paymentProvider: 'sandbox',
    acceptWithinSeconds: ACCEPT_WITHIN_SECONDS,
  });
  await inParallel(dishes, DISHES_AT_ONCE, async ({ id, name, price, units }) => {
    await restaurant.putStock({ id, name, unit: 'each', onHand: units });
    await restaurant.putDish({ id, name, price, recipe: [{ ingredient: id, quantity: 1 }] });
  });
}

async function serveAll(
  shift: Shift,
  orders: PlannedOrder[],
  { onProgress }: RunOptions,
): Promise<Takings> {
  const takings: Takings = { days: new Set([dayOf(Date.now(), TIME_ZONE)]), captured: 0 };
  let done = 0;
  onProgress(`Replayed 0 of ${orders.length} orders`);
  await inParallel(orders, ORDERS_AT_ONCE, async (order) => {
    record(takings, order, await serve(shift, order));
    onProgress(`Replayed ${++done} of ${orders.length} orders`);
  });
  return takings;
}

async function serve(shift: Shift, { lines }: PlannedOrder): Promise<OrderView | Refused> {
  const placed = await shift.place({
    type: 'pickup',
    lines,
    customer: { name: 'Replay' },
    payments: [{ method: 'card', token: 'sandbox_ok' }],
  });
  return isRefused(placed) ? placed : shift.waitUntilSettled(placed);
}

function record(takings: Takings, { reference }: PlannedOrder, outcome: OrderView | Refused): void {
  if (isRefused(outcome)) {
    takings.firstMishap ??= `order ${reference} was refused: ${outcome.refusal.detail}`;
    return;
  }
  takings.days.add(outcome.day);
  takings.captured += outcome.payment.captured;
  if (!isSold(outcome)) takings.firstMishap ??= `order ${reference} was cancelled.`;
}

async function readBooks(restaurant: Restaurant, plan: Plan, takings: Takings): Promise<Replayed> {
  const days = [...takings.days];
  const reports = await Promise.all(days.map((day) => restaurant.sales(day, day)));
  const checks = await Promise.all(days.map((day) => restaurant.reconciliation(day)));
  return {
    figures: {
      location: restaurant.id,
      orders: plan.orders.length,
      completed: sum(reports.map((report) => report.orders)),
      items: sum(reports.map((report) => report.items)),
      sales: sum(reports.map((report) => report.sales)),
      captured: takings.captured,
      balanced: checks.every((check) => check.balanced),
    },
    problems: checks.flatMap((check) => check.problems),
    firstMishap: takings.firstMishap,
  };
}
