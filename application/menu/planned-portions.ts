import { businessDayOf, endOfBusinessDay } from '../../domain/locations/business-day.js';
import { planOn, portionsLeft, type PlannedPortions } from '../../domain/menu/cycle.js';
import type { Shop } from '../../domain/menu/shop.js';
import { SYSTEM, type Actor } from '../../domain/staff/access.js';
import type { Store } from '../../store/store.js';

/** Sets today's counters to what is planned, less what is ordered already. Only a person overrules a count. */
export async function countDown(
  store: Store,
  { location, menu, day, now }: Pick<Shop, 'location' | 'menu' | 'day' | 'now'>,
  planned: PlannedPortions[],
  by: Actor,
): Promise<void> {
  const until = endOfBusinessDay(location, now);
  for (const [item, left] of portionsLeft(
    planned,
    await store.menuCycles.booked(location.id, day),
  )) {
    const dish = menu.entries.dish.get(item);
    if (dish)
      await store.lastPortions.set(location.id, dish, { left, until }, by, {
        unlessCounting: by === SYSTEM,
      });
  }
}

/** Adds what is left of the planned portions, if `dueAt` is on a later day that has any. */
export async function withPortionsOf(
  store: Store,
  shop: Shop,
  dueAt: number | null,
): Promise<Shop> {
  const day = dueAt === null ? shop.day : businessDayOf(shop.location, dueAt);
  const { portions } = planOn(shop.cycle, day);
  if (day <= shop.day || portions.length === 0) return shop;
  return {
    ...shop,
    laterPortions: portionsLeft(portions, await store.menuCycles.booked(shop.location.id, day)),
  };
}
