import { addDays } from '../../domain/calendar.js';
import { businessDayOf } from '../../domain/locations/business-day.js';
import { findByBarcode } from '../../domain/menu/barcodes.js';
import { passes, type MenuFilter } from '../../domain/menu/filter.js';
import { suggest } from '../../domain/menu/suggestions/suggest.js';
import { refuse } from '../../domain/refusal.js';
import { accountIdOf } from '../../domain/staff/access.js';
import { encodeCursor, sliceOf, type PageRequest } from '../../platform/page.js';
import type { OfferView } from '../../schemas/offer.js';
import { anyoneAtLocation, atLocation } from '../access.js';
import { useCase } from '../use-case.js';
import { searchMenu } from './menu-search.js';
import { loadShop, loadShopOn } from './shop.js';

export const POPULAR = { days: 28, dishes: 10 };

export const readMenu = useCase(
  anyoneAtLocation,
  async ({ location }, { store, publicMenus }, day?: string) =>
    publicMenus.render(await loadShopOn(store, location, day)),
);

export const readBarcode = useCase(
  anyoneAtLocation,
  async ({ location }, { store }, code: string) => {
    const dishes = [...(await store.menus.get(location.id)).entries.dish.values()];
    return (
      findByBarcode(
        dishes.filter(({ hidden }) => !hidden),
        code,
      ) ?? refuse('not_found', 'No dish has this barcode.')
    );
  },
);

export const searchDishes = useCase(
  anyoneAtLocation,
  async ({ location }, { store, publicMenus }, query: PageRequest & MenuFilter & { q: string }) => {
    const shop = await loadShop(store, location);
    const { items } = publicMenus.render(shop).menu;
    const found = (query.q ? inOrderOf(searchMenu(shop.menu, query.q), items) : items).filter(
      (item) => passes(item, query),
    );
    const start = Number(query.cursor?.[0]) || 0;
    const end = start + query.limit;
    return {
      items: found.slice(start, end),
      nextCursor: end < found.length ? encodeCursor(end, '') : null,
    };
  },
);

export const listPopularDishes = useCase(
  anyoneAtLocation,
  async ({ location }, { store, publicMenus }, page: Partial<PageRequest>) => {
    const today = businessDayOf(location, Date.now());
    const [shop, ids] = await Promise.all([
      loadShop(store, location),
      store.popularity.of(location.id, addDays(today, -POPULAR.days), today),
    ]);
    const items = inOrderOf(ids, publicMenus.render(shop).menu.items).filter(
      (item) => item.available,
    );
    return sliceOf(items.slice(0, POPULAR.dishes), page);
  },
);

export const suggestDishes = useCase(
  anyoneAtLocation,
  async (
    { location, principal },
    { store, publicMenus },
    wish: MenuFilter & { items: string[] },
  ) => {
    const accountId = accountIdOf(principal);
    const [shop, everyone, own] = await Promise.all([
      loadShop(store, location),
      store.pastOrders.at(location.id),
      accountId === undefined ? [] : store.pastOrders.of(accountId, location.id),
    ]);
    return suggest(publicMenus.render(shop).menu.items, { everyone, own }, wish);
  },
);

export const previewDraft = useCase(
  atLocation('manage_menu'),
  async ({ location }, { store, publicMenus }) =>
    publicMenus.viewOf({
      ...(await loadShop(store, location)),
      menu: await store.menus.getDraft(location.id),
    }),
);

function inOrderOf(ids: string[], items: OfferView[]): OfferView[] {
  const byId = new Map(items.map((item) => [item.id, item]));
  return ids.flatMap((id) => byId.get(id) ?? []);
}
