import { LATEST_DAY_END } from '../../locations/business-day.js';
import { DAY, iso } from '../../time.js';
import type { ImportedOrder } from './past-sales.js';

type Dated = Pick<ImportedOrder, 'day' | 'time'>;

/** A file gives the calendar's date. Without a time, that is taken for the business day. */
export function businessDayFor({ day, time }: Dated, dayEndsAt: string): string {
  return time && time < dayEndsAt ? iso(Date.parse(day) - DAY).slice(0, 10) : day;
}

/** Each day that an import may have put the order on, whenever days ended then. */
export function daysOpenTo(order: Dated): string[] {
  return [order.day, businessDayFor(order, LATEST_DAY_END)];
}
