import { z } from 'zod';
import { businessDayOf } from '../../../domain/locations/business-day.js';
import { addDays } from '../../../domain/calendar.js';
import { passes } from '../../../domain/menu/filter.js';
import { encodeCursor } from '../../../platform/page.js';
import { sliceOf } from '../../../platform/page.js';
import { loadShop } from '../../../application/menu/shop.js';
import { anyoneAtLocation, atLocation } from '../../../application/access.js';
import { searchMenu } from '../../../application/menu/menu-search.js';
import { ok, route } from '../../old-route.js';
import { pageOf, pageQuery, shortPageQuery } from '../../../schemas/fields.js';
import {
  dietaryQuery,
  offerSchema,
  publicMenuSchema,
  type OfferView,
} from '../../../schemas/offer.js';

const path = '/v1/locations/{location}/menu';
const POPULAR = { days: 28, dishes: 10 };

const price = z.coerce.number().int().min(0).optional();
const searchQuery = pageQuery.extend({
  q: z.string().trim().max(100).default(''),
  ...dietaryQuery.shape,
  category: z.string().optional(),
  minPrice: price,
  maxPrice: price,
});

export const menuRoutes = [
  route(
    {
      method: 'get',
      path,
      summary: 'Read the menu as guests see it. Send If-None-Match to get a 304',
      access: anyoneAtLocation,
      headers: z.object({ 'if-none-match': z.string().optional() }),
      answer: publicMenuSchema,
    },
    async ({ location, headers }, { store, publicMenus }) => {
      const { json, etag } = publicMenus.render(await loadShop(store, location));
      return {
        // Express would not say 304 to fetch(), which sends no-cache along with any If-None-Match.
        status: headers['if-none-match']?.includes(etag) ? 304 : 200,
        bytes: json,
        headers: { 'Content-Type': 'application/json', 'Cache-Control': 'no-cache', ETag: etag },
      };
    },
  ),

  route(
    {
      method: 'get',
      path: `${path}/search`,
      summary: 'Search and filter the menu',
      access: anyoneAtLocation,
      query: searchQuery,
      answer: pageOf(offerSchema),
    },
    async ({ location, query }, { store, publicMenus }) => {
      const shop = await loadShop(store, location);
      const { items } = publicMenus.render(shop).menu;
      const found = (query.q ? inOrderOf(searchMenu(shop.menu, query.q), items) : items).filter(
        (item) => passes(item, query),
      );
      const start = Number(query.cursor?.[0]) || 0;
      const end = start + query.limit;
      return ok({
        items: found.slice(start, end),
        nextCursor: end < found.length ? encodeCursor(end, '') : null,
      });
    },
  ),

  route(
    {
      method: 'get',
      path: `${path}/popular`,
      summary: `List the ${POPULAR.dishes} dishes that sold best in the last ${POPULAR.days} days, of those available now`,
      access: anyoneAtLocation,
      query: shortPageQuery,
      answer: pageOf(offerSchema),
    },
    async ({ location, query }, { store, publicMenus }) => {
      const today = businessDayOf(location, Date.now());
      const [shop, ids] = await Promise.all([
        loadShop(store, location),
        store.popularity.of(location.id, addDays(today, -POPULAR.days), today),
      ]);
      const items = inOrderOf(ids, publicMenus.render(shop).menu.items).filter(
        (item) => item.available,
      );
      return ok(sliceOf(items.slice(0, POPULAR.dishes), query));
    },
  ),

  route(
    {
      method: 'get',
      path: `${path}/draft/preview`,
      summary: 'Read the draft as guests would see it',
      access: atLocation('manage_menu'),
      answer: publicMenuSchema,
    },
    async ({ location }, { store, publicMenus }) =>
      ok(
        publicMenus.viewOf({
          ...(await loadShop(store, location)),
          menu: await store.menus.getDraft(location.id),
        }),
      ),
  ),
];

function inOrderOf(ids: string[], items: OfferView[]): OfferView[] {
  const byId = new Map(items.map((item) => [item.id, item]));
  return ids.flatMap((id) => byId.get(id) ?? []);
}
