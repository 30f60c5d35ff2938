import type { OrderType } from '../../domain/locations/location.js';
import type { OrderStatus, StoredOrder } from '../../domain/orders/order.js';
import { orderView } from '../../domain/orders/view.js';
import { forbidden, hasRight } from '../../domain/staff/access.js';
import { mapPage, type PageRequest } from '../../platform/page.js';
import type { Filter } from '../../store/mongo/collection.js';
import type { Store } from '../../store/store.js';
import { atLocation } from '../access.js';
import { findContacts } from '../guests/find-guests.js';
import { useCase } from '../use-case.js';

export interface OrderSearch extends PageRequest {
  /** An order number, the reference on a receipt, or else text to find a guest by. */
  q?: string;
  day?: string;
  status?: OrderStatus;
  type?: OrderType;
}

/** Null for a search that is by guest. A reference is often copied with the words before it. */
function orderNamedIn(q: string): Filter<StoredOrder> | null {
  if (/^#?\d{1,5}$/.test(q)) return { number: Number(q.replace('#', '')) };
  const reference = /(?:^|\s)([\da-f]{24})$/.exec(q.toLowerCase())?.[1];
  return reference === undefined ? null : { _id: reference };
}

export const listOrders = useCase(
  atLocation('read_orders'),
  async ({ principal, location }, { store }, search: OrderSearch) => {
    const locationId = location.id;
    const { q, day, status, type } = search;
    if (q && orderNamedIn(q) === null && !hasRight(principal, 'read_contacts'))
      return forbidden('read_contacts');
    const filter = {
      locationId,
      ...(day && { day }),
      ...(status && { status }),
      ...(type && { type }),
      ...(q && (orderNamedIn(q) ?? (await ordersOfGuest(store, locationId, q)))),
    };
    const page = await store.db
      .existingCollection<StoredOrder>('orders')
      .page(filter, { by: 'createdAt', direction: -1 }, search);
    return mapPage(page, (order) => orderView(order, 'staff'));
  },
);

async function ordersOfGuest(
  store: Store,
  locationId: string,
  q: string,
): Promise<Filter<StoredOrder>> {
  return { _id: { $in: (await findContacts(store, locationId, q)).map(({ orderId }) => orderId) } };
}
