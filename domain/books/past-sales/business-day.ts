import { LATEST_DAY_END } from '../../locations/business-day.js';
import { DAY, iso } from '../../time.js';
import type { ImportedOrder } from './past-sales.js';

type Dated = Pick<ImportedOrder, 'day' | 'time'>;

/** A file gives calendar dates. For a row with no time, the date is used as the business day. */
export function businessDayFor({ day, time }: Dated, dayEndsAt: string): string {
  return time && time < dayEndsAt ? iso(Date.parse(day) - DAY).slice(0, 10) : day;
}

/** The days that an earlier import may have given the order, under any `dayEndsAt` setting. */
export function daysOpenTo(order: Dated): string[] {
  return [order.day, businessDayFor(order, LATEST_DAY_END)];
}
