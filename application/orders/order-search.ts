import type { OrderType } from '../../domain/locations/location.js';
import type { OrderStatus, StoredOrder } from '../../domain/orders/order.js';
import type { Filter } from '../../store/mongo/collection.js';
import { findContacts } from '../guests/find-guests.js';
import type { Page, PageRequest } from '../../platform/page.js';
import type { Store } from '../../store/store.js';

export interface OrderSearch extends PageRequest {
  /** An order's number, or else its guest. */
  q?: string;
  day?: string;
  status?: OrderStatus;
  type?: OrderType;
}

/** Null for a search that is by guest. */
export function numberIn(q: string): number | null {
  return /^#?\d{1,5}$/.test(q) ? Number(q.replace('#', '')) : null;
}

export async function searchOrders(
  store: Store,
  locationId: string,
  search: OrderSearch,
): Promise<Page<StoredOrder>> {
  const { q, day, status, type } = search;
  const filter = {
    locationId,
    ...(day && { day }),
    ...(status && { status }),
    ...(type && { type }),
    ...(q && (await matching(store, locationId, q))),
  };
  return store.db
    .existingCollection<StoredOrder>('orders')
    .page(filter, { by: 'createdAt', direction: -1 }, search);
}

async function matching(store: Store, locationId: string, q: string): Promise<Filter<StoredOrder>> {
  const number = numberIn(q);
  if (number !== null) return { number };
  return { _id: { $in: (await findContacts(store, locationId, q)).map(({ orderId }) => orderId) } };
}
