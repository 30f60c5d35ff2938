import { z } from 'zod';
import { CHANGE_KINDS, newCart, reviewCart } from '../../../domain/orders/checkout/cart.js';
import type { PricingContext } from '../../../domain/orders/checkout/quote.js';
import { LIMITS } from '../../../domain/limits.js';
import { refuse } from '../../../domain/refusal.js';
import { iso, isoOrNull } from '../../../domain/time.js';
import type { StoredCart } from '../../../store/orders/carts.js';
import { loadPricingContext } from '../../../application/menu/shop.js';
import { anyoneAtLocation as access } from '../../../application/access.js';
import { limitPromoGuesses } from '../../../application/orders/promo-guesses.js';
import { NO_CONTENT, ok, route, saved } from '../../old-route.js';
import { expectedAtSchema } from '../../../schemas/delivery.js';
import { timeSchema } from '../../../schemas/fields.js';
import { basketSchema, lineSchema, totalsSchema } from '../../../schemas/order.js';

const path = '/v1/locations/{location}/carts/{cart}';
const GONE = refuse('not_found', 'There is no such cart. It may have expired or been checked out.');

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
  route(
    {
      method: 'post',
      path: '/v1/locations/{location}/carts',
      summary: 'Start a cart. It holds no stock',
      access,
      body,
      answer,
      statuses: [201],
    },
    async ({ location, principal, body, guestIp }, context) => {
      const { store, carts, limits } = context;
      const limited =
        (guestIp === null ? null : await limits.newCarts.take(guestIp)) ??
        (await limitPromoGuesses(context, guestIp, location.id, body.promoCode));
      if (limited) return limited;
      const pricing = await loadPricingContext(store, location, body, principal);
      return saved(view(pricing, await carts.save(location.id, newCart(pricing, body))), true);
    },
  ),

  route(
    { method: 'get', path, summary: 'Read a cart at the prices of this moment', access, answer },
    async ({ location, principal, params }, { store, carts }) => {
      const cart = await carts.get(location.id, params.cart);
      return cart
        ? ok(view(await loadPricingContext(store, location, cart.basket, principal), cart))
        : GONE;
    },
  ),

  route(
    {
      method: 'put',
      path,
      summary: "Replace a cart's basket, and accept its new prices",
      access,
      body,
      answer,
    },
    async ({ location, principal, params, body, guestIp }, context) => {
      const { store, carts } = context;
      if (!(await carts.get(location.id, params.cart))) return GONE;
      const limited = await limitPromoGuesses(context, guestIp, location.id, body.promoCode);
      if (limited) return limited;
      const pricing = await loadPricingContext(store, location, body, principal);
      return ok(view(pricing, await carts.save(location.id, newCart(pricing, body), params.cart)));
    },
  ),

  route(
    { method: 'delete', path, summary: 'Delete a cart', access },
    async ({ location, params }, { carts }) =>
      (await carts.delete(location.id, params.cart)) ? NO_CONTENT : GONE,
  ),
];

function view(pricing: PricingContext, cart: StoredCart): CartView {
  const review = reviewCart(pricing, cart);
  return {
    id: cart.id,
    status: 'CART_ACTIVE',
    basket: cart.basket,
    ...review,
    promisedAt: isoOrNull(review.promisedAt),
    expectedAt: isoOrNull(review.expectedAt),
    expiresAt: iso(cart.expiresAt),
  };
}
