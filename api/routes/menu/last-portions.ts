import { z } from 'zod';
import { endOfBusinessDay } from '../../../domain/locations/business-day.js';
import { refuse } from '../../../domain/refusal.js';
import { iso } from '../../../domain/time.js';
import { mapPage, pageThrough } from '../../../platform/page.js';
import { atLocation } from '../../../application/access.js';
import { setMenuTimer } from '../../../application/menu/menu-timer.js';
import { NO_CONTENT, ok, route, saved } from '../../old-route.js';
import { pageOf, pageQuery, timeSchema } from '../../../schemas/fields.js';
import { quantitySchema } from '../../../schemas/stock.js';

const path = '/v1/locations/{location}/portions/{item}';
const access = atLocation('eighty_six');
const answer = z.object({ left: z.int(), until: timeSchema });

const listed = answer.extend({ item: z.string() });

export type PortionsView = z.infer<typeof listed>;

export const lastPortionRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/portions',
      summary: 'List the dishes whose last portions are being counted',
      access,
      query: pageQuery,
      answer: pageOf(listed),
    },
    async ({ location, query }, { store }) => {
      const counted = await store.lastPortions.all(location.id, Date.now());
      return ok(
        mapPage(pageThrough(counted, query), (each) => ({ ...each, until: iso(each.until) })),
      );
    },
  ),

  route(
    { method: 'get', path, summary: 'Read how many of a dish are left today', access, answer },
    async ({ location, params }, { store }) => {
      const portions = await store.lastPortions.get(location.id, params.item, Date.now());
      return portions
        ? ok({ ...portions, until: iso(portions.until) })
        : refuse('not_found', 'This dish is not being counted.');
    },
  ),

  route(
    {
      method: 'put',
      changing: ['left'],
      path,
      summary: 'Say how many more of a dish can be sold today. It needs no recipe',
      access,
      body: z.strictObject({ left: quantitySchema }),
      answer,
      statuses: [200, 201],
    },
    async (
      { location: { id, ...clock }, by, params: { item }, body: { left } },
      { store, temporal },
    ) => {
      const dish = (await store.menus.get(id)).entries.dish.get(item);
      if (!dish) return refuse('not_found', `"${item}" is not on the menu.`);
      const now = Date.now();
      const until = endOfBusinessDay(clock, now);
      const isNew = !(await store.lastPortions.get(id, item, now));
      await store.lastPortions.set(id, dish, { left, until }, by);
      await setMenuTimer(temporal, id, until);
      return saved({ left, until: iso(until) }, isNew);
    },
  ),

  route(
    { method: 'delete', path, summary: 'Stop counting the portions of a dish', access },
    async ({ location, params }, { store }) => {
      await store.lastPortions.lift(location.id, params.item);
      return NO_CONTENT;
    },
  ),
];
