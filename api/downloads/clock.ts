import { DateTime } from 'luxon';

/** On the location's clock, in the form that spreadsheets sort and recognise. */
export function localTime(at: number, timeZone: string): string {
  // Not translated: a date format.
  return DateTime.fromMillis(at, { zone: timeZone }).toFormat('yyyy-MM-dd HH:mm:ss');
}
