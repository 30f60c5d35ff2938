import { identitiesOf, searchKeysIn, type Contact } from '../../domain/guests/contact.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import { isClosed } from '../../domain/orders/status.js';
import type { Actor } from '../../domain/staff/access.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import type { FoundContact } from '../../store/guests/contacts.js';
import { eraseFrom } from './erase-account.js';
import type { Store } from '../../store/store.js';

/** A search by guest reaches this many of the latest orders that match. */
export const MAX_FOUND = 1000;
const ERASED_AT_ONCE = 200;

export interface Guest extends FoundContact {
  orders: number;
}

export async function findContacts(
  store: Store,
  locationId: string,
  query: string,
): Promise<FoundContact[]> {
  const keys = searchKeysIn(query);
  return query && keys.length === 0 ? [] : store.contacts.find(locationId, keys, MAX_FOUND);
}

/** Each guest's details come from their latest order. */
export async function findGuests(
  store: Store,
  locationId: string,
  query: string,
): Promise<Guest[]> {
  const guests = new Map<string, Guest>();
  for (const found of await findContacts(store, locationId, query)) {
    const key = identityOf(found.contact) ?? found.orderId;
    const guest = guests.get(key) ?? { ...found, orders: 0 };
    guests.set(key, { ...guest, orders: guest.orders + 1 });
  }
  return [...guests.values()];
}

/** Erases the guest from all their orders at this location, `order` last so that a retry works. */
export async function eraseGuest(
  store: Store,
  order: StoredOrder,
  by: Actor,
): Promise<Refused | null> {
  const { id, locationId, contactId } = order;
  const contact = await store.contacts.get(contactId);
  if (!contact) return null;
  const identity = identityOf(contact);
  const rounds = await store.orders.getMany(order.check?.rounds ?? []);
  for (;;) {
    const found = identity ? await store.contacts.find(locationId, [identity], ERASED_AT_ONCE) : [];
    const others = await store.orders.getMany(
      found.map(({ orderId }) => orderId).filter((each) => each !== id),
    );
    if (![order, ...rounds, ...others].every(isClosed))
      return refuse('conflict', 'This guest has an open order. Erase them once it is closed.');
    if (others.length === 0) break;
    await eraseFrom(store, others);
  }
  await eraseFrom(
    store,
    [order, ...rounds],
    [{ locationId, by, action: 'guest.erased', subject: id, before: null, after: null }],
  );
  return null;
}

/** The guest's e-mail address, or else their phone number. A name is not unique enough. */
function identityOf(contact: Contact): string | undefined {
  return identitiesOf(contact)[0];
}
