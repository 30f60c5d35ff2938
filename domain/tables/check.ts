import { assert } from '../assert.js';
import { sum } from '../money.js';
import type { Order, OrderLine } from '../orders/order.js';
import { refuse } from '../refusal.js';
import { DAY, HOUR } from '../time.js';
import type { CheckDetails, LineSource } from './details.js';

export const CHECK_LIMITS = {
  lines: 300,
  /** Rounds, moves, voids and the like. They bound its workflow's history. */
  changes: 500,
  seats: 99,
  courses: 9,
  /** The people who share one dish. */
  sharers: 20,
  openPerLocation: 1000,
} as const;

/** A course that was never fired is cancelled after this. */
export const HOLD_COURSE_FOR = 12 * HOUR;
/** A check is closed after this at the latest, while the holds on its cards are still good. */
export const CLOSE_CHECK_WITHIN = 5 * DAY;
/** Time for a guest to save their receipt. */
const GUESTS_READ_CLOSED_FOR = 2 * HOUR;

/** The external tender that takes what nobody paid. No location can have such an id. */
// Not translated: an id, which reports show as it is.
export const WALK_OUT = 'Walk-out (unpaid)';

export const CHECK_IS_CLOSED = refuse('too_late', 'This check is closed.');

/** A line that is paid for, as opposed to a part of a meal. */
export type Dish = OrderLine & { source: LineSource };

export function detailsOf({ id, check }: Pick<Order, 'id' | 'check'>): CheckDetails {
  assert(check, `order ${id} is a check`);
  return check;
}

export function dishesOn({ lines }: Pick<Order, 'lines'>): Dish[] {
  return lines.filter((line): line is Dish => line.source !== undefined);
}

/** The ids of the rounds that these dishes came in. */
export function roundsOf(dishes: Dish[]): string[] {
  return [...new Set(dishes.map(({ source }) => source.orderId))];
}

/** The part of its fees that is a percentage of the food, with so many guests. */
export function chargePercentOf(check: Order, guests = detailsOf(check).guests ?? 0): number {
  return sum(
    detailsOf(check).fees.map(({ fromGuests, percent }) => (guests >= fromGuests ? percent : 0)),
  );
}

export function closedAtOf({ history }: Order): number | null {
  return history.find(({ to }) => to === 'COMPLETED' || to === 'CANCELLED')?.at ?? null;
}

/** A guest's link to a check shows nothing once the meal is long over. */
export function isOverForGuests(order: Order, now: number): boolean {
  return order.check !== undefined && now > (closedAtOf(order) ?? now) + GUESTS_READ_CLOSED_FOR;
}
