import { useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import type { Payment } from '../../../domain/orders/checkout/tenders.js';
import type { PlacedOrder } from '../../shared/api/guest-api.js';
import type { Cart } from '../../shared/orders/use-cart.js';
import { useCheckout, type Checkout } from '../../shared/orders/use-checkout.js';
import { customerOf, NOBODY, type TypedGuest } from './guest-fields.js';
import type { Till } from '../../shared/till/till.js';

export interface Placing {
  checkout: Checkout;
  /** Null leaves the order to be paid later. */
  place: (method: Payment['method'] | null) => void;
  placePaid: (payment: Payment) => void;
  /** It does not wait for the basket's price, which the badge's group may change. */
  placeByBadge: (code: string) => void;
  guest: TypedGuest;
  setGuest: (guest: TypedGuest) => void;
  last: PlacedOrder | null;
  paysNow: Payment['method'] | null;
  stopPaying: () => void;
}

export function usePlacing({ api, cash, location }: Till, cart: Cart): Placing {
  const { basket, review } = cart;
  const queries = useQueryClient();
  const [paysNow, setPaysNow] = useState<Payment['method'] | null>(null);
  const [guest, setGuest] = useState(NOBODY);
  if (cart.count === 0 && guest !== NOBODY) setGuest(NOBODY);
  const [last, setLast] = useState<PlacedOrder | null>(null);

  const startNext = (order: PlacedOrder): void => {
    cart.change({ lines: [] });
    setLast(order);
    void queries.invalidateQueries({ queryKey: ['orders'] });
  };
  const checkout = useCheckout(api, `counter.${location.id}`, startNext, cart.refresh);
  const send = (payment: Payment): void => {
    setLast(null);
    checkout.place({
      ...basket,
      customer: customerOf(guest),
      payments: review?.totals?.total === 0 ? [] : [payment],
      expectedTotal: review?.totals?.total,
      cartId: review?.id,
    });
  };
  // The order is placed first, so that no money is taken for food that turns out to be gone.
  const place = (method: Payment['method'] | null): void => {
    setPaysNow(method);
    send({ method: 'cash', later: true });
  };

  return {
    checkout,
    place,
    placePaid: (payment) =>
      send(payment.method === 'cash' ? { ...payment, drawer: cash.drawer } : payment),
    placeByBadge(code) {
      setPaysNow(null);
      setLast(null);
      checkout.place({
        ...basket,
        customer: customerOf(guest),
        payments: [{ method: 'value_account', code }],
      });
    },
    guest,
    setGuest,
    last,
    paysNow,
    stopPaying: () => setPaysNow(null),
  };
}
