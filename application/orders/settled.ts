import { setTimeout as delay } from 'node:timers/promises';
import type { StoredOrder } from '../../domain/orders/order.js';
import { SECOND } from '../../domain/time.js';
import type { Store } from '../../store/store.js';

const WAIT_AT_MOST = 5 * SECOND;

/** An order shows as closed a moment before its workflow has dealt with its money, and let go of it. */
export async function isSettledSoon(store: Store, known: StoredOrder): Promise<boolean> {
  const deadline = Date.now() + WAIT_AT_MOST;
  for (let order = known; order.settledAt === null; order = await store.orders.existing(order.id)) {
    if (Date.now() > deadline) return false;
    await delay(100);
  }
  return true;
}
