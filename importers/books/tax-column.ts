import { decimalsOf } from '../../domain/currency.js';
import { TAX_ADVICE } from '../../domain/import-advice.js';
import { phrase, type Phrase } from '../../domain/language/phrase.js';
import type { DecimalMark } from '../table/numeral.js';
import { quote } from '../table/problem.js';
import { textOf, type Cell } from '../table/sheet.js';
import { SCIENTIFIC } from '../table/amounts.js';

export interface TaxOptions {
  /** Whether the file's amounts have its tax in them. By default, its rows and `location` decide. */
  taxIncluded?: boolean;
  location?: { included: boolean; percents: number[] };
}

export interface TaxColumn {
  /** Null if the column does not hold amounts of tax. */
  included: boolean | null;
  note: Phrase;
}

/** No country taxes food at more. A column that often has more holds rates, or something else. */
const MOST_TAX = 0.4;

/** Rounded to the minor unit: Toast writes five decimals. Undefined for a cell that is no amount. */
export function readTax(
  cell: Cell,
  currency: string,
  mark: DecimalMark | undefined,
): number | undefined {
  if (typeof cell === 'string' && SCIENTIFIC.test(cell))
    return readTax({ type: 'number', text: Number(cell).toFixed(6) }, currency, mark);
  const [, digits] = /^[^\d.,%]*([\d.,]*\d)[^\d%]*$/.exec(textOf(cell)) ?? [];
  if (digits === undefined) return undefined;
  const hasComma = typeof cell === 'string' && (mark ?? /[.,](?=\d*$)/.exec(digits)?.[0]) === ',';
  const plain = hasComma
    ? digits.replaceAll('.', '').replace(',', '.')
    : digits.replaceAll(',', '');
  const tax = Math.round(Number(`${plain}e${decimalsOf(currency)}`));
  return Number.isSafeInteger(tax) ? tax : undefined;
}

/** Tills differ in whether a line's amount has its tax in it. Some rows, held against the location's rates, tell. */
export function examineTax(
  heading: string,
  rows: { amount: number; tax: number }[],
  options: TaxOptions,
): TaxColumn {
  const taxed = rows.filter(({ amount, tax }) => amount > 0 && tax > 0);
  const tooHigh = taxed.filter(({ amount, tax }) => tax > amount * MOST_TAX + 1);
  const { included: usual = false, percents = [] } = options.location ?? {};
  const fitting = (base: (percent: number) => number): number =>
    taxed.filter(({ amount, tax }) =>
      percents.some((percent) => Math.abs((amount * percent) / base(percent) - tax) <= 0.51),
    ).length;
  const [inside, onTop] = [fitting((percent) => 100 + percent), fitting(() => 100)];
  // A rate, or a whole order's tax on each of its rows, stays the same while the amounts differ.
  const distinct = (field: 'amount' | 'tax'): number =>
    new Set(taxed.map((row) => row[field])).size;
  const isUnrelated =
    options.taxIncluded === undefined &&
    Math.max(inside, onTop) * 2 < taxed.length &&
    distinct('tax') * 2 <= distinct('amount');
  if (heading.includes('%') || tooHigh.length * 4 > taxed.length || isUnrelated)
    return {
      included: null,
      note: phrase(
        '{heading} does not hold each row’s amount of tax, so it is not read and the tax is unknown.',
        { heading: quote(heading) },
      ),
    };

  const included = options.taxIncluded ?? (inside === onTop ? usual : inside > onTop);
  return {
    included,
    note: phrase(
      included
        ? 'The amounts are taken to include the tax in {heading}. If they do not, {advice}.'
        : 'The tax in {heading} is taken to come on top of the amounts. If it does not, {advice}.',
      { heading: quote(heading), advice: TAX_ADVICE },
    ),
  };
}
