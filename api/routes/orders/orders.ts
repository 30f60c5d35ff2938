import { z } from 'zod';
import { edit, quoteEdit } from '../../../application/orders/edit.js';
import { listOrders } from '../../../application/orders/order-search.js';
import { cancel, flag, readOrder } from '../../../application/orders/orders.js';
import { ORDER_TYPES } from '../../../domain/locations/location.js';
import { ORDER_STATUSES } from '../../../domain/orders/order.js';
import {
  approvalHeader,
  daySchema,
  keyHeaders,
  noteSchema,
  pageOf,
  pageQuery,
  searchSchema,
} from '../../../schemas/fields.js';
import { adjustmentSchema, editSchema, orderSchema, totalsSchema } from '../../../schemas/order.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';
import { adjust } from '../../../application/orders/adjust.js';

export const orderRoutes = [
  route({
    method: 'get',
    path: '/v1/locations/{location}/orders',
    summary: 'List orders, the newest first',
    useCase: listOrders,
    query: pageQuery.extend({
      q: searchSchema.optional().meta({
        description:
          "Its number, the reference on its receipt, or its guest's e-mail address, phone or words of their name.",
      }),
      day: daySchema.optional(),
      type: z.enum(ORDER_TYPES).optional(),
      status: z.enum(ORDER_STATUSES).optional(),
    }),
    answer: pageOf(orderSchema),
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'get',
    path: '/v1/orders/{order}',
    summary: 'Read an order',
    useCase: readOrder,
    answer: orderSchema,
    call: async (_, run) => ok(await run()),
  }),

  route({
    method: 'post',
    path: '/v1/orders/{order}/cancel',
    summary: 'Cancel an order. A guest can until cooking starts, and staff until the hand-over',
    useCase: cancel,
    headers: z.object(approvalHeader),
    body: z.strictObject({ reason: noteSchema.optional() }),
    answer: orderSchema,
    call: async ({ body }, run) => ok(await run(body.reason)),
  }),

  route({
    method: 'post',
    path: '/v1/orders/{order}/edits',
    summary: 'Add or remove dishes, until cooking starts. Staff can add until the order is ready',
    useCase: edit,
    headers: keyHeaders.extend(approvalHeader),
    body: editSchema,
    answer: orderSchema,
    call: async ({ headers, body }, run) => ok(await run(body, headers['idempotency-key'])),
  }),

  route({
    method: 'post',
    path: '/v1/orders/{order}/adjustments',
    summary: 'Comp or discount some dishes of an open order or, with no `lines`, all of them',
    useCase: adjust,
    headers: keyHeaders.extend(approvalHeader),
    body: adjustmentSchema,
    answer: orderSchema,
    call: async ({ headers, body }, run) => ok(await run(body, headers['idempotency-key'])),
  }),

  route({
    method: 'post',
    path: '/v1/orders/{order}/edit-quotes',
    summary: 'Price an edit, or get the refusal that its rules would give',
    useCase: quoteEdit,
    body: editSchema,
    answer: z.object({
      totals: totalsSchema,
      increase: z.int().meta({ description: 'What the cards that are held do not cover.' }),
    }),
    call: async ({ body }, run) => ok(await run(body)),
  }),

  route({
    method: 'post',
    path: '/v1/orders/{order}/flags',
    summary: 'Mark an order as VIP, or expedite it, which also fires what is held',
    useCase: flag,
    body: z.strictObject({ isVip: z.boolean().optional(), isExpedited: z.boolean().optional() }),
    answer: orderSchema,
    call: async ({ body }, run) => ok(await run(body)),
  }),
];
