import { useEffect, useRef, useState } from 'react';
import type { BasketLine } from '../../../domain/menu/choose.js';
import type { CheckoutBody } from '../../../schemas/order.js';
import type { GuestApi, PlacedOrder } from '../../shared/api/guest-api.js';
import { rememberOrder } from '../../shared/orders/my-orders.js';
import { useCheckout, type Checkout } from '../../shared/orders/use-checkout.js';

/** By day. */
export type Baskets = Record<string, BasketLine[]>;

export interface WeekOrdering {
  checkout: Checkout;
  placed: PlacedOrder[];
  /** Settles once the order is decided, and says whether it was placed. */
  place: (body: CheckoutBody) => Promise<boolean>;
}

/** Each day is an order of its own, which can be changed or cancelled by itself. */
export function useWeekOrdering(api: GuestApi, onPlaced: (day: string) => void): WeekOrdering {
  const [placed, setPlaced] = useState<PlacedOrder[]>([]);
  const waiting = useRef<{ resolve: (isPlaced: boolean) => void; isPlaced: boolean }>(null);
  const checkout = useCheckout(
    api,
    `week.${api.locationId}`,
    (order) => {
      rememberOrder(order);
      setPlaced((before) => [...before, order]);
      onPlaced(order.day);
      if (waiting.current) waiting.current.isPlaced = true;
    },
    () => undefined,
  );

  // The next order can be sent only by a checkout that has seen this one end.
  const latest = useRef(checkout);
  useEffect(() => {
    latest.current = checkout;
  });
  useEffect(() => {
    if (!checkout.isPlacing) waiting.current?.resolve(waiting.current.isPlaced);
  }, [checkout.isPlacing]);

  return {
    checkout,
    placed,
    place: (body) =>
      new Promise((resolve) => {
        waiting.current = { resolve, isPlaced: false };
        latest.current.place(body);
      }),
  };
}
