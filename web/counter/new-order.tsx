import { Button, Group, TextInput } from '@mantine/core';
import { useQueryClient } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { Payment } from '../../domain/checkout/tenders.js';
import type { PlacedOrder } from '../api/guest-api.js';
import { CartLines } from '../ordering/cart-lines.js';
import { Extras } from '../ordering/extras.js';
import { isReadyToOrder, NextStep } from '../ordering/next-step.js';
import { Tip } from '../ordering/tip.js';
import { TotalsTable } from '../ordering/totals.js';
import type { Cart } from '../ordering/use-cart.js';
import { useCheckout } from '../ordering/use-checkout.js';
import { Where } from '../ordering/where.js';
import { customerOf, GuestFields, NOBODY } from './guest-fields.js';
import { PaySheet } from './pay-sheet.js';
import type { Till } from './till.js';

export function NewOrder({ till, cart }: { till: Till; cart: Cart }): ReactNode {
  const { api, menu, location } = till;
  const { basket, review } = cart;
  const queries = useQueryClient();
  const [guest, setGuest] = useState(NOBODY);
  const [paysNow, setPaysNow] = useState<Payment['method'] | null>(null);
  const [last, setLast] = useState<PlacedOrder | null>(null);

  const startNext = (order: PlacedOrder): void => {
    cart.change({
      lines: [],
      table: undefined,
      note: undefined,
      promoCode: undefined,
      scheduledFor: undefined,
      address: undefined,
      tip: undefined,
      ...(order.type === 'delivery' && { type: 'pickup' }),
    });
    setGuest(NOBODY);
    setLast(order);
    void queries.invalidateQueries({ queryKey: ['orders'] });
  };
  const checkout = useCheckout(api, `counter.${location.id}`, startNext, cart.refresh);
  // The order is placed first, so that no money is taken for food that turns out to be gone.
  const place = (method: Payment['method'] | null): void => {
    setPaysNow(method);
    setLast(null);
    checkout.place({
      ...basket,
      customer: customerOf(guest),
      payments: review?.totals?.total === 0 ? [] : [{ method: 'cash', later: true }],
      expectedTotal: review?.totals?.total,
      cartId: review?.id,
    });
  };
  const isStuck = !isReadyToOrder(cart) || checkout.isPlacing;

  return (
    <section className="new-order" aria-label="New order">
      <div className="scrolls">
        <h2>New order</h2>
        {cart.count === 0 && (
          <p className="quiet" role="status">
            {last ? `Order ${last.number} is placed. ` : ''}Tap a dish to begin.
          </p>
        )}
        <CartLines
          menu={menu}
          lines={basket.lines}
          changes={cart.isCurrent ? review?.changes : []}
          onChange={(lines) => cart.change({ lines })}
        />
        {cart.count > 0 && (
          <>
            <Where api={api} cart={cart} timeZone={menu.timeZone} isAtTill />
            <GuestFields guest={guest} isTestMode={location.isTestMode} onChange={setGuest} />
            <Extras cart={cart} />
            <details className="extras">
              <summary>Tip or e-mail</summary>
              <Tip cart={cart} currency={menu.currency} />
              <TextInput
                label="E-mail, for updates"
                size="md"
                type="email"
                autoComplete="off"
                value={guest.email}
                onChange={({ target }) => setGuest({ ...guest, email: target.value })}
              />
            </details>
          </>
        )}
      </div>
      <NextStep menu={menu} cart={cart} checkout={checkout} />
      {cart.count > 0 && review?.totals && (
        <TotalsTable totals={review.totals} currency={menu.currency} />
      )}
      <Group grow gap="xs">
        <Button size="lg" px={0} disabled={isStuck} onClick={() => place('cash')}>
          Cash
        </Button>
        <Button size="lg" px={0} disabled={isStuck} onClick={() => place('card')}>
          Card
        </Button>
        <Button size="lg" px={0} variant="default" disabled={isStuck} onClick={() => place(null)}>
          {basket.type === 'delivery' ? 'At the door' : 'Pay later'}
        </Button>
      </Group>
      {last && paysNow && last.cashDue > 0 && (
        <PaySheet till={till} order={last} method={paysNow} onClose={() => setPaysNow(null)} />
      )}
    </section>
  );
}
