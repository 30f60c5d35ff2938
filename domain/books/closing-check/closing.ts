import { businessDayOf, spanOfBusinessDay, type Clock } from '../../locations/business-day.js';
import { addDays, instantOf } from '../../calendar.js';
import { HOUR } from '../../time.js';

/** On the location's own clock: after the latest service, and before the earliest. */
const CLOSING_TIME = '04:00';
/** The check also waits this long after the business day ends, so that last orders can finish. */
const AFTER_DAY_END = HOUR;

/** How many nights without a check are made up for. */
export const CATCH_UP_DAYS = 7;

/** Finished, unchecked days since the first checked one. With none checked, only the latest. */
export function daysToClose(checked: string[], now: number, clock: Clock): string[] {
  const today = businessDayOf(clock, now);
  const dueAt = Math.max(
    instantOf(today, CLOSING_TIME, clock.timeZone),
    spanOfBusinessDay(clock, today).from + AFTER_DAY_END,
  );
  const latest = addDays(today, now < dueAt ? -2 : -1);
  const first = [...checked].sort()[0] ?? latest;
  return Array.from({ length: CATCH_UP_DAYS }, (_, back) => addDays(latest, -back))
    .filter((day) => day >= first && !checked.includes(day))
    .reverse();
}
