export type NumberProblem = 'not_a_number' | 'too_precise' | 'too_large';

const MAX_DIGITS = 13;
/** Groups of three, or India's twos before the last three. */
const GROUPED = /^[1-9]\d{0,2}(_\d{2,3})*_\d{3}$/;

/**
 * Reads a number as people type or paste it, such as `1,250.00`, `1 250,5` or `$12`. Gives it in
 * whole parts of its last decimal place: 12.5 with two `decimals` is 1250. Nothing is rounded away.
 */
export function readNumber(
  typed: string,
  decimals: number,
  locale: string,
): number | NumberProblem {
  const text = withPlainDigits(typed)
    .replace(/^[\s\p{Sc}]+|[\s\p{Sc}%]+$/gu, '')
    .replace(/[\s'’]/g, '_');
  const point = decimalPointIn(text, locale, typed.includes('%'));
  const whole = text.slice(0, point).replace(/[.,]/g, '_');
  const fraction = text.slice(point + 1);
  const isSound =
    /\d/.test(text) && /^\d*$/.test(fraction) && (/^\d*$/.test(whole) || GROUPED.test(whole));
  if (!isSound) return 'not_a_number';
  // Three decimals may have been meant as thousands (1.000), so their trailing zeros count too.
  const places = fraction.length === 3 ? 3 : fraction.replace(/0+$/, '').length;
  if (places > decimals) return 'too_precise';
  const digits = whole.replaceAll('_', '') + fraction.slice(0, decimals).padEnd(decimals, '0');
  return digits.length > MAX_DIGITS ? 'too_large' : Number(digits);
}

/** As its reader would type it, so that `readNumber` gives the same back. */
export function typedNumber(
  value: number,
  places: { min?: number; max: number },
  locale: string,
): string {
  const digits = { minimumFractionDigits: places.min ?? 0, maximumFractionDigits: places.max };
  return value
    .toLocaleString('en', { ...digits, useGrouping: false })
    .replace('.', decimalSignOf(locale));
}

/** The place of the decimal sign, or the text's length if it has none. */
function decimalPointIn(text: string, locale: string, isPercent: boolean): number {
  const last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
  const sign = text.charAt(last);
  if (last < 0 || text.indexOf(sign) < last) return text.length;
  // Only `1,250` and its like can be either, and then the reader's own habit decides. A
  // percentage is never in the thousands.
  const isAmbiguous = !isPercent && /^[1-9]\d{0,2}[.,]\d{3}$/.test(text);
  return isAmbiguous && sign !== decimalSignOf(locale) ? text.length : last;
}

function decimalSignOf(locale: string): string {
  return (1.5).toLocaleString(locale, { numberingSystem: 'latn' }).includes(',') ? ',' : '.';
}

/** From full-width, Arabic, Persian and Indian digits and signs. Each script's zero is at a multiple of 16, or 6 past one. */
function withPlainDigits(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => `${digit.charCodeAt(0) % 16}`)
    .replace(/[\u0966-\u096f\u09e6-\u09ef]/g, (digit) => `${(digit.charCodeAt(0) % 16) - 6}`)
    .replaceAll('\u066b', '.')
    .replaceAll('\u066c', ' ');
}
