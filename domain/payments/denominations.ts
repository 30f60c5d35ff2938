import { decimalsOf } from '../currency.js';

/** In minor units. */
const OWN_SERIES: Partial<Record<string, number[]>> = {
  USD: [10_000, 5000, 2000, 1000, 500, 200, 100, 25, 10, 5, 1],
  CAD: [10_000, 5000, 2000, 1000, 500, 200, 100, 25, 10, 5],
  GBP: [5000, 2000, 1000, 500, 200, 100, 50, 20, 10, 5, 2, 1],
  JPY: [10_000, 5000, 2000, 1000, 500, 100, 50, 10, 5, 1],
};

/** Where the smallest coin is more than one minor unit. */
export const SMALLEST_COINS: Partial<Record<string, number>> = { CHF: 5, CAD: 5, AUD: 5, NZD: 10 };

/** A currency's notes and coins, the largest first. Most run 5, 2, 1 in each power of ten. */
export function denominationsOf(currency: string): number[] {
  const powers =
    decimalsOf(currency) === 0
      ? [4, 3, 2, 1, 0]
      : [2, 1, 0, -1, -2].map((power) => power + decimalsOf(currency));
  return (
    OWN_SERIES[currency] ?? powers.flatMap((power) => [5, 2, 1].map((digit) => digit * 10 ** power))
  );
}
