import type { DeliveryZone } from '../domain/locations/location.js';
import type { BasketLine } from '../domain/menu/choose.js';
import type { OrderView } from '../domain/orders/view.js';
import { isRefused, refuse, type Refused } from '../domain/refusal.js';
import { addressIn } from './courier.js';
import type { Random } from './random.js';
import type { CheckoutInput, MenuItem } from './restaurant.js';
import type { Shift } from './shift.js';

export interface Wish {
  checkout: CheckoutInput;
  cancels: boolean;
}

const NAMES = ['Ada', 'Bruno', 'Chen', 'Dara', 'Emeka', 'Farah', 'Gus', 'Hana', 'Ines', 'Jonas'];
const MAX_DISHES = 4;
const MAX_EXTRAS = 2;
const CHANCES = { declined: 0.05, cancels: 0.05, dinesIn: 0.3, staysHome: 0.3, wantsTwo: 0.2 };

/** One guest, from reading the menu until their order has ended or was refused. */
export async function visit(
  shift: Shift,
  random: Random,
  zones: DeliveryZone[],
): Promise<OrderView | Refused> {
  const wish = chooseWish(await shift.restaurant.menu(), random, zones);
  if (isRefused(wish)) return wish;
  const order = await shift.place(wish.checkout);
  if (isRefused(order)) return order;

  // If the cooks were quicker this is refused, and the guest eats after all.
  if (wish.cancels) await shift.restaurant.cancelAsGuest(order, 'Changed my mind');
  return shift.waitUntilSettled(order);
}

export function chooseWish(
  menu: MenuItem[],
  random: Random,
  zones: DeliveryZone[] = [],
): Wish | Refused {
  const onSale = menu.filter((dish) => dish.available);
  if (onSale.length === 0) return refuse('sold_out', 'Everything is sold out.');

  const dishes = random.sample(onSale, random.between(1, MAX_DISHES));
  const token = random.chance(CHANCES.declined) ? 'sandbox_declined' : 'sandbox_ok';
  const home = random.fork('home');
  const zone = home.chance(CHANCES.staysHome) ? home.pick(zones) : undefined;
  return {
    checkout: {
      type: random.chance(CHANCES.dinesIn) ? 'dine_in' : 'pickup',
      ...(zone && { type: 'delivery', address: addressIn(zone) }),
      lines: dishes.map((dish) => chooseLine(dish, random)),
      customer: { name: random.pick(NAMES) ?? 'Guest' },
      payments: [{ method: 'card', token }],
    },
    cancels: random.chance(CHANCES.cancels),
  };
}

function chooseLine(dish: MenuItem, random: Random): BasketLine {
  const options = dish.modifierGroups.flatMap(({ min, max, options }) =>
    random.sample(options, random.between(min, Math.min(max, min + MAX_EXTRAS))),
  );
  return {
    item: dish.id,
    quantity: random.chance(CHANCES.wantsTwo) ? 2 : 1,
    variant: random.pick(dish.variants.filter(({ available }) => available))?.id,
    modifiers: options.map((option) => option.id),
  };
}
