import { businessDayOf } from '../../domain/locations/business-day.js';
import { newLocationCase } from '../../domain/orders/cases.js';
import type { Payment } from '../../domain/orders/checkout/tenders.js';
import type { Location } from '../../domain/locations/location.js';
import type { Order } from '../../domain/orders/order.js';
import { isRefused, type Refused } from '../../domain/refusal.js';
import type { Context } from '../context.js';
import { networkOf } from '../network.js';

interface CardTry {
  location: Location;
  /** Null for staff, who are never slowed. */
  guestIp: string | null;
  payments: Payment[];
}

/**
 * Providers penalise merchants whose checkout is used to test stolen cards. An IP address with
 * about ten more declines than approvals gets one try per 30 seconds, and a case is opened.
 * Approvals offset declines, so that a cafeteria whose guests share an address is not slowed.
 */
export async function slowCardTesting<Paid extends Order>(
  { limits, store }: Context,
  { location, guestIp, payments }: CardTry,
  pay: () => Promise<Paid | Refused>,
): Promise<Paid | Refused> {
  if (guestIp === null || payments.every(({ method }) => method !== 'card')) return pay();
  const key = `${location.id} ${networkOf(guestIp)}`;
  const declines = await limits.declines.count(key);
  const slowed = declines > limits.declines.tries && (await limits.slowedCards.take(key));
  if (slowed) return slowed;

  const outcome = await pay();
  if (!isRefused(outcome)) {
    if (declines > 0 && outcome.status !== 'PAYMENT_PENDING') await limits.declines.giveBack(key);
  } else if (outcome.refusal.code === 'payment_declined' && (await limits.declines.take(key))) {
    const now = Date.now();
    await store.cases.open(
      newLocationCase(location.id, 'card_testing', now, businessDayOf(location, now)),
    );
  }
  return outcome;
}
