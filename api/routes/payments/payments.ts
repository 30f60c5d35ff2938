import { z } from 'zod';
import { resumePayment, takePayment } from '../../../application/payments/payments.js';
import { idempotencyKeySchema } from '../../../schemas/fields.js';
import { cardPaymentSchema, orderSchema } from '../../../schemas/order.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/orders/{order}/payments';

export const paymentRoutes = [
  route({
    method: 'post',
    path,
    summary: "Take part of an open order's `cashDue` at the counter or, with no amount, all of it",
    useCase: takePayment,
    headers: z.object({ 'idempotency-key': idempotencyKeySchema }),
    body: z.discriminatedUnion('method', [
      cardPaymentSchema,
      z.strictObject({
        method: z.literal('cash'),
        amount: z.int().optional().meta({ description: 'Below 0 gives cash back.' }),
      }),
    ]),
    answer: orderSchema,
    call: async ({ headers, body }, run) => ok(await run(body, headers['idempotency-key'])),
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
