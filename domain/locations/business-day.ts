import { DAY, iso, MINUTE } from '../time.js';

// Browsers load this too, so it uses `Intl` and not luxon.

/** What decides which day a location's trade belongs to. */
export interface Clock {
  timeZone: string;
  /** HH:mm on the wall clock. Midnight if it is left out. */
  dayEndsAt?: string;
}

export const MIDNIGHT = '00:00';
export const LATEST_DAY_END = '12:00';

/** As YYYY-MM-DD. What happens after midnight and before the day's end belongs to the day before. */
export function businessDayOf(clock: Clock, at: number): string {
  const onTheWall = at + offsetAt(clock.timeZone, at);
  const date = iso(onTheWall).slice(0, 10);
  return at < startOf(clock, Date.parse(date)) ? iso(onTheWall - DAY).slice(0, 10) : date;
}

/** A business day's first instant and the next one's. */
export function spanOfBusinessDay(clock: Clock, day: string): { from: number; to: number } {
  const date = Date.parse(day);
  return { from: startOf(clock, date), to: startOf(clock, date + DAY) };
}

/** From the start of the first day to the end of the last. */
export function spanOfBusinessDays(
  clock: Clock,
  days: { from: string; to: string },
): { from: number; to: number } {
  return {
    from: spanOfBusinessDay(clock, days.from).from,
    to: spanOfBusinessDay(clock, days.to).to,
  };
}

export function endOfBusinessDay(clock: Clock, at: number): number {
  return spanOfBusinessDay(clock, businessDayOf(clock, at)).to;
}

/** Gives a reader of the hour on the wall clock, for many instants. */
export function hourReader(timeZone: string): (at: number) => number {
  const atMidnights = new Map<number, number>();
  const offsetOn = (days: number): number => {
    const offset = atMidnights.get(days) ?? offsetAt(timeZone, days * DAY);
    atMidnights.set(days, offset);
    return offset;
  };
  return (at) => {
    const days = Math.floor(at / DAY);
    const offset = offsetOn(days) === offsetOn(days + 1) ? offsetOn(days) : offsetAt(timeZone, at);
    return new Date(at + offset).getUTCHours();
  };
}

/** At a DST change, a repeated time means the first one; a skipped time moves an hour later. */
function startOf({ timeZone, dayEndsAt = MIDNIGHT }: Clock, date: number): number {
  const [hours = 0, minutes = 0] = dayEndsAt.split(':').map(Number);
  const onTheWall = date + (hours * 60 + minutes) * MINUTE;
  const [before, after] = [
    offsetAt(timeZone, onTheWall - DAY),
    offsetAt(timeZone, onTheWall + DAY),
  ];
  const holds = (offset: number): boolean => offsetAt(timeZone, onTheWall - offset) === offset;
  return onTheWall - (before === after || holds(before) || !holds(after) ? before : after);
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** How far the zone's clocks are ahead of UTC. */
function offsetAt(timeZone: string, at: number): number {
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  formats.set(timeZone, format);
  const [, sign, hours = 0, minutes = 0] = /GMT([+−-])(\d+):(\d+)/.exec(format.format(at)) ?? [];
  const offset = (Number(hours) * 60 + Number(minutes)) * MINUTE;
  return sign === '+' ? offset : 0 - offset;
}
