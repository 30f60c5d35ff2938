import type { Contact } from '../../domain/guests/contact.js';
import type { Location } from '../../domain/locations/location.js';
import { newCart, reviewCart, type CartReview } from '../../domain/orders/checkout/cart.js';
import { quote, type Basket } from '../../domain/orders/checkout/quote.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import type { Principal } from '../../domain/staff/access.js';
import type { StoredCart } from '../../store/orders/carts.js';
import { anyoneAtLocation } from '../access.js';
import type { Context } from '../context.js';
import { loadPricingContext } from '../menu/shop.js';
import { useCase, type Origin } from '../use-case.js';
import { limitPromoGuesses } from './promo-guesses.js';
import { guestAt } from '../network.js';

const GONE = refuse('not_found', 'There is no such cart. It may have expired or been checked out.');

export interface PricedCart {
  cart: StoredCart;
  review: CartReview;
}

/** Prices a basket, or gives the refusal that checkout would. It holds nothing. */
export const quoteBasket = useCase(
  anyoneAtLocation,
  async ({ location, principal, guestIp }, context, basket: Basket & { customer?: Contact }) => {
    const { store } = context;
    const limited = await limitPromoGuesses(context, guestIp, location, basket.promoCode);
    if (limited) return limited;
    const pricing = await loadPricingContext(store, location, basket, principal);
    const quoted = quote(pricing, basket);
    if (isRefused(quoted) || !pricing.promotion || !basket.customer) return quoted;
    return (
      (await store.promotions.check(location.id, pricing.promotion, basket.customer)) ?? quoted
    );
  },
);

export const startCart = useCase(anyoneAtLocation, async (caller, context, basket: Basket) => {
  const limited =
    caller.guestIp === null
      ? null
      : await context.limits.newCarts.take(guestAt(caller.location, caller.guestIp));
  return limited ?? save(caller, context, basket);
});

export const readCart = useCase(
  anyoneAtLocation,
  async ({ location, principal }, { store, carts }, id: string) => {
    const cart = await carts.get(location.id, id);
    if (!cart) return GONE;
    return {
      cart,
      review: reviewCart(await loadPricingContext(store, location, cart.basket, principal), cart),
    };
  },
);

export const replaceCart = useCase(
  anyoneAtLocation,
  async (caller, context, id: string, basket: Basket) =>
    (await context.carts.get(caller.location.id, id)) ? save(caller, context, basket, id) : GONE,
);

export const deleteCart = useCase(anyoneAtLocation, async ({ location }, { carts }, id: string) =>
  (await carts.delete(location.id, id)) ? null : GONE,
);

async function save(
  { location, principal, guestIp }: Origin & { location: Location; principal: Principal | null },
  context: Context,
  basket: Basket,
  id?: string,
): Promise<PricedCart | Refused> {
  const limited = await limitPromoGuesses(context, guestIp, location, basket.promoCode);
  if (limited) return limited;
  const pricing = await loadPricingContext(context.store, location, basket, principal);
  const cart = await context.carts.save(location.id, newCart(pricing, basket), id);
  return { cart, review: reviewCart(pricing, cart) };
}
