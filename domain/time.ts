/** Instants are epoch milliseconds inside Hotpass, and ISO 8601 at its edges. */
export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function iso(at: number): string {
  return new Date(at).toISOString();
}

export function isoOrNull(at: number | null): string | null {
  return at === null ? null : iso(at);
}

/** The Monday on or before a day. Both are YYYY-MM-DD. */
export function mondayOf(day: string): string {
  const daysSinceMonday = (new Date(day).getUTCDay() + 6) % 7;
  return iso(Date.parse(day) - daysSinceMonday * DAY).slice(0, 10);
}
