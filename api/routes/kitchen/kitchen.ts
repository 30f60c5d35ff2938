import { z } from 'zod';
import { dayOf, spanOfDay } from '../../../domain/calendar.js';
import type { Rush } from '../../../domain/kitchen/rush.js';
import { hasRoom, upcomingSlots } from '../../../domain/kitchen/slots.js';
import { refuseIfClosed } from '../../../domain/locations/opening.js';
import { iso, isoOrNull, MINUTE, SECOND } from '../../../domain/time.js';
import { sliceOf } from '../../../platform/page.js';
import { anyoneAtLocation, atLocation } from '../../../application/access.js';
import { NO_CONTENT, ok, route } from '../../old-route.js';
import { daySchema, pageOf, shortPageQuery, timeSchema } from '../../../schemas/fields.js';

const rushPath = '/v1/locations/{location}/rush';
const access = atLocation('run_service');

const rushFields = {
  isPaused: z.boolean().default(false),
  extraMinutes: z.int().min(0).max(240).default(0),
};
const rushSchema = z.object({ ...rushFields, until: timeSchema.nullable() });
export type RushView = z.infer<typeof rushSchema>;

export const kitchenRoutes = [
  route(
    {
      method: 'get',
      path: rushPath,
      summary: 'See whether ordering is paused or slowed',
      access,
      answer: rushSchema,
    },
    async ({ location }, { store }) =>
      ok(view(await store.kitchen.rushAt(location.id, Date.now()))),
  ),

  route(
    {
      method: 'put',
      path: rushPath,
      summary: "Pause guests' ordering, or add minutes to every promise, for a while",
      access,
      body: z.strictObject({ ...rushFields, forMinutes: z.int().min(1).max(1440).default(30) }),
      answer: rushSchema,
    },
    async ({ location, body: { forMinutes, ...settings } }, { store }) => {
      const rush = { ...settings, until: Date.now() + forMinutes * MINUTE };
      await store.kitchen.setRush(location.id, rush);
      return ok(view(rush));
    },
  ),

  route(
    { method: 'delete', path: rushPath, summary: 'Go back to normal', access },
    async ({ location }, { store }) => {
      await store.kitchen.setRush(location.id, { isPaused: false, extraMinutes: 0, until: 0 });
      return NO_CONTENT;
    },
  ),

  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/slots',
      summary: 'List the times of one day that an order can be scheduled for',
      access: anyoneAtLocation,
      query: shortPageQuery.extend({
        day: daySchema.optional().meta({ description: 'Today by default.' }),
        items: z.coerce.number().int().min(1).default(1),
        prepSeconds: z.coerce.number().int().min(0).max(86_400).default(600),
        travelMinutes: z.coerce
          .number()
          .int()
          .min(0)
          .max(240)
          .default(0)
          .meta({ description: 'For a delivery, which must leave the kitchen so much earlier.' }),
      }),
      answer: pageOf(z.object({ at: timeSchema, available: z.boolean() })),
    },
    async ({ location, query }, { store }) => {
      const now = Date.now();
      const day = query.day ?? dayOf(now, location.timeZone);
      const loads = await store.slots.loadsAt(location, now);
      const { from, to } = spanOfDay(day, location.timeZone);
      const travelMs = query.travelMinutes * MINUTE;
      const times = [
        ...upcomingSlots(
          location,
          Math.max(from, now + query.prepSeconds * SECOND + travelMs),
          now,
        ),
      ].filter(
        (at) =>
          at < to && !refuseIfClosed(location, { from: at - travelMs, to: at - travelMs }, now),
      );
      const items = times.map((at) => ({
        at: iso(at),
        available: hasRoom(location, loads.get(at), query.items),
      }));
      return ok(sliceOf(items, query));
    },
  ),

  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/printers',
      summary: "Ask each station's printer how it is",
      access,
      query: shortPageQuery,
      answer: pageOf(z.object({ station: z.string(), fault: z.string().nullable() })),
    },
    async ({ location, query }, { printers }) => {
      const checks = location.stations.flatMap(({ id, printer }) =>
        printer ? [printers.faultOf(printer).then((fault) => ({ station: id, fault }))] : [],
      );
      return ok(sliceOf(await Promise.all(checks), query));
    },
  ),
];

function view(rush: Rush | null): RushView {
  return { isPaused: false, extraMinutes: 0, ...rush, until: isoOrNull(rush?.until ?? null) };
}
