import type { Dependencies } from '../../activities/dependencies.js';
import { tellShortOrders } from '../../activities/stock/shortages.js';
import type { Envelope } from '../../domain/integrations/events.js';
import { dishesAffected } from '../../domain/menu/stock-index.js';
import { SECOND } from '../../domain/time.js';
import { withinMs } from '../../platform/temporal.js';
import { loadShop } from '../../application/menu/shop.js';
import { LOW_STOCK_WORKFLOW, TASK_QUEUE } from '../../workflows/contract.js';
import { onlyWhen, type Consumer } from '../consumer.js';

export function stockConsumers({ store, temporal }: Dependencies): Consumer[] {
  async function askGuests({ payload }: Envelope): Promise<void> {
    await tellShortOrders(store, temporal, payload.locationId);
  }

  /** A dish sells out or returns only when stock crosses the amount that one portion needs. */
  async function mayChangeTheMenu(events: Envelope[]): Promise<Envelope[]> {
    const wanted = sinceLastMenu(events.filter(isStockOrMenuNews));
    const ids = [...new Set(wanted.map(({ payload }) => payload.locationId))];
    const menus = new Map(
      await Promise.all(ids.map(async (id) => [id, await store.menus.get(id)] as const)),
    );
    return wanted.filter(({ payload: { locationId, ingredients } }) => {
      const menu = menus.get(locationId);
      return !ingredients || !menu || dishesAffected(menu, ingredients).length > 0;
    });
  }

  async function announceSoldOut(event: Envelope): Promise<void> {
    if (!isStockOrMenuNews(event)) return;
    const { payload } = event;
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

  async function alertStaff({ event_id, payload }: Envelope): Promise<void> {
    await withinMs(temporal, 5 * SECOND, () =>
      temporal.workflow.start(LOW_STOCK_WORKFLOW, {
        workflowId: `low-stock-${event_id}`,
        workflowIdConflictPolicy: 'USE_EXISTING',
        taskQueue: TASK_QUEUE,
        args: [{ id: event_id, locationId: payload.locationId, ingredient: payload.ingredient }],
      }),
    );
  }

  const stream = 'menu-stream';
  return [
    { group: 'shortages', stream, ...onlyWhen(mayCauseShortage, askGuests) },
    { group: 'sold-out', stream, handle: announceSoldOut, sift: mayChangeTheMenu, gatherMs: 200 },
    { group: 'low-stock', stream, ...onlyWhen(isLowStock, alertStaff) },
  ];
}

/** A new menu has every dish reviewed, which covers all of its location's earlier events. */
function sinceLastMenu(events: Envelope[]): Envelope[] {
  const lastMenus = new Map(
    events.flatMap(({ event_type, payload }, index) =>
      event_type === 'menu.published' ? [[payload.locationId, index] as const] : [],
    ),
  );
  return events.filter(({ payload }, index) => index >= (lastMenus.get(payload.locationId) ?? 0));
}

function mayCauseShortage({ event_type, payload }: Envelope): boolean {
  const isOrWasShort = payload.ingredients?.some(
    ({ before, available }) => Math.min(before, available) < 0,
  );
  const isEightySix = event_type === 'menu.availability.changed' && payload.cause === '86';
  return isOrWasShort === true || isEightySix;
}

function isStockOrMenuNews({ event_type }: Envelope): boolean {
  return event_type === 'stock.changed' || event_type === 'menu.published';
}

function isLowStock({ event_type }: Envelope): boolean {
  return event_type === 'stock.low';
}
