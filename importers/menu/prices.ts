import { amountReader, checkAmountHeading, type AmountOptions } from '../table/amounts.js';
import type { Refused } from '../../domain/refusal.js';
import type { Problem } from '../table/problem.js';
import type { Cell } from '../table/sheet.js';
import type { Table } from '../table/table.js';
import { DECIMAL_MARK_ADVICE } from '../../domain/import-advice.js';

export type PriceReader = (cell: Cell) => number | Problem;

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
  return amountReader(cells, { ...options, markAdvice: DECIMAL_MARK_ADVICE });
}
