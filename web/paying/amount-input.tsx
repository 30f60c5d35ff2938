import { TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { decimalsOf } from '../../domain/currency.js';

interface Props extends Omit<TextInputProps, 'value' | 'onChange'> {
  currency: string;
  value: string;
  onChange: (typed: string) => void;
}

/** Takes only what `amountOf` can read: digits, and the currency's decimals after a point or comma. */
export function AmountInput({ currency, onChange, ...props }: Props): ReactNode {
  const decimals = decimalsOf(currency);
  const shape = new RegExp(decimals > 0 ? `^\\d{0,9}([.,]\\d{0,${decimals}})?$` : '^\\d{0,9}$');
  return (
    <TextInput
      size="md"
      inputMode="decimal"
      autoComplete="off"
      {...props}
      onChange={({ target }) => shape.test(target.value) && onChange(target.value)}
    />
  );
}

export function amountOf(typed: string, currency: string): number {
  const [whole = '', fraction = ''] = typed.split(/[.,]/);
  return Number(whole + fraction.padEnd(decimalsOf(currency), '0'));
}
