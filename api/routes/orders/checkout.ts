import { z } from 'zod';
import { quoteBasket } from '../../../application/orders/carts.js';
import { checkOut } from '../../../application/orders/checkout.js';
import { isRefused } from '../../../domain/refusal.js';
import { iso, isoOrNull } from '../../../domain/time.js';
import { expectedAtSchema } from '../../../schemas/delivery.js';
import { approvalHeader, keyHeaders, timeSchema } from '../../../schemas/fields.js';
import {
  basketSchema,
  checkoutSchema,
  orderWithTokenSchema,
  totalsSchema,
} from '../../../schemas/order.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';

export const checkoutRoutes = [
  route({
    method: 'post',
    path: '/v1/locations/{location}/quotes',
    summary: 'Price a basket, or get the refusal that checkout would give',
    useCase: quoteBasket,
    // A client may send the very body that it is about to check out with.
    body: checkoutSchema.partial().extend(basketSchema.shape),
    answer: z.object({
      totals: totalsSchema,
      promisedAt: timeSchema,
      expectedAt: expectedAtSchema,
    }),
    call: async ({ body }, run) =>
      ok(await run(body), ({ totals, promisedAt, expectedAt }) => ({
        totals,
        promisedAt: iso(promisedAt),
        expectedAt: isoOrNull(expectedAt),
      })),
  }),

  route({
    method: 'post',
    path: '/v1/locations/{location}/orders',
    // More concurrent checkouts would time out, and would delay the kitchen's signals.
    atOnce: 200,
    summary: 'Check out. After a 202, send the same request again for the final answer',
    useCase: checkOut,
    headers: keyHeaders.extend(approvalHeader),
    body: checkoutSchema,
    answer: orderWithTokenSchema,
    statuses: [201, 202],
    call: async ({ headers, body }, run) => {
      const order = await run(body, headers['idempotency-key']);
      return isRefused(order)
        ? order
        : { status: order.status === 'PAYMENT_PENDING' ? 202 : 201, body: order };
    },
  }),
];
