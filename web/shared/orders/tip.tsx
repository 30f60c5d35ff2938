import { SegmentedControl } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { AmountInput, amountOf, typedAmount } from '../payments/amount-input.js';
import { t } from '../words/translate.js';

const TIP_PERCENTS = [10, 15, 20];
const OTHER = 'other';

/** A cart, or anything else that keeps a tip as one does. */
interface Tipped {
  basket: { tip?: number };
  tipPercent?: number;
  change: (tip: { tip?: number; tipPercent?: number }) => void;
}

/** A percentage tip changes with the subtotal. A typed amount stays fixed. */
export function Tip({ cart, currency }: { cart: Tipped; currency: string }): ReactNode {
  const { tip = 0 } = cart.basket;
  const [typed, setTyped] = useState<string | null>(null);
  const choices = [
    { value: '0', label: t('None') },
    ...TIP_PERCENTS.map((percent) => ({ value: `${percent}`, label: `${percent}%` })),
  ];
  const isAmount = typed !== null || (tip > 0 && !cart.tipPercent);
  const type = (text: string): void => {
    setTyped(text);
    cart.change({ tip: amountOf(text, currency) || undefined, tipPercent: undefined });
  };
  const choose = (value: string): void => {
    if (value === OTHER) {
      type(tip > 0 ? typedAmount(tip, currency) : '');
      return;
    }
    setTyped(null);
    cart.change({ tip: undefined, tipPercent: Number(value) });
  };

  return (
    <>
      <fieldset className="chips">
        <legend>{t('Tip')}</legend>
        <SegmentedControl
          size="md"
          fullWidth
          data={[...choices, { value: OTHER, label: t('Other') }]}
          value={isAmount ? OTHER : `${cart.tipPercent ?? 0}`}
          onChange={choose}
        />
      </fieldset>
      {isAmount && (
        <AmountInput
          label={t('Amount of the tip')}
          currency={currency}
          value={typed ?? typedAmount(tip, currency)}
          onChange={type}
        />
      )}
    </>
  );
}
