import { DateTime, IANAZone } from 'luxon';
import { phrase, type Phrase } from './language/phrase.js';
import { WEEKDAYS, type WallTime, type Weekday } from './locations/hours.js';

export function isTimeZone(name: string): boolean {
  return IANAZone.isValidZone(name);
}

/** The day, as YYYY-MM-DD, on which an instant falls in a zone. */
export function dayOf(at: number, timeZone: string): string {
  return DateTime.fromMillis(at, { zone: timeZone }).toFormat('yyyy-MM-dd');
}

/** A day's first instant and the next day's. They are 23 or 25 hours apart when clocks change. */
export function spanOfDay(day: string, timeZone: string): { from: number; to: number } {
  const start = DateTime.fromISO(day, { zone: timeZone });
  return { from: earliest(start), to: earliest(start.plus({ days: 1 }).startOf('day')) };
}

/** The time that a clock on the restaurant's wall shows, such as 18:15. */
export function clockTime(at: number, timeZone: string): string {
  return DateTime.fromMillis(at, { zone: timeZone }).toFormat('HH:mm');
}

export function wallTime(at: number, timeZone: string): WallTime {
  return { weekday: weekdayOf(dayOf(at, timeZone)), time: clockTime(at, timeZone) };
}

/** When the wall clock first shows a time on a day. A time skipped by DST moves an hour later. */
export function instantOf(day: string, time: string, timeZone: string): number {
  return earliest(DateTime.fromISO(`${day}T${time}`, { zone: timeZone }));
}

export function addDays(day: string, days: number): string {
  return DateTime.fromISO(day, { zone: 'utc' }).plus({ days }).toFormat('yyyy-MM-dd');
}

export function weekdayOf(day: string): Weekday {
  return WEEKDAYS[DateTime.fromISO(day, { zone: 'utc' }).weekday - 1] ?? 'mon';
}

/** Such as "at 18:15", or "on Friday at 11:00" where that is not today. */
export function describeTime(at: number, now: number, timeZone: string): Phrase {
  const time = clockTime(at, timeZone);
  // Spanish says "a la" of one o'clock, and "a las" of any other hour.
  const atTime = phrase('{hour, plural, other {at {time}}}', {
    time,
    hour: Number(time.slice(0, 2)),
  });
  if (dayOf(at, timeZone) === dayOf(now, timeZone)) return atTime;
  const weekday = DateTime.fromMillis(at, { zone: timeZone }).weekday;
  return phrase(
    'on {weekday, select, 1 {Monday} 2 {Tuesday} 3 {Wednesday} 4 {Thursday} 5 {Friday} 6 {Saturday} other {Sunday}} {atTime}',
    { weekday, atTime },
  );
}

/** Where clocks go back, a time on the wall happens twice. */
function earliest(time: DateTime): number {
  return Math.min(...time.getPossibleOffsets().map((each) => each.toMillis()));
}
