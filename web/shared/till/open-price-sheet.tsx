import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { AmountInput, amountOf } from '../payments/amount-input.js';
import { Sheet } from '../theme/sheet.js';
import { t } from '../words/translate.js';

interface Props {
  name: string;
  currency: string;
  onPrice: (price: number) => void;
  onClose: () => void;
}

export function OpenPriceSheet({ name, currency, onPrice, onClose }: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const price = amountOf(typed, currency);
  return (
    <Sheet title={name} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (price > 0) onPrice(price);
        }}
      >
        <AmountInput
          data-autofocus
          label={t('Price')}
          size="lg"
          currency={currency}
          value={typed}
          onChange={setTyped}
        />
        <div className="sheet-foot">
          <Button type="submit" size="lg" flex={1} disabled={price === 0}>
            {t('Add')}
          </Button>
        </div>
      </form>
    </Sheet>
  );
}
