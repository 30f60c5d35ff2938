import { formatMoney } from '../../domain/currency.js';
import { phrase, type Phrase } from '../../domain/language/phrase.js';
import { sum } from '../../domain/money.js';
import { worthOf } from '../../domain/stock/ingredient.js';
import { checkOwnTotal } from '../table/own-totals.js';
import { isProblem, quote, rowOf } from '../table/problem.js';
import type { Row } from '../table/sheet.js';
import { isTotal } from '../table/table.js';
import type { IngredientReader, IngredientTable, ListedIngredient } from './read-ingredients.js';

const ROWS_NAMED = 10;

/** Holds the costs and counts that were read against what the file itself works out from them. */
export function checkCosts(
  table: IngredientTable,
  reader: IngredientReader,
  taken: { row: Row; listed: ListedIngredient }[],
  currency: string,
): Phrase[] {
  const money = (amount: number): string => formatMoney(amount, currency);
  const amountsIn = (column: 'price' | 'value', rows: Row[]): number[] =>
    rows
      .map((row) => reader.readAmount(table.cell(row, column)))
      .filter((amount) => typeof amount === 'number');

  const misfits = taken.flatMap(({ row, listed }) => {
    const { cost = null, onHand } = listed;
    const ofOne = reader.unitCostOf(row, listed);
    const [value] = amountsIn('value', [row]);
    const pairs = [
      ofOne &&
        !isProblem(ofOne) && {
          column: 'unitPrice' as const,
          theirs: ofOne.price,
          ours: worthOf(ofOne.quantity, cost),
        },
      onHand !== undefined &&
        value !== undefined && {
          column: 'value' as const,
          theirs: value,
          ours: worthOf(onHand, cost),
        },
    ];
    return pairs.flatMap((pair) =>
      // A sheet rounds its own figures, and a pound is no whole number of grams.
      !pair || pair.ours === null || Math.abs(pair.ours - pair.theirs) <= 1 + pair.theirs / 50
        ? []
        : phrase(
            'Row {row}: as it is read, {heading} of {name} comes to {ours}, but the file says {theirs}.',
            {
              row: rowOf(row.number, table.sheetName),
              heading: quote(table.heading(pair.column)),
              name: quote(listed.name),
              ours: money(pair.ours),
              theirs: money(pair.theirs),
            },
          ),
    );
  });
  const more = misfits.length - ROWS_NAMED;
  const totals = [...table.rows, ...table.footer].filter(isTotal);
  return [
    ...misfits.slice(0, ROWS_NAMED),
    ...(more > 0
      ? [
          phrase(
            '{count, plural, one {# more figure disagrees} other {# more figures disagree}} with the file.',
            { count: more },
          ),
        ]
      : []),
    ...(['price', 'value'] as const).flatMap((column) =>
      checkOwnTotal(
        table.heading(column),
        amountsIn(column, totals),
        sum(
          amountsIn(
            column,
            taken.map(({ row }) => row),
          ),
        ),
        money,
      ),
    ),
  ];
}
