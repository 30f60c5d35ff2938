import type { ClientSession } from 'mongoose';
import { SYSTEM, type Actor } from '../../domain/staff/access.js';
import { dayOf } from '../../domain/calendar.js';
import type { Location } from '../../domain/locations/location.js';
import { approve, dated, stop } from '../../domain/purchasing/decide.js';
import { newDraft, planDrafts, type Occasion, type Plan } from '../../domain/purchasing/draft.js';
import { PURCHASING_LIMITS } from '../../domain/purchasing/limits.js';
import type { PurchaseOrder } from '../../domain/purchasing/purchase-order.js';
import { daysToForecast, reorderPoints, type Outlook } from '../../domain/purchasing/reorder.js';
import { isRefused } from '../../domain/refusal.js';
import { loadDemand } from '../stock/demand.js';
import { newId } from '../../store/mongo/ids.js';
import type { Store } from '../../store/store.js';
import { pageThrough, type PageRequest } from '../../platform/page.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';
import { tellPurchase } from './purchase-news.js';
import { toStore } from '../../domain/language/stored.js';

const access = atLocation('manage_stock');

export const listReorderPoints = useCase(
  access,
  async ({ location }, { store }, query: PageRequest & { low: boolean }) => {
    const forecast = await loadForecast(store, location, Date.now());
    const open = await store.purchaseOrders.open(location.id);
    const pantry = await store.ingredients.pantry(location.id);
    const points = reorderPoints({ ...forecast, pantry }, open)
      .filter(({ packs }) => packs > 0 || !query.low)
      .map((point) => [point.ingredient.id, point] as const);
    const page = pageThrough(new Map(points), query);
    return { page, daysOfHistory: forecast.demand.daysOfHistory };
  },
);

export const reorderNow = useCase(access, async ({ location, by }, context) => {
  const orders = await reorder(context.store, location, by, Date.now());
  await Promise.all(orders.map((order) => tellPurchase(context, order)));
  return orders;
});

/** All of an outlook but the stock, which changes from one moment to the next. */
async function loadForecast(
  store: Store,
  location: Location,
  now: number,
): Promise<Omit<Outlook, 'pantry'>> {
  const { id, timeZone } = location;
  const suppliers = await store.suppliers.all(id);
  const demand = await loadDemand(store, location, dayOf(now, timeZone), daysToForecast(suppliers));
  return { suppliers, demand, now, timeZone };
}

/** Orders what is low and not on order, so a repeat orders nothing. Gives the orders it changed. */
export async function reorder(
  store: Store,
  location: Location,
  by: Actor,
  now: number,
): Promise<PurchaseOrder[]> {
  const { purchaseOrders, ingredients } = store;
  const forecast = await loadForecast(store, location, now);

  return purchaseOrders.inTurn(location.id, async (session) => {
    // Read sequentially, or goods received just now could show as neither in stock nor on order.
    const pantry = await ingredients.pantry(location.id);
    const open = await purchaseOrders.open(location.id, session);
    const declined =
      by.role === 'system' ? await purchaseOrders.declined(location.id, now, session) : [];

    const changed: PurchaseOrder[] = [];
    for (const plan of planDrafts({ ...forecast, pantry }, open, declined)) {
      const isFull = open.length + changed.length >= PURCHASING_LIMITS.openOrdersPerLocation;
      if (!plan.waiting && (plan.lines.length === 0 || isFull)) continue;
      const order = await carryOut(store, plan, { location, by, now }, session);
      if (order.version !== plan.waiting?.version) changed.push(order);
    }
    return changed;
  });
}

async function carryOut(
  { purchaseOrders }: Store,
  { supplier, waiting, lines }: Plan,
  occasion: Occasion,
  session: ClientSession,
): Promise<PurchaseOrder> {
  const { location, by, now } = occasion;
  if (waiting && lines.length === 0) {
    const dropped = stop(waiting, toStore('Nothing on it is needed any more.'), {
      by: SYSTEM,
      now,
    });
    return purchaseOrders.write(waiting, dropped, SYSTEM, session);
  }

  const number = await purchaseOrders.nextNumber(location.id, session);
  const contents = { lines, note: null, fingerprint: null };
  const fresh = newDraft({ id: newId(), number, automatic: true }, supplier, contents, occasion);
  const wanted = waiting ? dated({ ...waiting, supplier: fresh.supplier, lines }, occasion) : fresh;
  const draft = await purchaseOrders.write(waiting ?? null, wanted, by, session);

  const room = await purchaseOrders.roomAt(location.id, supplier, now, session);
  const approved = approve(draft, { room }, { ...occasion, by: SYSTEM });
  return isRefused(approved) ? draft : purchaseOrders.write(draft, approved, SYSTEM, session);
}
