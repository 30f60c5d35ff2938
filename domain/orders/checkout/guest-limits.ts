import type { GuestLimits } from '../../locations/location.js';
import type { Order } from '../order.js';
import { cashDueOn } from '../owed.js';
import { isClosed, itemsIn } from '../status.js';
import { refuse, type Refused } from '../../refusal.js';
import { phrase } from '../../language/phrase.js';

/** What the office sets for a new restaurant. */
export const USUAL_GUEST_LIMITS: GuestLimits = { maxItems: 50, maxUnpaidOrders: 5 };

export function refuseIfTooMany(
  lines: Parameters<typeof itemsIn>[0],
  maxItems = Infinity,
): Refused | null {
  if (itemsIn(lines) <= maxItems) return null;
  const detail = phrase(
    'An online order can have at most {maxItems} dishes. For more, please ask the restaurant.',
    { maxItems },
  );
  return refuse('guest_limit', detail, 'lines');
}

export function isUnpaid(order: Order): boolean {
  return !isClosed(order) && (order.status === 'PAYMENT_PENDING' || cashDueOn(order) > 0);
}

export const TOO_MANY_UNPAID = refuse(
  'guest_limit',
  'You have orders here that are not paid yet. Pay for or cancel one first, or ask the restaurant.',
);
