import { z } from 'zod';
import { audienceOf, forbidden, hasRight, type Actor } from '../../../domain/staff/access.js';
import { ORDER_TYPES } from '../../../domain/locations/location.js';
import type { Flags } from '../../../domain/orders/commands.js';
import { decide, decideFlag } from '../../../domain/orders/decide.js';
import { ORDER_STATUSES, type StoredOrder } from '../../../domain/orders/order.js';
import { hasReached, isClosed } from '../../../domain/orders/status.js';
import { orderView } from '../../../domain/orders/view.js';
import { BEING_RECOVERED, isRefused, type Refused } from '../../../domain/refusal.js';
import { numberIn, searchOrders } from '../../../application/orders/order-search.js';
import { mapPage } from '../../../platform/page.js';
import { cancelOrder, flagOrder } from '../../../workflows/contract.js';
import { atLocation, forOrder } from '../../../application/access.js';
import { askOrder } from '../../../application/orders/ask-order.js';
import type { Context } from '../../../application/context.js';
import { edit, quoteEdit } from '../../../application/orders/edit.js';
import { ok, route } from '../../old-route.js';
import {
  daySchema,
  idempotencyKeySchema,
  noteSchema,
  pageOf,
  pageQuery,
  searchSchema,
} from '../../../schemas/fields.js';
import { editSchema, totalsSchema, orderSchema } from '../../../schemas/order.js';
import { payerView } from '../../../application/payments/three-d-secure.js';

export const orderRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/orders',
      summary: 'List orders, the newest first',
      access: atLocation('read_orders'),
      query: pageQuery.extend({
        q: searchSchema.optional().meta({
          description: "Its number, or its guest's e-mail address, phone or words of their name.",
        }),
        day: daySchema.optional(),
        type: z.enum(ORDER_TYPES).optional(),
        status: z.enum(ORDER_STATUSES).optional(),
      }),
      answer: pageOf(orderSchema),
    },
    async ({ principal, location, query }, { store }) => {
      if (query.q && numberIn(query.q) === null && !hasRight(principal, 'read_contacts'))
        return forbidden('read_contacts');
      const page = await searchOrders(store, location.id, query);
      return ok(mapPage(page, (order) => orderView(order, 'staff')));
    },
  ),

  route(
    {
      method: 'get',
      path: '/v1/orders/{order}',
      summary: 'Read an order',
      access: forOrder('read_orders'),
      answer: orderSchema,
    },
    async ({ order, by }, { store }) =>
      ok(
        by.role === 'guest' ? await payerView(store, order, by) : orderView(order, audienceOf(by)),
      ),
  ),

  route(
    {
      method: 'post',
      path: '/v1/orders/{order}/cancel',
      summary: 'Cancel an order. A guest can until cooking starts, and staff until the hand-over',
      access: forOrder('cancel_orders'),
      body: z.strictObject({ reason: noteSchema.optional() }),
      answer: orderSchema,
    },
    async ({ order, by, body }, context) => {
      const usualReason = `The ${by.role === 'guest' ? 'guest' : 'restaurant'} cancelled this order.`;
      const cancelled = await cancel(context, order, by, body.reason?.trim() || usualReason);
      return isRefused(cancelled) ? cancelled : ok(orderView(cancelled, audienceOf(by)));
    },
  ),

  route(
    {
      method: 'post',
      path: '/v1/orders/{order}/edits',
      summary: 'Add or remove dishes, until cooking starts. Staff can add until the order is ready',
      access: forOrder('edit_orders'),
      headers: z.object({ 'idempotency-key': idempotencyKeySchema }),
      body: editSchema,
      answer: orderSchema,
    },
    async ({ order, by, headers, body, guestIp }, context) => {
      const edited = await edit(context, order, {
        by,
        guestIp,
        body,
        idempotencyKey: headers['idempotency-key'],
      });
      return isRefused(edited) ? edited : ok(orderView(edited, audienceOf(by)));
    },
  ),

  route(
    {
      method: 'post',
      path: '/v1/orders/{order}/edit-quotes',
      summary: 'Price an edit, or get the refusal that its rules would give',
      access: forOrder('edit_orders'),
      body: editSchema,
      answer: z.object({
        totals: totalsSchema,
        increase: z.int().meta({ description: 'What the cards that are held do not cover.' }),
      }),
    },
    async ({ order, by, body }, context) => {
      const quoted = await quoteEdit(context, order, by, body);
      return isRefused(quoted) ? quoted : ok(quoted);
    },
  ),

  route(
    {
      method: 'post',
      path: '/v1/orders/{order}/flags',
      summary: 'Mark an order as VIP, or expedite it, which also fires what is held',
      access: forOrder('run_service'),
      body: z.strictObject({ isVip: z.boolean().optional(), isExpedited: z.boolean().optional() }),
      answer: orderSchema,
    },
    async ({ order, body }, context) => {
      const flagged = await flag(context, order, body);
      return isRefused(flagged) ? flagged : ok(orderView(flagged, 'staff'));
    },
  ),
];

async function cancel(
  { temporal, store, log }: Context,
  known: StoredOrder,
  by: Actor,
  reason: string,
): Promise<StoredOrder | Refused> {
  const refused = await askOrder({ temporal, log }, known, (workflow) =>
    workflow.executeUpdate(cancelOrder, {
      args: [{ by, reason, wasPlaced: hasReached(known, 'ORDER_PLACED') }],
    }),
  );
  if (refused) return refused;

  // A closed order has no workflow to ask, but the same rule tells a repeat from a latecomer.
  const order = await store.orders.existing(known.id);
  if (!isClosed(order)) return BEING_RECOVERED;
  const decision = decide(
    order,
    { type: 'Stop', by, why: { code: 'cancelled', detail: reason } },
    Date.now(),
  );
  return isRefused(decision) ? decision : order;
}

async function flag(
  { temporal, store, log }: Context,
  known: StoredOrder,
  flags: Flags,
): Promise<StoredOrder | Refused> {
  const refused = await askOrder({ temporal, log }, known, (workflow) =>
    workflow.executeUpdate(flagOrder, { args: [flags] }),
  );
  if (refused) return refused;

  // If the flags still have something to change, no workflow was there to hear them.
  const order = await store.orders.existing(known.id);
  const left = decideFlag(order, flags);
  if (isRefused(left)) return left;
  return left.length > 0 ? BEING_RECOVERED : order;
}
