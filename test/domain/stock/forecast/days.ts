import { addDays, weekdayOf } from '../../../../domain/calendar.js';

/** A Monday. */
export const START = '2027-01-04';

/** A day for which `units` gives undefined is left out. */
export function series(
  days: number,
  units: (index: number, weekday: string) => number | undefined,
) {
  const entries = Array.from({ length: days }, (_, index) => {
    const day = addDays(START, index);
    return [day, units(index, weekdayOf(day))];
  });
  return new Map(entries.filter(([, value]) => value !== undefined));
}

/** Draws Poisson counts, the same ones for the same seed. */
export function chance(seed: number) {
  let state = seed;
  const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return (mean: number) => {
    let count = 0;
    for (let product = uniform(); product > Math.exp(-mean); product *= uniform()) count += 1;
    return count;
  };
}
