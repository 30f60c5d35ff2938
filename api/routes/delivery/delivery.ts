import { z } from 'zod';
import { DELIVERY_CHOICES } from '../../../domain/delivery/delivery.js';
import { phrase } from '../../../domain/language/phrase.js';
import type { DeliveryZone } from '../../../domain/locations/location.js';
import { orderView } from '../../../domain/orders/view.js';
import { sliceOf } from '../../../platform/page.js';
import { getDeliveryTerms, searchAddresses } from '../../../application/delivery/addresses.js';
import {
  resolveFailedDelivery,
  takeDoorDashNews,
  trackDelivery,
} from '../../../application/delivery/deliveries.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';
import {
  foundSchema,
  progressSchema,
  termsSchema,
  type DeliveryTerms,
} from '../../../schemas/delivery.js';
import { approvalHeader, noteSchema, shortPageQuery } from '../../../schemas/fields.js';
import { orderSchema } from '../../../schemas/order.js';

export const deliveryRoutes = [
  route({
    method: 'get',
    path: '/v1/locations/{location}/delivery',
    summary: 'Read what a delivery costs, and how an address is located',
    useCase: getDeliveryTerms,
    answer: termsSchema,
    call: async (_request, run) =>
      ok(await run(), (terms) => ({ ...terms, zones: terms.zones.map(zoneView) })),
  }),

  route({
    method: 'post',
    path: '/v1/locations/{location}/address-searches',
    summary: 'Locate an address. It is a POST so that no log keeps the address',
    useCase: searchAddresses,
    body: z.strictObject({
      text: noteSchema.trim().min(3),
      language: z
        .string()
        .regex(/^[a-z]{2}$/, phrase('must be two letters, such as en').key)
        .default('en'),
    }),
    query: shortPageQuery,
    answer: foundSchema,
    call: async ({ query, body }, run) =>
      ok(await run(body.text, body.language), (found) => sliceOf(found, query)),
  }),

  route({
    method: 'get',
    path: '/v1/orders/{order}/delivery',
    summary: "Read a delivery's code, and where its courier is",
    useCase: trackDelivery,
    answer: progressSchema,
    call: async (_request, run) => ok(await run()),
  }),

  route({
    method: 'post',
    path: '/v1/orders/{order}/delivery/resolve',
    summary:
      'Make a failed delivery a pickup without its fee, refund it, or say that it arrived after all',
    useCase: resolveFailedDelivery,
    headers: z.object(approvalHeader),
    body: z.strictObject({ choice: z.enum(DELIVERY_CHOICES) }),
    answer: orderSchema,
    call: async ({ body }, run) =>
      ok(await run(body.choice), ({ order }) => orderView(order, 'staff')),
  }),

  route({
    method: 'post',
    path: '/v1/webhooks/doordash',
    summary: 'For DoorDash. It is unsigned, so it only has the delivery ask DoorDash sooner',
    useCase: takeDoorDashNews,
    body: z.unknown(),
    answer: z.object({}),
    call: async ({ body }, run) => {
      await run(body);
      return ok({});
    },
  }),
];

function zoneView(zone: DeliveryZone): DeliveryTerms['zones'][number] {
  const { id, name, fee, minimum, travelMinutes } = zone;
  const by = 'postcodes' in zone ? 'postcode' : 'position';
  return { id, name, fee, minimum, travelMinutes, by };
}
