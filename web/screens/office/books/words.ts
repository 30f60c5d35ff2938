import { t } from '../../../shared/words/translate.js';

export function count(number: number): string {
  return number.toLocaleString(navigator.language);
}

/** From 0 to 1. */
export function share(fraction: number, decimals = 0): string {
  const options = { style: 'percent', maximumFractionDigits: decimals } as const;
  return fraction.toLocaleString(navigator.language, options);
}

export function duration(seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  if (minutes === 0) return t('{seconds} s', { seconds });
  return minutes < 60
    ? t('{minutes} min {seconds} s', { minutes, seconds: seconds % 60 })
    : t('{hours} h {minutes} min', { hours: Math.floor(minutes / 60), minutes: minutes % 60 });
}

/** A day is the same in every zone, so it is written as if in UTC. */
export function dayName(
  day: string | number,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'medium' },
): string {
  return new Date(day).toLocaleString(navigator.language, { ...options, timeZone: 'UTC' });
}

export function spanName(from: string, to: string): string {
  return from === to
    ? dayName(from)
    : t('{from} to {to}', { from: dayName(from), to: dayName(to) });
}

/** For a figure that there is nothing to work out from. */
export function orDash<Value>(
  value: Value | null | undefined,
  write: (value: Value) => string,
): string {
  return value === null || value === undefined ? '–' : write(value);
}
