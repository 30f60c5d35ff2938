import { sum } from '../../money.js';

export interface Spread {
  mean: number;
  median: number;
  p95: number;
}

/** Statistics of a histogram of integers; null if empty. Means and medians round half up. */
export function spreadOf(counts: [value: string, count: number][]): Spread | null {
  const values = counts
    .map(([value, count]) => ({ value: Number(value), count }))
    .sort((a, b) => a.value - b.value);
  const size = sum(values.map(({ count }) => count));
  if (size <= 0) return null;
  const nth = (rank: number): number => {
    let passed = 0;
    return values.find(({ count }) => (passed += count) >= rank)?.value ?? 0;
  };
  return {
    mean: Math.round(sum(values.map(({ value, count }) => value * count)) / size),
    median: Math.round((nth(Math.ceil(size / 2)) + nth(Math.floor(size / 2) + 1)) / 2),
    p95: nth(Math.ceil((size * 95) / 100)),
  };
}
