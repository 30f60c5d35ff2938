import { phrase } from '../../domain/language/phrase.js';
import { amountReader, checkAmountHeading, type AmountOptions } from '../table/amounts.js';
import type { Refused } from '../../domain/refusal.js';
import type { Problem } from '../table/problem.js';
import type { Cell } from '../table/sheet.js';
import type { Table } from '../table/table.js';

export type PriceReader = (cell: Cell) => number | Problem;

const MARK_ADVICE = phrase(
  'say which mark is for decimals with --decimal-mark (in the API, "decimalMark")',
);

/** Refuses a table whose headings put its prices in another currency or unit. */
export function priceReader<Key extends string>(
  table: Table<Key | 'price'>,
  options: AmountOptions,
): PriceReader | Refused {
  for (const { heading } of table.parts(table.headerRow, 'price')) {
    const wrongUnit = checkAmountHeading(heading, options.currency);
    if (wrongUnit) return table.refuse(table.headerRow, wrongUnit);
  }
  const cells = table.rows.flatMap((row) => table.parts(row, 'price').map(({ cell }) => cell));
  return amountReader(cells, { ...options, markAdvice: MARK_ADVICE });
}
