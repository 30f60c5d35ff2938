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
  /** An order number, or else text to find a guest by. */
  q?: string;
  day?: string;
  status?: OrderStatus;
  type?: OrderType;
}

/** Null for a search that is by guest. */
function numberIn(q: string): number | null {
  return /^#?\d{1,5}$/.test(q) ? Number(q.replace('#', '')) : null;
}

export const listOrders = useCase(
  atLocation('read_orders'),
  async ({ principal, location }, { store }, search: OrderSearch) => {
    const locationId = location.id;
    const { q, day, status, type } = search;
    if (q && numberIn(q) === null && !hasRight(principal, 'read_contacts'))
      return forbidden('read_contacts');
    const filter = {
      locationId,
      ...(day && { day }),
      ...(status && { status }),
      ...(type && { type }),
      ...(q && (await matching(store, locationId, q))),
    };
    const page = await store.db
      .existingCollection<StoredOrder>('orders')
      .page(filter, { by: 'createdAt', direction: -1 }, search);
    return mapPage(page, (order) => orderView(order, 'staff'));
  },
);

async function matching(store: Store, locationId: string, q: string): Promise<Filter<StoredOrder>> {
  const number = numberIn(q);
  if (number !== null) return { number };
  return { _id: { $in: (await findContacts(store, locationId, q)).map(({ orderId }) => orderId) } };
}
