import { addDays, dayOf, describeTime, instantOf, weekdayOf } from '../calendar.js';
import { LIMITS } from '../limits.js';
import { DAY } from '../time.js';
import type { Times } from './hours.js';
import type { Location } from './location.js';
import { refuse, type Refused } from '../refusal.js';
import { phrase, type Phrase } from '../language/phrase.js';

export interface Period {
  from: number;
  to: number;
}

type Timetable = Pick<Location, 'name' | 'timeZone' | 'hours' | 'holidays'>;

const ALL_DAY = [{ from: '00:00', to: '00:00' }];
const DAYS_AHEAD = 8;

/** When the location is open, from now to a week ahead or, if `reaching` is further, in the week before that. Periods that touch are joined. */
export function openPeriods(location: Timetable, now: number, reaching = now): Period[] {
  const { timeZone } = location;
  const today = dayOf(Math.max(now, reaching - LIMITS.daysAhead * DAY), timeZone);
  const periods = Array.from({ length: DAYS_AHEAD + 1 }, (_, index) => addDays(today, index - 1))
    .flatMap((day) =>
      timesOn(location, day).map(({ from, to }) => ({
        from: instantOf(day, from, timeZone),
        to: instantOf(from < to ? day : addDays(day, 1), to, timeZone),
      })),
    )
    .sort((a, b) => a.from - b.from);

  const joined: Period[] = [];
  for (const period of periods) {
    const last = joined.at(-1);
    if (last && period.from <= last.to) last.to = Math.max(last.to, period.to);
    else joined.push(period);
  }
  return joined.filter((period) => period.to > now);
}

/** The kitchen must be open for all of the cooking, not only for its start. */
export function refuseIfClosed(location: Timetable, cooking: Period, now: number): Refused | null {
  if (location.hours === null && location.holidays.length === 0) return null;
  const [period, next] = openPeriods(location, now, cooking.from).filter(
    ({ to }) => to > cooking.from,
  );
  const restaurant = location.name;
  const at = (instant: number): Phrase => describeTime(instant, now, location.timeZone);
  const until = (opening: Period | undefined, closed: Phrase): Refused =>
    refuse(
      'closed',
      opening
        ? phrase('{closed} It opens again {atTime}.', { closed, atTime: at(opening.from) })
        : closed,
    );

  if (!period || period.from > cooking.from) {
    return until(
      period,
      phrase(cooking.from > now ? '{restaurant} is closed then.' : '{restaurant} is closed.', {
        restaurant,
      }),
    );
  }
  if (period.to >= cooking.to) return null;
  return until(
    next,
    phrase('{restaurant} closes {atTime}, before this order would be ready.', {
      restaurant,
      atTime: at(period.to),
    }),
  );
}

function timesOn({ hours, holidays }: Timetable, day: string): Times[] {
  const usual = hours?.filter(({ days }) => days.includes(weekdayOf(day))) ?? ALL_DAY;
  return holidays.find((holiday) => holiday.day === day)?.hours ?? usual;
}
