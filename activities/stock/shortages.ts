import type { Client } from '@temporalio/client';
import type { Order, ShortLine } from '../../domain/orders/order.js';
import { isSameShortage, type ShortageNews } from '../../domain/orders/shortage.js';
import { findShortages } from '../../domain/stock/shortages.js';
import { SECOND } from '../../domain/time.js';
import { hasEnded, withinMs } from '../../platform/temporal.js';
import type { Store } from '../../store/store.js';
import { stockNews, workflowIdOf } from '../../workflows/contract.js';
import type { Dependencies, OrderRef } from '../dependencies.js';

export interface ShortageActivities {
  findShortage: (order: OrderRef) => Promise<ShortageNews>;
  /**
   * Catches shortages that no event reported, because Redis was down or an order was placed just as
   * its dish ran out.
   */
  reviewShortages: () => Promise<void>;
}

export function shortageActivities({ store, temporal }: Dependencies): ShortageActivities {
  return {
    async findShortage(ref) {
      const [{ found }, { decideWithinSeconds }] = await Promise.all([
        survey(store, ref.locationId),
        store.locations.ofOrder(ref),
      ]);
      return { lines: found.get(ref.orderId) ?? [], decideWithinSeconds };
    },

    async reviewShortages() {
      const ids = await Promise.all([
        store.stockLedger.locationsThatAreShort(),
        store.eightySixes.locations(),
      ]);
      for (const locationId of new Set(ids.flat()))
        await tellShortOrders(store, temporal, locationId);
    },
  };
}

/** Signals each open order whose actual shortage differs from the one recorded on it. */
export async function tellShortOrders(
  store: Store,
  temporal: Client,
  locationId: string,
): Promise<void> {
  const { orders, found } = await survey(store, locationId);
  for (const { id, shortage } of orders) {
    if (isSameShortage(found.get(id) ?? [], shortage?.lines ?? [])) continue;
    try {
      await withinMs(temporal, 5 * SECOND, () =>
        temporal.workflow.getHandle(workflowIdOf(id)).signal(stockNews),
      );
    } catch (error) {
      if (!hasEnded(error)) throw error;
    }
  }
}

async function survey(
  store: Store,
  locationId: string,
): Promise<{ orders: Order[]; found: Map<string, ShortLine[]> }> {
  const [orders, short, eightySixes] = await Promise.all([
    store.orders.openAt(locationId),
    store.ingredients.short(locationId),
    store.eightySixes.inForce(locationId, Date.now()),
  ]);
  return { orders, found: findShortages(orders, short, eightySixes) };
}
