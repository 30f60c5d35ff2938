import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { decimalsOf } from '../../../domain/currency.js';
import { money } from '../format/money.js';
import { AmountInput, typedAmount } from '../payments/amount-input.js';
import { t } from '../words/translate.js';

interface Props {
  due: number;
  given: number;
  currency: string;
  typed: string;
  onChange: (typed: string) => void;
}

export function CashGiven({ due, given, currency, typed, onChange }: Props): ReactNode {
  return (
    <>
      <Group grow preventGrowOverflow={false} gap="xs">
        {likelyAmounts(due, 10 ** decimalsOf(currency)).map((amount) => (
          <Button
            key={amount}
            size="lg"
            px={4}
            variant={amount === given ? 'filled' : 'default'}
            onClick={() => onChange(typedAmount(amount, currency))}
          >
            {money(amount, currency)}
          </Button>
        ))}
      </Group>
      <AmountInput
        data-autofocus
        label={t('Given')}
        size="lg"
        currency={currency}
        value={typed}
        onChange={onChange}
      />
      <p className="change" role="status">
        {given < due
          ? t('{amount} short', { amount: money(due - given, currency) })
          : t('Change: {amount}', { amount: money(given - due, currency) })}
      </p>
    </>
  );
}

/** The exact amount, and the next round ones that notes would make. */
function likelyAmounts(due: number, unit: number): number[] {
  const notes = [1, 5, 10, 20, 50, 100, 500, 1000, 5000, 10_000]
    .map((note) => note * unit)
    .filter((note) => note * 20 > due);
  return [...new Set([due, ...notes.map((note) => Math.ceil(due / note) * note)])]
    .sort((a, b) => a - b)
    .slice(0, 4);
}
