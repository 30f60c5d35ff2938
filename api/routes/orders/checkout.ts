import { z } from 'zod';
import { accountIdOf, actorOf, forbidden, may, type Actor } from '../../../domain/staff/access.js';
import { quote } from '../../../domain/orders/checkout/quote.js';
import { isRefused } from '../../../domain/refusal.js';
import { iso, isoOrNull } from '../../../domain/time.js';
import { loadPricingContext } from '../../../application/menu/shop.js';
import { accessTokenFor } from '../../../application/orders/access-token.js';
import { anyoneAtLocation } from '../../../application/access.js';
import { checkOut } from '../../../application/orders/checkout.js';
import { limitPromoGuesses } from '../../../application/orders/promo-guesses.js';
import { ok, route } from '../../old-route.js';
import { expectedAtSchema } from '../../../schemas/delivery.js';
import { idempotencyKeySchema, timeSchema } from '../../../schemas/fields.js';
import {
  basketSchema,
  checkoutSchema,
  orderWithTokenSchema,
  totalsSchema,
} from '../../../schemas/order.js';
import { payerView } from '../../../application/payments/three-d-secure.js';

export const checkoutRoutes = [
  route(
    {
      method: 'post',
      path: '/v1/locations/{location}/quotes',
      summary: 'Price a basket, or get the refusal that checkout would give',
      access: anyoneAtLocation,
      // A client may send the very body that it is about to check out with.
      body: checkoutSchema.partial().extend(basketSchema.shape),
      answer: z.object({
        totals: totalsSchema,
        promisedAt: timeSchema,
        expectedAt: expectedAtSchema,
      }),
    },
    async ({ location, principal, body, guestIp }, context) => {
      const { store } = context;
      const limited = await limitPromoGuesses(context, guestIp, location.id, body.promoCode);
      if (limited) return limited;
      const pricing = await loadPricingContext(store, location, body, principal);
      const quoted = quote(pricing, body);
      if (isRefused(quoted)) return quoted;
      const refused =
        pricing.promotion &&
        body.customer &&
        (await store.promotions.check(location.id, pricing.promotion, body.customer));
      return (
        refused ??
        ok({
          totals: quoted.totals,
          promisedAt: iso(quoted.promisedAt),
          expectedAt: isoOrNull(quoted.expectedAt),
        })
      );
    },
  ),

  route(
    {
      method: 'post',
      path: '/v1/locations/{location}/orders',
      // More could not be answered in time, and would hold up the kitchen's signals.
      atOnce: 200,
      summary: 'Check out. After a 202, send the same request again for the final answer',
      access: anyoneAtLocation,
      headers: z.object({ 'idempotency-key': idempotencyKeySchema }),
      body: checkoutSchema,
      answer: orderWithTokenSchema,
      statuses: [201, 202],
    },
    async ({ location, principal, headers, body, guestIp }, context) => {
      const by: Actor = principal ? actorOf(principal) : { role: 'guest' };
      if (principal && by.role !== 'guest' && !may(principal, 'place_orders', location.id)) {
        return forbidden('place_orders');
      }
      const order = await checkOut(context, {
        location,
        by,
        accountId: accountIdOf(principal),
        guestIp,
        body,
        idempotencyKey: headers['idempotency-key'],
      });
      if (isRefused(order)) return order;
      const isPlaced = order.status !== 'PAYMENT_PENDING';
      if (isPlaced && body.cartId) {
        await context.carts.delete(location.id, body.cartId).catch((error: unknown) => {
          context.log.warn({ err: error }, "A placed order's cart is left to expire");
        });
      }

      const accessToken = await accessTokenFor(context.tokens, order);
      return {
        status: isPlaced ? 201 : 202,
        body: { ...(await payerView(context.store, order, by)), accessToken },
      };
    },
  ),
];
