import { z } from 'zod';
import { DELIVERY_CHOICES, isUnderWay, jobIdOf } from '../../../domain/delivery/delivery.js';
import { metersBetween, pointIn } from '../../../domain/delivery/zones.js';
import { decideChoice } from '../../../domain/orders/delivery.js';
import { orderView } from '../../../domain/orders/view.js';
import { BEING_RECOVERED, isRefused, refuse } from '../../../domain/refusal.js';
import { iso, SECOND } from '../../../domain/time.js';
import { hasEnded, withinMs } from '../../../platform/temporal.js';
import { jobIdIn } from '../../../providers/delivery/doordash.js';
import { positionOf } from '../../../store/delivery/courier-positions.js';
import { sliceOf } from '../../../platform/page.js';
import {
  deliveryIdOf,
  resolveDelivery,
  serviceNews,
} from '../../../workflows/delivery/contract.js';
import { anyone, anyoneAtLocation, forOrder } from '../../../application/access.js';
import { askOrder } from '../../../application/orders/ask-order.js';
import { doorCodeOf, hasDelivery } from '../../../application/delivery/couriers.js';
import { ok, route } from '../../old-route.js';
import { foundSchema, progressSchema, termsSchema } from '../../../schemas/delivery.js';
import { noteSchema, shortPageQuery } from '../../../schemas/fields.js';
import { orderSchema } from '../../../schemas/order.js';
import { NO_DELIVERY } from './couriers.js';

export const deliveryRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/delivery',
      summary: 'Read what a delivery costs, and how an address is located',
      access: anyoneAtLocation,
      answer: termsSchema,
    },
    ({ location }, { geocoder }) => {
      const zones = location.deliveryZones.map((zone) => {
        const { id, name, fee, minimum, travelMinutes } = zone;
        return {
          id,
          name,
          fee,
          minimum,
          travelMinutes,
          by: 'postcodes' in zone ? ('postcode' as const) : ('position' as const),
        };
      });
      return Promise.resolve(ok({ canSearch: geocoder !== null, zones }));
    },
  ),

  route(
    {
      method: 'post',
      path: '/v1/locations/{location}/address-searches',
      summary: 'Locate an address. It is a POST so that no log keeps the address',
      access: anyoneAtLocation,
      body: z.strictObject({
        text: noteSchema.trim().min(3),
        language: z
          .string()
          .regex(/^[a-z]{2}$/, 'must be two letters, such as en')
          .default('en'),
      }),
      query: shortPageQuery,
      answer: foundSchema,
    },
    async ({ location, guestIp, query, body }, { geocoder, limits }) => {
      if (!geocoder || location.deliveryZones.length === 0)
        return refuse('conflict', `${location.name} cannot search for addresses.`);
      const limited = guestIp === null ? null : await limits.addressSearches.take(guestIp);
      if (limited) return limited;
      const items = await geocoder.find(
        body.text,
        location.deliveryZones.map(pointIn).find(Boolean) ?? null,
        body.language,
      );
      return items
        ? ok(sliceOf(items, query))
        : refuse(
            'unavailable',
            'Addresses cannot be searched just now. Try again, or use your position.',
          );
    },
  ),

  route(
    {
      method: 'get',
      path: '/v1/orders/{order}/delivery',
      summary: "Read a delivery's code, and where its courier is",
      access: forOrder('read_contacts'),
      answer: progressSchema,
    },
    async ({ order }, { store, redis, tokens }) => {
      if (!hasDelivery(order)) return NO_DELIVERY;
      const { service, status, courier } = order.delivery;
      const [staff, contact, position] = await Promise.all([
        courier?.id ? store.staff.get(courier.id) : null,
        store.contacts.get(order.contactId),
        status === 'on_the_way' ? positionOf(redis, order.id) : null,
      ]);
      const { lat, lng } = contact?.address ?? {};
      const metersAway =
        position && lat !== undefined && lng !== undefined
          ? Math.round(metersBetween(position, { lat, lng }))
          : null;
      return ok({
        code:
          service === 'own' && isUnderWay({ status }) ? await doorCodeOf(tokens, order.id) : null,
        courier: staff?.name.split(' ')[0] ?? null,
        position: position && { ...position, at: iso(position.at), metersAway },
      });
    },
  ),

  route(
    {
      method: 'post',
      path: '/v1/orders/{order}/delivery/resolve',
      summary:
        'Make a failed delivery a pickup without its fee, refund it, or say that it arrived after all',
      access: forOrder('dispatch'),
      body: z.strictObject({ choice: z.enum(DELIVERY_CHOICES) }),
      answer: orderSchema,
    },
    async ({ order: known, by, body: { choice } }, { store, temporal, log }) => {
      const refused = await askOrder({ temporal, log }, known, (workflow) =>
        workflow.executeUpdate(resolveDelivery, { args: [{ choice, by }] }),
      );
      if (refused) return refused;
      // If the choice still has something to change, no workflow was there to hear it.
      const order = await store.orders.existing(known.id);
      const left = decideChoice(order, choice, by);
      if (isRefused(left)) return left;
      return left.length > 0 ? BEING_RECOVERED : ok(orderView(order, 'staff'));
    },
  ),

  route(
    {
      method: 'post',
      path: '/v1/webhooks/doordash',
      summary: 'For DoorDash. It is unsigned, so it only has the delivery ask DoorDash sooner',
      access: anyone,
      body: z.unknown(),
      answer: z.object({}),
    },
    async ({ body }, { store, temporal, limits }) => {
      const jobId = jobIdIn(body) ?? '';
      const order = await store.orders.get(jobId.replace(/-\d+$/, ''));
      const isNews =
        hasDelivery(order) &&
        order.delivery.service === 'doordash' &&
        jobId === jobIdOf(order.id, order.delivery.attempt);
      if (!isNews || (await limits.courierNews.take(order.id))) return ok({});
      try {
        await withinMs(temporal, 5 * SECOND, () =>
          temporal.workflow.getHandle(deliveryIdOf(order.id)).signal(serviceNews),
        );
      } catch (error) {
        if (!hasEnded(error)) throw error;
      }
      return ok({});
    },
  ),
];
