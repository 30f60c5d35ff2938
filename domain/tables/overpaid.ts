import { sum } from '../money.js';
import type { Order } from '../orders/order.js';
import type { Refund } from '../payments/refunds.js';
import { dishesOn, WALK_OUT } from './check.js';
import { lostUnitsOf, type RoundNews } from './round.js';

/** The dishes that a closed check paid for, that the kitchen then did not make, and that no refund has covered. */
export function linesToRefund(check: Order, news: RoundNews[], refunds: Refund[]): Refund['lines'] {
  if (check.tenders.some(({ tender }) => tender === WALK_OUT)) return [];
  const refunded = refunds.flatMap(({ lines }) => lines);
  return dishesOn(check)
    .filter(({ total }) => total > 0)
    .map((dish) => ({
      id: dish.id,
      quantity:
        news.flatMap((round) => lostUnitsOf(dish, round)).length -
        sum(refunded.map(({ id, quantity }) => (id === dish.id ? quantity : 0))),
    }))
    .filter(({ quantity }) => quantity > 0);
}
