import type { Dependencies } from '../activities/dependencies.js';
import { tellShortOrders } from '../activities/shortages.js';
import type { Envelope } from '../domain/events.js';
import { dishesAffected } from '../domain/menu/stock-index.js';
import { SECOND } from '../domain/time.js';
import { withinMs } from '../platform/temporal.js';
import { loadShop } from '../store/shop.js';
import { LOW_STOCK_WORKFLOW, TASK_QUEUE } from '../workflows/contract.js';
import type { Consumer } from './consumer.js';

export function stockConsumers({ store, temporal }: Dependencies): Consumer[] {
  async function askGuests({ event_type, payload }: Envelope): Promise<void> {
    const isOrWasShort = payload.ingredients?.some(
      ({ before, available }) => Math.min(before, available) < 0,
    );
    const isEightySix = event_type === 'menu.availability.changed' && payload.cause === '86';
    if (isOrWasShort === true || isEightySix)
      await tellShortOrders(store, temporal, payload.locationId);
  }

  async function announceSoldOut({ event_type, payload }: Envelope): Promise<void> {
    if (event_type !== 'stock.changed' && event_type !== 'menu.published') return;
    const menu = await store.menus.get(payload.locationId);
    const dishes = payload.ingredients
      ? dishesAffected(menu, payload.ingredients)
      : [...menu.entries.dish.values()];
    if (dishes.length === 0) return;
    const location = await store.locations.ofOrder(payload);
    await store.soldOut.review(
      location.id,
      dishes.map(({ id }) => id),
      () => loadShop(store, location),
    );
  }

  async function alertStaff({ event_id, event_type, payload }: Envelope): Promise<void> {
    if (event_type !== 'stock.low') return;
    await withinMs(temporal, 5 * SECOND, () =>
      temporal.workflow.start(LOW_STOCK_WORKFLOW, {
        workflowId: `low-stock-${event_id}`,
        workflowIdConflictPolicy: 'USE_EXISTING',
        taskQueue: TASK_QUEUE,
        args: [{ id: event_id, locationId: payload.locationId, ingredient: payload.ingredient }],
      }),
    );
  }

  return [
    { group: 'shortages', stream: 'menu-stream', handle: askGuests },
    { group: 'sold-out', stream: 'menu-stream', handle: announceSoldOut },
    { group: 'low-stock', stream: 'menu-stream', handle: alertStaff },
  ];
}
