export interface Estimate {
  mean: number;
  variance: number;
}

export interface Range {
  /** The mean. Days of it add up, so stock is ordered from this. */
  expected: number;
  /** The median. It is the closest guess for one day, but days of it add up to too little. */
  likely: number;
  /** At most one day in ten should fall below this, and at most one above `high`. */
  low: number;
  high: number;
}

export const NOTHING: Estimate = { mean: 0, variance: 0 };

/** Up to this mean, quantiles are exact sums of probabilities. Above it they are approximated. */
const COUNTABLE = 300;
/** The negative binomial is undefined at a dispersion of exactly 1, its Poisson limit. */
const LEAST_DISPERSION = 1.001;

/** Sales are taken to be negative binomial: whole, never below zero, and with a long upper tail. */
export function rangeOf(estimate: Estimate): Range {
  return {
    expected: estimate.mean,
    likely: quantile(estimate, 0.5, 0),
    low: quantile(estimate, 0.1, -1.2816),
    high: quantile(estimate, 0.9, 1.2816),
  };
}

/** `score` is the standard normal z-score for the probability `share`. */
function quantile({ mean, variance }: Estimate, share: number, score: number): number {
  if (mean <= 0) return 0;
  if (mean > COUNTABLE) {
    // Wilson and Hilferty's approximation of the gamma distribution, which it nears.
    const skew = variance / (9 * mean ** 2);
    return Math.round(mean * Math.max(0, 1 - skew + score * Math.sqrt(skew)) ** 3);
  }

  const dispersion = Math.max(LEAST_DISPERSION, variance / mean);
  const shape = mean / (dispersion - 1);
  let units = 0;
  let chance = dispersion ** -shape;
  for (let reached = chance; reached < share; reached += chance) {
    chance *= ((units + shape) / (units + 1)) * (1 - 1 / dispersion);
    units += 1;
  }
  return units;
}
