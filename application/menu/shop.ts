import { audienceOf, type Actor, type Principal } from '../../domain/staff/access.js';
import { wallTime } from '../../domain/calendar.js';
import type { Basket, PricingContext } from '../../domain/orders/checkout/quote.js';
import type { Location } from '../../domain/locations/location.js';
import type { Shop } from '../../domain/menu/shop.js';
import { ingredientsOf } from '../../domain/menu/stock-index.js';
import { workAhead } from '../kitchen/queue.js';
import type { Store } from '../../store/store.js';
import { withoutLimits } from '../../domain/stock/recipe.js';

/** With `dishIds`, it knows only the stock that those dishes depend on. */
export async function loadShop(
  store: Store,
  location: Location,
  dishIds?: string[],
): Promise<Shop> {
  const now = Date.now();
  const reading = store.menus.get(location.id);
  const [menu, stock, eightySixes, rush] = await Promise.all([
    reading,
    dishIds
      ? reading.then((menu) =>
          store.ingredients.stockBehind(location.id, now, ingredientsOf(menu, dishIds)),
        )
      : store.ingredients.stock(location.id, now),
    store.eightySixes.inForce(location.id, now),
    dishIds ? null : store.kitchen.rushAt(location.id, now),
  ]);
  const wall = wallTime(now, location.timeZone);
  const pausedUntil = rush?.isPaused ? rush.until : undefined;
  return { location, menu, ...stock, eightySixes, now, wall, pausedUntil };
}

export async function loadPricingContext(
  store: Store,
  location: Location,
  { promoCode, lines, override }: Basket,
  caller: Actor | Principal | null,
): Promise<PricingContext> {
  const now = Date.now();
  const [shop, promotion, rush, slotLoads] = await store.db.jointReads.together(() =>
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
  const hasChoice = lines.some(
    ({ item }) => shop.menu.entries.dish.get(item)?.otherStations.length,
  );
  const isForStaff = caller !== null && audienceOf(caller) === 'staff';
  const isPaused = rush?.isPaused === true && !isForStaff;
  const isGuest = caller === null || caller.role === 'guest';
  return {
    ...(override && isForStaff ? overridden(shop) : shop),
    isForStaff,
    promotion,
    rush: rush && { ...rush, isPaused },
    maxItems: isGuest ? location.guestLimits?.maxItems : undefined,
    slotLoads,
    work: await workAhead(store, location, hasChoice),
  };
}

/** Always open, and with no end to its ingredients. What cooks have 86ed or counted down still holds. */
function overridden(shop: Shop): Shop {
  return {
    ...shop,
    location: { ...shop.location, hours: null, holidays: [] },
    available: new Map([...shop.available, ...withoutLimits(shop.pantry.keys())]),
  };
}
