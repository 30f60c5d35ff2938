import type { Contact } from '../../domain/guests/contact.js';
import type { Location } from '../../domain/locations/location.js';
import type { Order } from '../../domain/orders/order.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { jobFor } from '../../providers/delivery/courier.js';
import { newId } from '../../store/mongo/ids.js';
import type { Context } from '../context.js';

/**
 * Asks DoorDash, before any card is held, whether it would carry an order. If it does not answer,
 * the order goes ahead: a booking that fails later is put to the staff.
 */
export async function refuseUnlessCarried(
  { doorDash, log }: Pick<Context, 'doorDash' | 'log'>,
  location: Location,
  order: Pick<Order, 'delivery' | 'lines' | 'currency' | 'totals' | 'promisedAt'>,
  dropoff: Contact,
): Promise<Refused | null> {
  if (!doorDash || order.delivery?.service !== 'doordash') return null;
  const job = jobFor(newId(), { ...order, number: 0 }, location, {
    dropoff,
    pickupAt: order.promisedAt,
  });
  const reason = await doorDash.quote(job).catch((error: unknown) => {
    log.warn({ err: error }, 'DoorDash gave no quote');
    return null;
  });
  if (reason === null) return null;
  log.info({ reason, locationId: location.id }, 'DoorDash would not carry an order');
  return reason === 'invalid_dropoff_phone_number'
    ? refuse('invalid_request', 'The courier cannot call this number. Check it.', 'customer.phone')
    : refuse('outside_delivery_zone', 'No courier can take this order to that address.', 'address');
}
