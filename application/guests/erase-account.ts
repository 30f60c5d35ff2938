import type { AuditEntry } from '../../domain/staff/audit.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import { isClosed } from '../../domain/orders/status.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import type { Store } from '../../store/store.js';

const ORDER_IS_OPEN = refuse(
  'conflict',
  'You have an open order. Erase your account once that is collected or cancelled.',
);

/** The account is erased last, so that the guest can retry after a partial failure. */
export async function eraseAccount(
  store: Store,
  accountId: string,
  forgetCards: () => Promise<void>,
): Promise<Refused | null> {
  if ((await store.orders.openOf(accountId)).length > 0) return ORDER_IS_OPEN;
  for await (const orders of store.orders.allOf(accountId)) {
    // Another device may have checked out in the meantime.
    if (!orders.every(isClosed)) return ORDER_IS_OPEN;
    await eraseFrom(store, orders);
  }
  await forgetCards();
  await store.valueAccounts.unlinkAll(accountId);
  await store.db.transaction((session) => store.accounts.erase(accountId, session));
  return null;
}

export function eraseFrom(
  store: Store,
  orders: StoredOrder[],
  audit: AuditEntry[] = [],
): Promise<void> {
  const orderIds = orders.map(({ id }) => id);
  const contactIds = orders.map(({ contactId }) => contactId);
  return store.db.transaction(async (session) => {
    await store.contacts.erase(contactIds, session);
    await store.orders.eraseGuest(orderIds, session);
    await store.notifications.eraseGuest(orderIds, session);
    await store.pushSubscriptions.erase(orderIds, session);
    await store.promotions.eraseGuest(orderIds, session);
    await store.audit.append(audit, session);
  });
}
