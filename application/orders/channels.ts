import type { StoredOrder } from '../../domain/orders/order.js';
import { boardView, orderView, type BoardOrder } from '../../domain/orders/view.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import {
  ACCOUNT_NEEDED,
  accountIdOf,
  audienceOf,
  forbidden,
  may,
  mayForOrder,
  type Principal,
} from '../../domain/staff/access.js';
import { isOverForGuests } from '../../domain/tables/check.js';
import { checkView, type CheckView } from '../../domain/tables/view.js';
import type { Store } from '../../store/store.js';
import { phrase } from '../../domain/language/phrase.js';
import type { LiveContext } from '../context.js';

/** A channel as one reader may see it. */
export type Channel = OrderChannel | CheckChannel | { menuOf: string };

export type CheckChannel = OrderChannel<CheckView> & { isOfChecks: true };

export interface OrderChannel<View = BoardOrder> {
  /** Its name in the hub, where that is not the name that the reader gave. */
  topic?: string;
  snapshot(): Promise<StoredOrder[]>;
  /** Null for an order that does not belong here. */
  view(order: StoredOrder): View | null;
}

export type OrderKeys = Pick<StoredOrder, 'id' | 'locationId' | 'accountId'>;

const TOKEN_NEEDED = refuse('unauthenticated', 'This channel needs a valid token.');

export async function openChannel(
  { store }: LiveContext,
  name: string,
  principal: Principal | null,
): Promise<Channel | Refused> {
  if (name === 'my-orders') return accountChannel(store, principal);
  const [, kind, id = ''] = /^(\w+):(.+)$/.exec(name) ?? [];
  if (kind === 'order') return orderChannel(store, id, principal);
  if (!['kitchen', 'floor', 'board', 'menu'].includes(kind ?? '')) {
    const detail =
      'A channel is kitchen:LOCATION, floor:LOCATION, board:LOCATION, menu:LOCATION, order:ID or my-orders.';
    return refuse('invalid_request', detail, 'channel');
  }

  if (kind === 'kitchen' || kind === 'floor') {
    if (!principal) return TOKEN_NEEDED;
    if (!may(principal, 'read_orders', id)) return forbidden('read_orders');
  }
  if (!(await store.locations.get(id)))
    return refuse('not_found', phrase('There is no location "{id}".', { id }));
  if (kind === 'menu') return { menuOf: id };
  if (kind === 'floor')
    return {
      isOfChecks: true,
      snapshot: () => store.checks.openAt(id),
      view: (order) => (order.check ? checkView(order, 'staff') : null),
    };
  return {
    snapshot: () => store.orders.openAt(id),
    view(order) {
      if (order.routedAt === null || order.load) return null;
      if (kind === 'kitchen') return orderView(order, 'staff');
      // Nobody collects a round: its waiter brings it.
      return order.round ? null : boardView(order);
    },
  };
}

export function topicsOf({ id, locationId, accountId }: OrderKeys): string[] {
  const topics = [
    `order:${id}`,
    ...['kitchen', 'floor', 'board'].map((kind) => `${kind}:${locationId}`),
  ];
  return accountId ? [...topics, `account:${accountId}`] : topics;
}

function accountChannel(store: Store, principal: Principal | null): Channel | Refused {
  if (!principal) return TOKEN_NEEDED;
  const accountId = accountIdOf(principal);
  if (accountId === undefined) return ACCOUNT_NEEDED;
  return {
    topic: `account:${accountId}`,
    snapshot: () => store.orders.openOf(accountId),
    view: (order) => orderView(order, 'guest'),
  };
}

/** The snapshot includes the order even once closed, so that a late reader sees its final state. */
async function orderChannel(
  store: Store,
  id: string,
  principal: Principal | null,
): Promise<Channel | Refused> {
  if (!principal) return TOKEN_NEEDED;
  const order = await store.orders.get(id);
  if (!order) return refuse('not_found', 'There is no such order.');
  if (!mayForOrder(principal, 'read_orders', order)) return forbidden('read_orders');
  if (principal.role === 'guest' && isOverForGuests(order, Date.now())) return TOKEN_NEEDED;
  return {
    snapshot: () => store.orders.getMany([id]),
    view: (changed) => orderView(changed, audienceOf(principal)),
  };
}
