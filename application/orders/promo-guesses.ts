import type { Refused } from '../../domain/refusal.js';
import type { Context } from '../context.js';

/**
 * Counts the different unknown codes that an address tries. Past the limit a real code is refused
 * too, or the answers would still tell the two apart.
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
  // Guesses that were sent all at once have passed the first check together.
  return limits.promoGuesses.check(guestIp);
}
