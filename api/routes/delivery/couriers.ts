import { z } from 'zod';
import { COURIER_ACTIONS, PROBLEMS } from '../../../domain/delivery/decide.js';
import { isRefused, refuse } from '../../../domain/refusal.js';
import { savePosition } from '../../../store/delivery/courier-positions.js';
import { pageThrough } from '../../../platform/page.js';
import { forOrder, staffWith } from '../../../application/access.js';
import { hasDelivery, sendTap, stopOf } from '../../../application/delivery/couriers.js';
import { NO_CONTENT, ok, route } from '../../old-route.js';
import { stopSchema } from '../../../schemas/delivery.js';
import { moneySchema, pageOf, pageQuery, pointSchema } from '../../../schemas/fields.js';

const path = '/v1/deliveries/{order}';
const access = forOrder('deliver');

export const NO_DELIVERY = refuse('not_found', 'This order is no delivery.');

export const courierRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/deliveries',
      summary: "List the caller's own deliveries, and then those that wait for a courier",
      access: staffWith('deliver'),
      query: pageQuery,
      answer: pageOf(stopSchema),
    },
    async ({ by, locations, query }, { store }) => {
      const orders = (await store.orders.openDeliveries(locations))
        .filter(hasDelivery)
        .filter(({ delivery }) => (delivery.courier ?? by).id === by.id);
      const sorted = new Map(
        orders.map((order) => [
          `${order.delivery.courier ? 0 : 1} ${order.promisedAt} ${order.id}`,
          order,
        ]),
      );
      const { items, nextCursor } = pageThrough(sorted, query);
      const stops = items.map(async (order) =>
        stopOf(store, order, await store.locations.ofOrder(order), by),
      );
      return ok({ items: await Promise.all(stops), nextCursor });
    },
  ),

  route(
    {
      method: 'post',
      path: `${path}/signals`,
      summary:
        'Claim, release, pick up, deliver, or report a problem. After a 202, send the same `id` again',
      access,
      body: z.strictObject({
        id: z.string().min(1).max(100).meta({ description: 'Sending it again changes nothing.' }),
        action: z.enum(COURIER_ACTIONS),
        code: z
          .string()
          .max(10)
          .optional()
          .meta({ description: 'To deliver: what the guest says.' }),
        cash: moneySchema
          .optional()
          .meta({ description: 'To deliver: the `cashDue` that was taken.' }),
        problem: z.enum(PROBLEMS).optional(),
      }),
      answer: stopSchema,
      statuses: [200, 202],
    },
    async ({ order, by, body: { id, ...tap } }, context) => {
      if (!hasDelivery(order)) return NO_DELIVERY;
      const sent = await sendTap(context, order, { ...tap, key: `${by.id ?? ''}:${id}`, by });
      if (isRefused(sent)) return sent;
      const location = await context.store.locations.ofOrder(order);
      return {
        status: sent.isHeard ? 200 : 202,
        body: await stopOf(context.store, sent.order, location, by),
      };
    },
  ),

  route(
    {
      method: 'post',
      path: `${path}/positions`,
      summary: 'Say where the courier is, while on the way',
      access,
      body: pointSchema,
    },
    async ({ order: { id, delivery }, by, body }, { redis }) => {
      if (delivery?.status !== 'on_the_way' || delivery.courier?.id !== by.id)
        return refuse('conflict', 'You are not on the way with this order.');
      await savePosition(redis, id, { ...body, at: Date.now() });
      return NO_CONTENT;
    },
  ),
];
