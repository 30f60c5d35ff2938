import { z } from 'zod';
import { resumePayment, takePayment } from '../../../application/payments/payments.js';
import {
  cardPaymentSchema,
  drawerField,
  externalPaymentSchema,
  orderSchema,
} from '../../../schemas/order.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';
import {
  approvalHeader,
  keyHeaders,
  moneySchema,
  pageOf,
  reasonSchema,
  shortPageQuery,
} from '../../../schemas/fields.js';
import { undoLastPayment } from '../../../application/orders/adjust.js';
import { listCashOwed } from '../../../application/orders/orders.js';
import { sliceOf } from '../../../platform/page.js';

const path = '/v1/orders/{order}/payments';
const tip = moneySchema.optional().meta({ description: 'On top of `amount`.' });

export const paymentRoutes = [
  route({
    method: 'post',
    path,
    summary: "Take part of an order's `cashDue` at the counter or, with no amount, all of it",
    useCase: takePayment,
    headers: keyHeaders,
    body: z.discriminatedUnion('method', [
      cardPaymentSchema.extend({ tip }),
      z.strictObject({
        method: z.literal('cash'),
        amount: z
          .int()
          .optional()
          .meta({ description: 'Below 0 gives cash back, also once the order has closed.' }),
        tip,
        ...drawerField,
      }),
      externalPaymentSchema.extend({ tip }),
    ]),
    answer: orderSchema,
    call: async ({ headers, body }, run) => ok(await run(body, headers['idempotency-key'])),
  }),

  route({
    method: 'post',
    path: `${path}/undo`,
    summary: "Take back an open order's `lastPayment`, so that it is due again",
    useCase: undoLastPayment,
    headers: keyHeaders.extend(approvalHeader),
    body: z.strictObject({ reason: reasonSchema }),
    answer: orderSchema,
    call: async ({ headers, body }, run) => ok(await run(body.reason, headers['idempotency-key'])),
  }),

  route({
    method: 'get',
    path: '/v1/locations/{location}/cash-owed',
    summary: 'List the orders, open or closed, whose guests have yet to get cash back',
    useCase: listCashOwed,
    query: shortPageQuery,
    answer: pageOf(orderSchema),
    call: async ({ query }, run) => ok(sliceOf(await run(), query)),
  }),

  route({
    method: 'post',
    path: `${path}/resume`,
    summary: 'Go on with a checkout after 3-D Secure. Sending the checkout again does the same',
    useCase: resumePayment,
    body: z.strictObject({
      sandbox: z
        .enum(['approve', 'decline'])
        .optional()
        .meta({ description: "The sandbox bank's answer." }),
    }),
    answer: orderSchema,
    call: async ({ body }, run) => ok(await run(body.sandbox)),
  }),
];
