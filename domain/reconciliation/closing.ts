import { addDays, clockTime, dayOf } from '../calendar.js';

/** On the location's own clock: after the latest service, and before the earliest. */
const CLOSING_TIME = '04:00';

/** How many nights without a check are made up for. */
export const CATCH_UP_DAYS = 7;

/** The days that are over and not checked, since the first that was. A new location starts with yesterday. */
export function daysToClose(checked: string[], now: number, timeZone: string): string[] {
  const latest = addDays(dayOf(now, timeZone), clockTime(now, timeZone) < CLOSING_TIME ? -2 : -1);
  const first = [...checked].sort()[0] ?? latest;
  return Array.from({ length: CATCH_UP_DAYS }, (_, back) => addDays(latest, -back))
    .filter((day) => day >= first && !checked.includes(day))
    .reverse();
}
