import { z } from 'zod';
import {
  deleteCart,
  readCart,
  replaceCart,
  startCart,
  type PricedCart,
} from '../../../application/orders/carts.js';
import type { Translate } from '../../../domain/language/phrase.js';
import { LIMITS } from '../../../domain/limits.js';
import { CHANGE_KINDS } from '../../../domain/orders/checkout/cart.js';
import { isRefused, translated, type Refused } from '../../../domain/refusal.js';
import { iso, isoOrNull } from '../../../domain/time.js';
import { expectedAtSchema } from '../../../schemas/delivery.js';
import { timeSchema } from '../../../schemas/fields.js';
import { basketSchema, lineSchema, totalsSchema } from '../../../schemas/order.js';
import { noContent, type Reply } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/locations/{location}/carts/{cart}';

const body = basketSchema.extend({ lines: z.array(lineSchema).max(LIMITS.linesPerOrder) });
const answer = z
  .object({
    id: z.string(),
    status: z.literal('CART_ACTIVE'),
    basket: body,
    lines: z.array(
      lineSchema.extend({
        name: z.string(),
        unitPrice: z.int().nullable(),
        total: z.int().nullable(),
      }),
    ),
    changes: z
      .array(
        z.object({
          line: z.int(),
          kind: z.enum(CHANGE_KINDS),
          detail: z.string(),
          left: z.int().optional(),
        }),
      )
      .meta({ description: 'Since the cart was last saved.' }),
    totals: totalsSchema,
    promisedAt: timeSchema.nullable(),
    expectedAt: expectedAtSchema,
    refusal: z
      .object({ code: z.string(), detail: z.string(), field: z.string().optional() })
      .nullable()
      .meta({ description: 'What checkout would say now.' }),
    expiresAt: timeSchema,
  })
  .meta({ id: 'Cart' });

export type CartView = z.infer<typeof answer>;

export const cartRoutes = [
  route({
    method: 'post',
    path: '/v1/locations/{location}/carts',
    summary: 'Start a cart. It holds no stock',
    useCase: startCart,
    body,
    answer,
    statuses: [201],
    call: async ({ body, t }, run) => reply(201, await run(body), t),
  }),

  route({
    method: 'get',
    path,
    summary: 'Read a cart at the prices of this moment',
    useCase: readCart,
    answer,
    call: async ({ params, t }, run) => reply(200, await run(params.cart), t),
  }),

  route({
    method: 'put',
    path,
    summary: "Replace a cart's basket, and accept its new prices",
    useCase: replaceCart,
    body,
    answer,
    call: async ({ params, body, t }, run) => reply(200, await run(params.cart, body), t),
  }),

  route({
    method: 'delete',
    path,
    summary: 'Delete a cart',
    useCase: deleteCart,
    call: async ({ params }, run) => noContent(await run(params.cart)),
  }),
];

/** Avoids `ok`, which would mistake a cart's `refusal` field for a refusal of the request. */
function reply(
  status: number,
  outcome: PricedCart | Refused,
  t: Translate,
): Reply<CartView> | Refused {
  if (isRefused(outcome)) return outcome;
  const { cart, review } = outcome;
  const body: CartView = {
    id: cart.id,
    status: 'CART_ACTIVE',
    basket: cart.basket,
    ...review,
    changes: review.changes.map((change) => translated(change, t)),
    refusal: review.refusal && translated(review.refusal, t),
    promisedAt: isoOrNull(review.promisedAt),
    expectedAt: isoOrNull(review.expectedAt),
    expiresAt: iso(cart.expiresAt),
  };
  return { status, body };
}
