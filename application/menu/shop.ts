import { businessDayOf, LATEST_DAY_END } from '../../domain/locations/business-day.js';
import { planOn, type PlannedPortions } from '../../domain/menu/cycle.js';
import type { Menu } from '../../domain/menu/menu.js';
import { audienceOf, SYSTEM, type Actor, type Principal } from '../../domain/staff/access.js';
import { instantOf, wallTime } from '../../domain/calendar.js';
import {
  asOf,
  dueAtOf,
  type Basket,
  type PricingContext,
} from '../../domain/orders/checkout/quote.js';
import type { Location } from '../../domain/locations/location.js';
import { priceGroupsOf, type Shop } from '../../domain/menu/shop.js';
import { ingredientsOf } from '../../domain/menu/stock-index.js';
import { counterOf } from '../../domain/stock/last-portions.js';
import type { Stock } from '../../store/stock/ingredients.js';
import { workAhead } from '../kitchen/queue.js';
import type { Store } from '../../store/store.js';
import { withoutLimits } from '../../domain/stock/recipe.js';
import { countDown, withPortionsOf } from './planned-portions.js';

/** With `dishIds`, it knows only the stock that those dishes depend on. */
export async function loadShop(
  store: Store,
  location: Location,
  dishIds?: string[],
): Promise<Shop> {
  const now = Date.now();
  const reading = store.menus.get(location.id);
  const stockFor = (menu: Menu): Promise<Stock> =>
    dishIds
      ? store.ingredients.stockBehind(location.id, now, ingredientsOf(menu, dishIds))
      : store.ingredients.stock(location.id, now);
  const [menu, stock, cycle, eightySixes, rush] = await Promise.all([
    reading,
    reading.then(stockFor),
    store.menuCycles.get(location.id),
    store.eightySixes.inForce(location.id, now),
    dishIds ? null : store.kitchen.rushAt(location.id, now),
  ]);
  const wall = wallTime(now, location.timeZone);
  const pausedUntil = rush?.isPaused ? rush.until : undefined;
  const day = businessDayOf(location, now);
  const shop = { location, menu, ...stock, cycle, eightySixes, now, day, wall, pausedUntil };

  // The first to look on each day starts the counters of its planned portions.
  const isUncounted = ({ item }: PlannedPortions): boolean =>
    menu.entries.dish.has(item) &&
    !stock.available.has(counterOf(item)) &&
    (!dishIds || ingredientsOf(menu, dishIds).includes(counterOf(item)));
  const uncounted = planOn(cycle, day).portions.filter(isUncounted);
  if (uncounted.length === 0) return shop;
  await countDown(store, shop, uncounted, SYSTEM);
  return { ...shop, ...(await stockFor(menu)) };
}

/** The shop that a guest meets who orders for some time on that day. */
export async function loadShopOn(store: Store, location: Location, day?: string): Promise<Shop> {
  const shop = await loadShop(store, location);
  if (day === undefined || day === shop.day) return shop;
  const noon = instantOf(day, LATEST_DAY_END, location.timeZone);
  const later = asOf(await withPortionsOf(store, shop, noon), noon);
  return { ...later, day, wall: wallTime(noon, location.timeZone), isWholeDay: true };
}

export async function loadPricingContext(
  store: Store,
  location: Location,
  { promoCode, lines, override, group, scheduledFor }: Basket,
  caller: Actor | Principal | null,
): Promise<PricingContext> {
  const now = Date.now();
  const [today, promotion, rush, slotLoads] = await store.db.jointReads.together(() =>
    Promise.all([
      loadShop(
        store,
        location,
        lines.map(({ item }) => item),
      ),
      promoCode === undefined ? null : store.promotions.get(location.id, promoCode),
      store.kitchen.rushAt(location.id, now),
      store.slots.loadsAt(location, now),
    ]),
  );
  const shop = await withPortionsOf(store, today, dueAtOf({ scheduledFor }));
  const hasChoice = lines.some(
    ({ item }) => shop.menu.entries.dish.get(item)?.otherStations.length,
  );
  const isForStaff = caller !== null && audienceOf(caller) === 'staff';
  const isPaused = rush?.isPaused === true && !isForStaff;
  const isGuest = caller === null || caller.role === 'guest';
  return {
    ...(override && isForStaff ? overridden(shop) : shop),
    isForStaff,
    group: isForStaff ? group : await groupOfHolder(store, shop, caller),
    promotion,
    rush: rush && { ...rush, isPaused },
    maxItems: isGuest ? location.guestLimits?.maxItems : undefined,
    slotLoads,
    work: await workAhead(store, location, hasChoice),
  };
}

/** A signed-in guest has the prices of their badge's group, however they pay. */
async function groupOfHolder(
  store: Store,
  { menu, location }: Shop,
  caller: Actor | Principal | null,
): Promise<string | undefined> {
  if (!caller || !('accountId' in caller) || priceGroupsOf(menu).length === 0) return undefined;
  const badges = await store.valueAccounts.heldBy(caller.accountId, location);
  return badges.find(({ terms }) => terms.group && !terms.isBlocked)?.terms.group;
}

/** Always open, and with no end to its ingredients. What cooks have 86ed or counted down still holds. */
function overridden(shop: Shop): Shop {
  return {
    ...shop,
    location: { ...shop.location, hours: null, holidays: [] },
    available: new Map([...shop.available, ...withoutLimits(shop.pantry.keys())]),
  };
}
