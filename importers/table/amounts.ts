import { decimalsOf, formatMoney } from '../../domain/currency.js';
import { inEnglish, phrase, type Phrase, type Translate } from '../../domain/language/phrase.js';
import { LIMITS } from '../../domain/limits.js';
import { isCurrencySign, signsOf } from './currency-signs.js';
import { possibleMarks, readNumeral, scaled, type DecimalMark } from './numeral.js';
import { Doubt, quote, type Problem } from './problem.js';
import { textOf, type Cell } from './sheet.js';

export interface AmountOptions {
  currency: string;
  /** Settles amounts such as `1.234` where the rest of the column does not. */
  decimalMark?: DecimalMark;
  /** The fix for such an amount, where the user has a way to give the mark. */
  markAdvice?: Phrase;
  t?: Translate;
}

const AMOUNT_CHARACTERS = 40;
// The lookbehind leaves the full stop of "Rs.50" with the sign, and that of "$.50" with the digits.
const AMOUNT = /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:[\d.,' ’]*\d)?)(?:[.,][-–]{1,2}|\.)?(\D*)$/u;
const NEGATIVE = /^\D*[-−–]\D*\d|^\(.*\d.*\)$|\d ?[-−]$/;
export const SCIENTIFIC = /^\d(?:\.\d+)?e[+-]\d\d?$/i;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const MINOR_UNIT = /\b(?:cents?|centavos|c[eé]ntimos|centimes|centesimi|pence|minor)\b/i;
const NO_SEPARATOR = phrase('write it with no thousands separator');

/** Gives a reader of one column's amounts, in minor units. The whole column settles `1.234`. */
export function amountReader(
  column: readonly Cell[],
  { currency, decimalMark, markAdvice = NO_SEPARATOR, t = inEnglish }: AmountOptions,
): (cell: Cell) => number | Problem {
  const decimals = decimalsOf(currency);
  const isOwnSign = signsOf(currency);
  const columnMark = decimalMark ?? markShownBy(column);
  const notAnAmount = (text: string): Problem => ({
    reason: t('the amount {amount} is not a single number; write one amount, such as 6.50', {
      amount: quote(text),
    }),
  });

  return (written) => {
    const text = textOf(written);
    const cell: Cell = SCIENTIFIC.test(text)
      ? { type: 'number', text: String(Number(text)) }
      : written;
    if (text === '') return { reason: t('the amount is missing; fill it in or remove the row') };

    const parts = partsOf(cell);
    if (!parts) return notAnAmount(text);
    if (NEGATIVE.test(textOf(cell)))
      return {
        reason: t('the amount {amount} is negative; write zero or more', { amount: quote(text) }),
      };
    const foreign = parts.signs.find((sign) => !isOwnSign(sign));
    if (foreign !== undefined) {
      if (!isCurrencySign(foreign)) return notAnAmount(text);
      return {
        reason: t(
          "the amount {amount} is not in {currency}; choose the file's currency, or correct the file",
          { amount: quote(text), currency },
        ),
      };
    }

    const mark = typeof cell === 'string' ? markOf(parts.digits, columnMark, decimals) : '.';
    if (mark === undefined) {
      return new Doubt(
        t('the amount {amount} may have decimals or thousands; {advice}', {
          amount: quote(text),
          advice: markAdvice,
        }),
      );
    }
    const numeral = readNumeral(parts.digits, mark);
    if (!numeral) return notAnAmount(text);
    const amount = scaled(numeral, decimals);
    if (amount === undefined)
      return {
        reason: t('the amount {amount} has more decimals than {currency}; round it', {
          amount: quote(text),
          currency,
        }),
      };
    if (amount > LIMITS.priceMinorUnits) {
      const limit = formatMoney(LIMITS.priceMinorUnits, currency);
      return {
        reason: t('the amount {amount} is above the limit of {limit}', {
          amount: quote(text),
          limit,
        }),
      };
    }
    return amount;
  };
}

/** A heading such as "Price (USD)" or "Price (cents)" changes what every amount below it means. */
export function checkAmountHeading(heading: string, currency: string): Problem | undefined {
  const isOwnSign = signsOf(currency);
  const words = heading.split(/[^\p{L}\p{Sc}]+/u);
  if (words.some((word) => isCurrencySign(word) && !isOwnSign(word))) {
    return {
      reason: phrase(
        "the column {heading} is not in {currency}; choose the file's currency, or correct the file",
        { heading: quote(heading), currency },
      ),
    };
  }
  if (!MINOR_UNIT.test(heading)) return undefined;
  return {
    reason: phrase('the column {heading} is in minor units; write amounts as on a menu', {
      heading: quote(heading),
    }),
  };
}

function partsOf(cell: Cell): { digits: string; signs: string[] } | undefined {
  if (textOf(cell).length > AMOUNT_CHARACTERS) return undefined;
  const text = textOf(cell).replace(FULL_WIDTH, (character) => character.normalize('NFKC'));
  const [, before = '', digits, after = ''] = AMOUNT.exec(text) ?? [];
  if (digits === undefined) return undefined;
  return { digits, signs: [before.trim(), after.trim()].filter((sign) => sign !== '') };
}

/** The decimal mark of the amounts that can be read only one way, if they all agree. */
export function markShownBy(column: readonly Cell[]): DecimalMark | undefined {
  const shown = new Set<DecimalMark>();
  for (const cell of new Set(column)) {
    const digits = typeof cell === 'string' ? partsOf(cell)?.digits : undefined;
    const [mark, other] = possibleMarks(digits ?? '');
    if (mark && !other) shown.add(mark);
  }
  return shown.size === 1 ? [...shown][0] : undefined;
}

function markOf(
  digits: string,
  columnMark: DecimalMark | undefined,
  decimals: number,
): DecimalMark | undefined {
  const [mark = '.', other] = possibleMarks(digits);
  if (!other || !/[.,]/.test(digits)) return mark;
  if (columnMark) return columnMark;
  // Nobody writes yen or pesos to three places, and that is just how dinars are written.
  if (decimals === 0) return digits.includes('.') ? ',' : '.';
  return decimals === 3 && digits.includes('.') ? '.' : undefined;
}
