export type DecimalMark = '.' | ',';

export interface Numeral {
  whole: string;
  fraction: string;
}

export const DECIMAL_MARKS = ['.', ','] as const;

// Groups are of three digits, or of two before the last as in India's 1,00,000.
const WHOLE = /^(?:\d*|[1-9]\d{0,2}([.,' ’])(?:(?:\d{3}\1)*|(?:\d{2}\1)+)\d{3})$/;

/** Splits digits at a decimal mark. Undefined if they cannot be a number with that mark. */
export function readNumeral(digits: string, mark: DecimalMark): Numeral | undefined {
  const [whole = '', fraction = '', ...excess] = digits.split(mark);
  if (excess.length > 0 || !WHOLE.test(whole) || !/^\d*$/.test(fraction)) return undefined;
  return whole + fraction === '' ? undefined : { whole: whole.replace(/\D/g, ''), fraction };
}

/** The marks with which the digits make a number: both for `12` and `1.234`, one for `1.5`. */
export function possibleMarks(digits: string): DecimalMark[] {
  return DECIMAL_MARKS.filter((mark) => readNumeral(digits, mark));
}

/** Moves the decimal point in the digits themselves. Undefined if that would lose any. */
export function scaled({ whole, fraction }: Numeral, decimals: number): number | undefined {
  if (/[1-9]/.test(fraction.slice(decimals))) return undefined;
  return Number(whole + fraction.slice(0, decimals).padEnd(decimals, '0'));
}
