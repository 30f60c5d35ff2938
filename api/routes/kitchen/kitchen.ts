import { z } from 'zod';
import type { Rush } from '../../../domain/kitchen/rush.js';
import { isoOrNull } from '../../../domain/time.js';
import { daySchema, pageOf, shortPageQuery, timeSchema } from '../../../schemas/fields.js';
import { checkPrinters } from '../../../application/kitchen/printers.js';
import { endRush, readRush, startRush } from '../../../application/kitchen/rush.js';
import { listSlots } from '../../../application/kitchen/slots.js';
import { noContent, ok } from '../../replies.js';
import { route } from '../../route.js';

const rushPath = '/v1/locations/{location}/rush';

const rushFields = {
  isPaused: z.boolean().default(false),
  extraMinutes: z.int().min(0).max(240).default(0),
};
const rushSchema = z.object({ ...rushFields, until: timeSchema.nullable() });
export type RushView = z.infer<typeof rushSchema>;

export const kitchenRoutes = [
  route({
    method: 'get',
    path: rushPath,
    summary: 'See whether ordering is paused or slowed',
    useCase: readRush,
    answer: rushSchema,
    call: async (_request, run) => ok(view(await run())),
  }),

  route({
    method: 'put',
    path: rushPath,
    summary: "Pause guests' ordering, or add minutes to every promise, for a while",
    useCase: startRush,
    body: z.strictObject({ ...rushFields, forMinutes: z.int().min(1).max(1440).default(30) }),
    answer: rushSchema,
    call: async ({ body: { forMinutes, ...settings } }, run) =>
      ok(view(await run(settings, forMinutes))),
  }),

  route({
    method: 'delete',
    path: rushPath,
    summary: 'Go back to normal',
    useCase: endRush,
    call: async (_request, run) => noContent(await run()),
  }),

  route({
    method: 'get',
    path: '/v1/locations/{location}/slots',
    summary: 'List the times of one day that an order can be scheduled for',
    useCase: listSlots,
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
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'get',
    path: '/v1/locations/{location}/printers',
    summary: "Ask each station's printer how it is",
    useCase: checkPrinters,
    query: shortPageQuery,
    answer: pageOf(z.object({ station: z.string(), fault: z.string().nullable() })),
    call: async ({ query }, run) => ok(await run(query)),
  }),
];

function view(rush: Rush | null): RushView {
  return { isPaused: false, extraMinutes: 0, ...rush, until: isoOrNull(rush?.until ?? null) };
}
