import { useEffect, useEffectEvent, useRef } from 'react';
import type { Cart } from './use-cart.js';

export interface Ordering<Way> {
  isPossible: boolean;
  order: (way: Way) => void;
}

/**
 * Tapping Pay blurs the promo code field, which is what submits the code. The order then waits for
 * the new total, and is placed unless the code is refused or the total has risen.
 */
export function useOrdering<Way>(cart: Cart, order: (way: Way) => void): Ordering<Way> {
  const { basket, review, isCurrent } = cart;
  const total = review?.totals?.total;
  const isReady = isReadyToOrder(cart);
  const isTryingCode = !isCurrent && total !== undefined && basket.promoCode !== review?.promoCode;
  const waiting = useRef<{ way: Way; shown: number } | null>(null);

  const goOn = useEffectEvent(() => {
    const tap = waiting.current;
    waiting.current = null;
    if (tap && isReady && (total ?? Infinity) <= tap.shown) order(tap.way);
  });
  useEffect(() => {
    if (isCurrent) goOn();
  }, [isCurrent]);

  return {
    isPossible: isReady || isTryingCode,
    order(way) {
      if (isReady) order(way);
      else if (isTryingCode) waiting.current = { way, shown: total };
    },
  };
}

/** Whether the order can be sent as it stands. */
export function isReadyToOrder({ isCurrent, review }: Cart): boolean {
  return isCurrent && review?.totals !== undefined && review.refusal === null;
}
