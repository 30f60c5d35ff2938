import { Button, Group, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { CartLines } from '../ordering/cart-lines.js';
import { Extras } from '../ordering/extras.js';
import { isReadyToOrder, NextStep } from '../ordering/next-step.js';
import { Tip } from '../ordering/tip.js';
import { TotalsTable } from '../ordering/totals.js';
import type { Cart } from '../ordering/use-cart.js';
import { Where } from '../ordering/where.js';
import { GuestFields, NOBODY } from './guest-fields.js';
import { PaySheet } from './pay-sheet.js';
import type { Till } from './till.js';
import type { Placing } from './use-placing.js';

interface Props {
  till: Till;
  cart: Cart;
  placing: Placing;
}

export function NewOrder({ till, cart, placing }: Props): ReactNode {
  const { api, menu, location } = till;
  const { basket, review } = cart;
  const { checkout, place, last, paysNow, stopPaying } = placing;
  const [guest, setGuest] = useState(NOBODY);
  const isStuck = !isReadyToOrder(cart) || checkout.isPlacing;

  return (
    <section className="new-order" aria-label="New order">
      <div className="scrolls" inert={checkout.isPlacing}>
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
        <Button size="lg" px={0} disabled={isStuck} onClick={() => place(guest, 'cash')}>
          Cash
        </Button>
        <Button size="lg" px={0} disabled={isStuck} onClick={() => place(guest, 'card')}>
          Card
        </Button>
        <Button
          size="lg"
          px={0}
          variant="default"
          disabled={isStuck}
          onClick={() => place(guest, null)}
        >
          {basket.type === 'delivery' ? 'At the door' : 'Pay later'}
        </Button>
      </Group>
      {last && paysNow && last.cashDue > 0 && (
        <PaySheet till={till} order={last} method={paysNow} onClose={stopPaying} />
      )}
    </section>
  );
}
