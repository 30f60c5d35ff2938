import type { ReactNode } from 'react';
import { decimalsOf } from '../../../domain/currency.js';
import { NumberInput, partsOf, type NumberInputProps } from '../format/number-input.js';
import { typedNumber } from '../format/typed-number.js';

/** The one field for money. */
export function AmountInput({
  currency,
  ...props
}: Omit<NumberInputProps, 'decimals'> & { currency: string }): ReactNode {
  return <NumberInput size="md" decimals={decimalsOf(currency)} {...props} />;
}

/** In minor units. 0 for invalid text, for which the field shows an error. */
export function amountOf(typed: string, currency: string): number {
  return partsOf(typed, decimalsOf(currency)) ?? 0;
}

export function typedAmount(amount: number, currency: string): string {
  const decimals = decimalsOf(currency);
  return typedNumber(amount / 10 ** decimals, { min: decimals, max: decimals }, navigator.language);
}
