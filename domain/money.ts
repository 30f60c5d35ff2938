/** All amounts are integers in the currency's minor unit. */

export function sum(amounts: readonly number[]): number {
  return amounts.reduce((total, amount) => total + amount, 0);
}

/** `amount × numerator ÷ denominator`, rounded half up, with no floating point on the way. */
export function scale(amount: number, numerator: number, denominator: number): number {
  const doubled = (2n * BigInt(amount) * BigInt(numerator)) / BigInt(denominator);
  return Number((doubled + 1n) / 2n);
}

/** `part` as a percentage of `whole`, to one decimal. */
export function asPercentage(part: number, whole: number): number {
  return Math.round((1000 * part) / whole) / 10;
}

/** Shares an amount by largest remainder: the parts always sum to it. Ties go to the earliest. */
export function allocate(amount: number, weights: readonly number[]): number[] {
  const whole = BigInt(sum(weights));
  if (whole === 0n) return weights.map((_, index) => (index === 0 ? amount : 0));

  const shares = weights.map((weight) => {
    const exact = BigInt(amount) * BigInt(weight);
    return { part: Number(exact / whole), remainder: exact % whole };
  });
  const leftOver = amount - sum(shares.map((share) => share.part));
  const byRemainder = [...shares].sort((a, b) => Number(b.remainder - a.remainder));
  for (const share of byRemainder.slice(0, leftOver)) share.part += 1;
  return shares.map((share) => share.part);
}
