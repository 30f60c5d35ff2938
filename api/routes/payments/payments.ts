import { z } from 'zod';
import {
  cancelAtReader,
  resumePayment,
  takePayment,
} from '../../../application/payments/payments.js';
import {
  cardPaymentSchema,
  drawerField,
  externalPaymentSchema,
  orderSchema,
  readerPaymentSchema,
  valuePaymentSchema,
} from '../../../schemas/order.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';
import {
  anyIdSchema,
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
import { isRefused } from '../../../domain/refusal.js';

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
      valuePaymentSchema.extend({ tip }),
      readerPaymentSchema.extend({ tip }).meta({
        description:
          'Answers 202 until it is decided. Send the same request again for the outcome.',
      }),
    ]),
    answer: orderSchema,
    statuses: [200, 202],
    async call({ headers, body }, run) {
      const paid = await run(body, headers['idempotency-key']);
      return isRefused(paid) ? paid : { status: paid.isDecided ? 200 : 202, body: paid.order };
    },
  }),

  route({
    method: 'post',
    path: `${path}/cancel`,
    summary:
      'Stop waiting for a card at a reader. If the card came first, the order shows it as paid',
    useCase: cancelAtReader,
    body: z.strictObject({
      payment: anyIdSchema.optional().meta({ description: "The `id` of the order's `atReader`." }),
    }),
    answer: orderSchema,
    call: async ({ body }, run) => ok(await run(body.payment)),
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
      payment: anyIdSchema.optional().meta({ description: 'On a check: the `paymentId`.' }),
    }),
    answer: orderSchema,
    call: async ({ body }, run) => ok(await run(body)),
  }),
];
