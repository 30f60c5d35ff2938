import type { Refused } from '../../domain/refusal.js';
import type { Context } from '../context.js';

/**
 * Counts the distinct unknown codes that an IP address tries. Past the limit, valid codes are
 * refused too, or the response would still reveal which codes exist.
 */
export async function limitPromoGuesses(
  { store, limits }: Context,
  guestIp: string | null,
  locationId: string,
  code: string | undefined,
): Promise<Refused | null> {
  if (guestIp === null || code === undefined) return null;
  const limited = await limits.promoGuesses.check(guestIp);
  if (limited) return limited;

  if (!(await store.promotions.get(locationId, code))) {
    const isRepeat = await limits.sameGuess.take(`${guestIp} ${locationId} ${code.toUpperCase()}`);
    if (!isRepeat) return limits.promoGuesses.take(guestIp);
  }
  // Check again: concurrent guesses can all pass the first check before any is counted.
  return limits.promoGuesses.check(guestIp);
}
