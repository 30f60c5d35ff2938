import { scale, sum } from '../money.js';

/** An amount of an order's, and the `rounding` that was added to it to make coins. */
export interface Rounded {
  amount: number;
  rounding?: number;
}

/** To the nearest multiple of the smallest coin, half up. */
export function inCoins(amount: number, smallestCoin = 1): number {
  return scale(amount, 1, smallestCoin) * smallestCoin;
}

/** What changed hands. */
export function coinsOf({ amount, rounding = 0 }: Rounded): number {
  return amount + rounding;
}

/**
 * The coins to hand back for `amount`, given what has changed hands so far. It is never more than
 * the guest has paid, and the last of their money gives back exactly that.
 */
export function coinsBackFor(amount: number, soFar: Rounded[], smallestCoin?: number): number {
  const kept = sum(soFar.map(coinsOf));
  const isLast = amount >= sum(soFar.map((each) => each.amount));
  return isLast ? kept : Math.min(inCoins(amount, smallestCoin), kept);
}
