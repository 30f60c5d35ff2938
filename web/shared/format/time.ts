import { useEffect, useState } from 'react';
import { businessDayOf, type Clock } from '../../../domain/locations/business-day.js';
import { WEEKDAYS, type Span } from '../../../domain/locations/hours.js';
import { DAY } from '../../../domain/time.js';
import { t } from '../words/translate.js';

/** On the restaurant's clock, written as the reader writes times. */
export function timeIn(timeZone: string, at: string | number): string {
  return new Date(at).toLocaleTimeString(navigator.language, {
    timeZone,
    hour: 'numeric',
    minute: '2-digit',
  });
}

/** YYYY-MM-DD. */
export function dayIn(timeZone: string, at: string | number): string {
  return new Date(at).toLocaleDateString('sv', { timeZone });
}

/** YYYY-MM-DD. Where the day ends after midnight, the small hours belong to the day before. */
export function businessDay(place: Clock, at: string | number): string {
  return businessDayOf(place, new Date(at).getTime());
}

/** With its day, unless that is today. */
export function whenIn(timeZone: string, at: string | number, now: number): string {
  if (dayIn(timeZone, at) === dayIn(timeZone, now)) return timeIn(timeZone, at);
  const day = new Date(at).toLocaleDateString(navigator.language, {
    timeZone,
    weekday: 'short',
    day: 'numeric',
    month: 'short',
  });
  return `${day}, ${timeIn(timeZone, at)}`;
}

/** Such as "Mon, Tue 11:00 AM–3:00 PM", in the page's language. */
export function hoursIn(spans: Span[]): string {
  const { lang } = document.documentElement;
  const aMonday = Date.parse('2024-01-01');
  const dayOf = (day: (typeof WEEKDAYS)[number]): string =>
    new Date(aMonday + WEEKDAYS.indexOf(day) * DAY).toLocaleDateString(lang, {
      timeZone: 'UTC',
      weekday: 'short',
    });
  const timeOf = (time: string): string => timeIn('UTC', `2024-01-01T${time}Z`);
  return spans
    .map(({ days, from, to }) =>
      `${days.length < 7 ? days.map(dayOf).join(', ') : ''} ${timeOf(from)}–${timeOf(to)}`.trim(),
    )
    .join('; ');
}

/** Such as 4:05, or 1 h 12. */
export function stopwatch(ms: number): string {
  const seconds = Math.max(0, Math.floor(ms / 1000));
  const two = (value: number): string => String(Math.floor(value) % 60).padStart(2, '0');
  return seconds < 3600
    ? `${Math.floor(seconds / 60)}:${two(seconds)}`
    : t('{hours} h {minutes}', { hours: Math.floor(seconds / 3600), minutes: two(seconds / 60) });
}

export function useNow(everyMs: number): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), everyMs);
    return () => clearInterval(timer);
  }, [everyMs]);
  return now;
}

export function daysAfter(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY).toISOString().slice(0, 10);
}

/** Such as "Monday 4 January", from YYYY-MM-DD, in the page's language. */
export function dayInWords(day: string, length: 'long' | 'short' = 'long'): string {
  return new Date(day).toLocaleDateString(document.documentElement.lang, {
    timeZone: 'UTC',
    weekday: length,
    day: 'numeric',
    month: length,
  });
}
