import { SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { percentOf } from '../../domain/pricing/price-order.js';
import type { Cart } from '../ordering/use-cart.js';
import { words } from '../words/words.js';

const TIP_PERCENTS = [10, 15, 20];

/** The tip is an amount. If the order changes after it was chosen, it stays that amount. */
export function Tip({ cart }: { cart: Cart }): ReactNode {
  const { tip = 0 } = cart.basket;
  const choices = TIP_PERCENTS.map((percent) => ({
    value: `${percent}`,
    label: `${percent}%`,
    amount: percentOf(cart.review?.totals?.subtotal ?? 0, percent),
  }));
  const chosen = tip === 0 ? '0' : (choices.find(({ amount }) => amount === tip)?.value ?? '');
  return (
    <fieldset className="chips">
      <legend>{words.cart.tip}</legend>
      <SegmentedControl
        size="md"
        fullWidth
        data={[{ value: '0', label: words.cart.noTip }, ...choices]}
        value={chosen}
        onChange={(value) =>
          cart.change({ tip: choices.find((choice) => choice.value === value)?.amount })
        }
      />
    </fieldset>
  );
}
