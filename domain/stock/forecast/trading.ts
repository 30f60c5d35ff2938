import { addDays, weekdayOf } from '../../calendar.js';
import type { Times } from '../../locations/hours.js';
import type { Location } from '../../locations/location.js';

export type Timetable = Pick<Location, 'hours' | 'holidays'>;

/** A weekday without a sale for so long is a day off, where no hours say otherwise. */
const WEEKS_TO_LEARN = 3;

/** Whether a day will have sales. `tradingDays` are the past ones that had, the oldest first. */
export function willTrade(timetable: Timetable, tradingDays: string[], day: string): boolean {
  const holiday = timetable.holidays.find((each) => each.day === day);
  if (holiday) return holiday.hours.length > 0;

  const last = tradingDays.at(-1) ?? day;
  const since = addDays(last, -7 * WEEKS_TO_LEARN);
  const weekday = weekdayOf(day);
  const isUsual = tradingDays.some((past) => past > since && weekdayOf(past) === weekday);
  if (timetable.hours === null) return isUsual || (tradingDays[0] ?? day) > since;

  // What is sold after midnight belongs to the next day, even if that is a day off.
  const runsOver = timesOn(timetable, addDays(day, -1)).some(
    ({ from, to }) => to <= from && to !== '00:00',
  );
  return timesOn(timetable, day).length > 0 || (runsOver && isUsual);
}

function timesOn({ hours, holidays }: Timetable, day: string): Times[] {
  const usual = hours?.filter(({ days }) => days.includes(weekdayOf(day))) ?? [];
  return holidays.find((holiday) => holiday.day === day)?.hours ?? usual;
}
