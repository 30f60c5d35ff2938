import { DateTime, IANAZone } from 'luxon';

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

/** Where clocks go back, a time on the wall happens twice. */
function earliest(time: DateTime): number {
  return Math.min(...time.getPossibleOffsets().map((each) => each.toMillis()));
}
