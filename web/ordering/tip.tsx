import { SegmentedControl } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { percentOf } from '../../domain/pricing/price-order.js';
import { decimal } from '../format/money.js';
import { AmountInput, amountOf } from '../paying/amount-input.js';
import { words } from '../words/words.js';
import type { Cart } from './use-cart.js';

const TIP_PERCENTS = [10, 15, 20];
const OTHER = 'other';

/** The tip is an amount. If the order changes after it was chosen, it stays that amount. */
export function Tip({ cart, currency }: { cart: Cart; currency: string }): ReactNode {
  const { tip = 0 } = cart.basket;
  const [typed, setTyped] = useState<string | null>(null);
  const choices = [
    { value: '0', label: words.cart.noTip, amount: 0 },
    ...TIP_PERCENTS.map((percent) => ({
      value: `${percent}`,
      label: `${percent}%`,
      amount: percentOf(cart.review?.totals?.subtotal ?? 0, percent),
    })),
  ];
  const chosen = typed === null ? choices.find(({ amount }) => amount === tip) : undefined;
  const choose = (value: string): void => {
    const choice = choices.find((each) => each.value === value);
    setTyped(choice ? null : tip > 0 ? decimal(tip, currency) : '');
    if (choice) cart.change({ tip: choice.amount || undefined });
  };
  const type = (text: string): void => {
    setTyped(text);
    cart.change({ tip: amountOf(text, currency) || undefined });
  };

  return (
    <>
      <fieldset className="chips">
        <legend>{words.cart.tip}</legend>
        <SegmentedControl
          size="md"
          fullWidth
          data={[...choices, { value: OTHER, label: words.cart.otherTip }]}
          value={chosen?.value ?? OTHER}
          onChange={choose}
        />
      </fieldset>
      {!chosen && (
        <AmountInput
          label={words.cart.tipAmount}
          currency={currency}
          value={typed ?? decimal(tip, currency)}
          onChange={type}
        />
      )}
    </>
  );
}
