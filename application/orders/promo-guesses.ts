import type { Refused } from '../../domain/refusal.js';
import type { Context } from '../context.js';
import { guestAt } from '../network.js';
import type { Location } from '../../domain/locations/location.js';

/**
 * Counts the distinct unknown codes that an IP address tries. Past the limit, valid codes are
 * refused too, or the response would still reveal which codes exist.
 */
export async function limitPromoGuesses(
  { store, limits }: Context,
  guestIp: string | null,
  location: Location,
  code: string | undefined,
): Promise<Refused | null> {
  if (guestIp === null || code === undefined) return null;
  const guest = guestAt(location, guestIp);
  const limited = await limits.promoGuesses.check(guest);
  if (limited) return limited;

  if (!(await store.promotions.get(location.id, code))) {
    const isRepeat = await limits.sameGuess.take(`${guestIp} ${location.id} ${code.toUpperCase()}`);
    if (!isRepeat) return limits.promoGuesses.take(guest);
  }
  // Check again: concurrent guesses can all pass the first check before any is counted.
  return limits.promoGuesses.check(guest);
}
