import { audienceOf, forbidden, may, mayForOrder, type Principal } from '../domain/access.js';
import type { StoredOrder } from '../domain/order/order.js';
import { boardView, orderView, type BoardOrder } from '../domain/order/view.js';
import { refuse, type Refused } from '../domain/refusal.js';
import type { Store } from '../store/store.js';

/** A channel as one reader may see it. */
export type Channel = OrderChannel | { menuOf: string };

export interface OrderChannel {
  snapshot(): Promise<StoredOrder[]>;
  /** Null for an order that does not belong here. */
  view(order: StoredOrder): BoardOrder | null;
}

const TOKEN_NEEDED = refuse('unauthenticated', 'This channel needs a valid token.');

export async function openChannel(
  store: Store,
  name: string,
  principal: Principal | null,
): Promise<Channel | Refused> {
  const [, kind, id = ''] = /^(\w+):(.+)$/.exec(name) ?? [];
  if (kind === 'order') return orderChannel(store, id, principal);
  if (kind !== 'kitchen' && kind !== 'board' && kind !== 'menu') {
    const detail = 'A channel is kitchen:LOCATION, board:LOCATION, menu:LOCATION or order:ID.';
    return refuse('invalid_request', detail, 'channel');
  }

  if (kind === 'kitchen') {
    if (!principal) return TOKEN_NEEDED;
    if (!may(principal, 'read_orders', id)) return forbidden('read_orders');
  }
  if (!(await store.locations.get(id))) return refuse('not_found', `There is no location "${id}".`);
  if (kind === 'menu') return { menuOf: id };
  return {
    snapshot: () => store.orders.openAt(id),
    view(order) {
      if (order.routedAt === null) return null;
      return kind === 'kitchen' ? orderView(order, 'staff') : boardView(order);
    },
  };
}

export function channelsOf(order: { id: string; locationId: string }): string[] {
  return [`order:${order.id}`, `kitchen:${order.locationId}`, `board:${order.locationId}`];
}

/** Its snapshot has the order even once that is closed, so that a late reader learns the ending. */
async function orderChannel(
  store: Store,
  id: string,
  principal: Principal | null,
): Promise<Channel | Refused> {
  if (!principal) return TOKEN_NEEDED;
  const order = await store.orders.get(id);
  if (!order) return refuse('not_found', 'There is no such order.');
  if (!mayForOrder(principal, 'read_orders', order)) return forbidden('read_orders');
  return {
    snapshot: () => store.orders.getMany([id]),
    view: (changed) => orderView(changed, audienceOf(principal)),
  };
}
