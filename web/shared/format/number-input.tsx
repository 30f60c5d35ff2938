import { TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../words/translate.js';
import { readNumber } from './typed-number.js';

const MINUS = /^\s*[-−]/;

export interface NumberInputProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  decimals: number;
  /** It may be below 0, as a longitude may. */
  isSigned?: boolean;
  value: string;
  onChange: (typed: string) => void;
}

/** The one field for numbers. Accepts any text; an invalid one shows why and blocks submit. */
export function NumberInput({
  decimals,
  isSigned,
  value,
  onChange,
  error,
  ...props
}: NumberInputProps): ReactNode {
  const problem = problemWith(isSigned ? value.replace(MINUS, '') : value, decimals);
  return (
    <TextInput
      ref={(input) => input?.setCustomValidity(problem ?? '')}
      // A phone's number pad has no minus sign.
      inputMode={isSigned ? 'text' : decimals > 0 ? 'decimal' : 'numeric'}
      autoComplete="off"
      {...props}
      value={value}
      error={problem ?? error}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

/** As an integer scaled by 10^`decimals`. Null if the text is empty or not a valid number. */
export function partsOf(typed: string, decimals: number): number | null {
  const read = readNumber(typed, decimals, navigator.language);
  return typeof read === 'number' ? read : null;
}

export function numberOf(typed: string, decimals: number, isSigned = false): number | null {
  const isNegative = isSigned && MINUS.test(typed);
  const parts = partsOf(isNegative ? typed.replace(MINUS, '') : typed, decimals);
  return parts === null ? null : (isNegative ? -parts : parts) / 10 ** decimals;
}

export function problemWith(typed: string, decimals: number): string | null {
  const read = typed.trim() === '' ? 0 : readNumber(typed, decimals, navigator.language);
  if (typeof read === 'number') return null;
  return read === 'too_precise'
    ? t('{decimals, plural, =0 {Type a whole number.} other {Type at most # decimals.}}', {
        decimals,
      })
    : t(
        read === 'too_large'
          ? 'That is too much.'
          : 'Type a number, with no letters or minus sign.',
      );
}
