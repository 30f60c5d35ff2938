import { z } from 'zod';
import { endOfBusinessDay, type Clock } from '../../../domain/locations/business-day.js';
import type { EightySix } from '../../../domain/menu/eighty-six.js';
import { allGroupsOf, type Menu } from '../../../domain/menu/menu.js';
import { refuse } from '../../../domain/refusal.js';
import { HOUR, iso, isoOrNull } from '../../../domain/time.js';
import { pageThrough } from '../../../platform/page.js';
import { atLocation } from '../../../application/access.js';
import { setMenuTimer } from '../../../application/menu/menu-timer.js';
import { NO_CONTENT, ok, route, saved, type Route } from '../../old-route.js';
import {
  actorSchema,
  noteSchema,
  nullable,
  pageOf,
  pageQuery,
  timeSchema,
} from '../../../schemas/fields.js';

const access = atLocation('eighty_six');

const bodySchema = z.strictObject({
  reason: nullable(noteSchema),
  keepOrders: z.boolean().default(false).meta({
    description:
      'The orders that have it already can still be made. Otherwise their guests are asked to swap, drop or cancel.',
  }),
  until: z
    .union([z.enum(['hour', 'day', 'lifted']), timeSchema])
    .default('hour')
    .meta({ description: 'An hour from now, the end of the day, until lifted, or a time.' }),
});
const answer = z
  .object({
    kind: z.enum(['item', 'option']),
    id: z.string(),
    reason: z.string().nullable(),
    keepOrders: z.boolean(),
    by: actorSchema,
    at: timeSchema,
    until: timeSchema.nullable(),
  })
  .meta({ id: 'EightySix' });

export type EightySixView = z.infer<typeof answer>;

export const eightySixRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/86',
      summary: 'List what is 86ed',
      access,
      query: pageQuery,
      answer: pageOf(answer),
    },
    async ({ location, query }, { store }) => {
      const entries = await store.eightySixes.inForce(location.id, Date.now());
      return ok(
        pageThrough(
          new Map(entries.map((entry) => [`${entry.kind}:${entry.id}`, view(entry)])),
          query,
        ),
      );
    },
  ),
  ...routesFor('item', 'a dish', (menu, id) => menu.entries.dish.has(id)),
  ...routesFor('option', 'an option on every dish', (menu, id) =>
    [...menu.entries.dish.values()].some((dish) =>
      allGroupsOf(menu, dish).some(({ options }) => options.some((option) => option.id === id)),
    ),
  ),
];

function routesFor(
  kind: EightySix['kind'],
  what: string,
  exists: (menu: Menu, id: string) => boolean,
): Route[] {
  const path = `/v1/locations/{location}/86/${kind}s/{id}` as const;
  const among = (entries: EightySix[], id: string): EightySix | undefined =>
    entries.find((entry) => entry.kind === kind && entry.id === id);

  return [
    route(
      { method: 'get', path, summary: `Read the 86 of ${what}`, access, answer },
      async ({ location, params }, { store }) => {
        const entry = among(await store.eightySixes.inForce(location.id, Date.now()), params.id);
        return entry ? ok(view(entry)) : refuse('not_found', 'This is not 86ed.');
      },
    ),

    route(
      {
        method: 'put',
        path,
        summary: `86 ${what}`,
        access,
        body: bodySchema,
        answer,
        statuses: [200, 201],
      },
      async ({ location, by, params: { id }, body }, { store, temporal }) => {
        if (!exists(await store.menus.get(location.id), id))
          return refuse('not_found', `"${id}" is not on the menu.`);
        const at = Date.now();
        const until = endOf(body.until, at, location);
        if (until !== null && until <= at)
          return refuse('invalid_request', 'That time has passed.', 'until');

        const isNew = !among(await store.eightySixes.inForce(location.id, at), id);
        const entry = { kind, id, reason: body.reason, keepOrders: body.keepOrders, by, at, until };
        await store.eightySixes.put(location.id, entry);
        if (until !== null) await setMenuTimer(temporal, location.id, until);
        return saved(view(entry), isNew);
      },
    ),

    route(
      { method: 'delete', path, summary: `Lift the 86 of ${what}`, access },
      async ({ location, params }, { store }) => {
        await store.eightySixes.lift(location.id, { kind, id: params.id });
        return NO_CONTENT;
      },
    ),
  ];
}

function endOf(until: string, now: number, clock: Clock): number | null {
  if (until === 'lifted') return null;
  if (until === 'hour') return now + HOUR;
  return until === 'day' ? endOfBusinessDay(clock, now) : Date.parse(until);
}

function view(entry: EightySix): EightySixView {
  return { ...entry, at: iso(entry.at), until: isoOrNull(entry.until) };
}
