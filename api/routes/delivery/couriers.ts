import { z } from 'zod';
import { COURIER_ACTIONS, PROBLEMS } from '../../../domain/delivery/decide.js';
import { isRefused } from '../../../domain/refusal.js';
import {
  listStops,
  reportPosition,
  signalDelivery,
} from '../../../application/delivery/couriers.js';
import { noContent, ok } from '../../replies.js';
import { route } from '../../route.js';
import { stopSchema } from '../../../schemas/delivery.js';
import { moneySchema, pageOf, pageQuery, pointSchema } from '../../../schemas/fields.js';

const path = '/v1/deliveries/{order}';

export const courierRoutes = [
  route({
    method: 'get',
    path: '/v1/deliveries',
    summary: "List the caller's own deliveries, and then those that wait for a courier",
    useCase: listStops,
    query: pageQuery,
    answer: pageOf(stopSchema),
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'post',
    path: `${path}/signals`,
    summary:
      'Claim, release, pick up, deliver, or report a problem. After a 202, send the same `id` again',
    useCase: signalDelivery,
    body: z.strictObject({
      id: z.string().min(1).max(100).meta({ description: 'Sending it again changes nothing.' }),
      action: z.enum(COURIER_ACTIONS),
      code: z.string().max(10).optional().meta({ description: 'To deliver: what the guest says.' }),
      cash: moneySchema
        .optional()
        .meta({ description: 'To deliver: the `cashDue` that was taken.' }),
      problem: z.enum(PROBLEMS).optional(),
    }),
    answer: stopSchema,
    statuses: [200, 202],
    call: async ({ body: { id, ...tap } }, run) => {
      const sent = await run(id, tap);
      return isRefused(sent) ? sent : { status: sent.isHeard ? 200 : 202, body: sent.stop };
    },
  }),

  route({
    method: 'post',
    path: `${path}/positions`,
    summary: 'Say where the courier is, while on the way',
    useCase: reportPosition,
    body: pointSchema,
    call: async ({ body }, run) => noContent(await run(body)),
  }),
];
