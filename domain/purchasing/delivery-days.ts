import { assert } from '../assert.js';
import { addDays, clockTime, dayOf, instantOf, weekdayOf } from '../calendar.js';
import { WEEKDAYS } from '../locations/hours.js';
import type { DeliveryTerms } from './supplier.js';

/** A delivery is late from this time on the next day: staff may record it only in the morning. */
const LATE_FROM = '10:00';

/** For an order placed now: when its lead time is over, when it should arrive, and when it is late. */
export function expectedDelivery(
  terms: DeliveryTerms,
  now: number,
  timeZone: string,
): { earliestOn: string; expectedOn: string; lateAt: number } {
  const hasMissedToday = terms.orderBy !== null && clockTime(now, timeZone) >= terms.orderBy;
  const earliestOn = addDays(dayOf(now, timeZone), terms.leadDays + Number(hasMissedToday));
  const expectedOn = deliveryFrom(terms, earliestOn);
  return { earliestOn, expectedOn, lateAt: instantOf(addDays(expectedOn, 1), LATE_FROM, timeZone) };
}

/** The first delivery day that is not before `day`. */
export function deliveryFrom({ deliveryDays }: DeliveryTerms, day: string): string {
  assert(deliveryDays.length > 0, 'a supplier delivers on some day of the week');
  const from = WEEKDAYS.indexOf(weekdayOf(day));
  const waits = deliveryDays.map((weekday) => (WEEKDAYS.indexOf(weekday) - from + 7) % 7);
  return addDays(day, Math.min(...waits));
}
