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
  if (minutes === 0) return `${seconds} s`;
  return minutes < 60
    ? `${minutes} min ${seconds % 60} s`
    : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** A day is the same in every zone, so it is written as if in UTC. */
export function dayName(
  day: string | number,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'medium' },
): string {
  return new Date(day).toLocaleString(navigator.language, { ...options, timeZone: 'UTC' });
}

export function spanName(from: string, to: string): string {
  return from === to ? dayName(from) : `${dayName(from)} to ${dayName(to)}`;
}

/** For a figure that there is nothing to work out from. */
export function orDash<Value>(
  value: Value | null | undefined,
  write: (value: Value) => string,
): string {
  return value === null || value === undefined ? '–' : write(value);
}
