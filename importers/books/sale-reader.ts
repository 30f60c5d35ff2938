import { phrase, type Translate } from '../../domain/language/phrase.js';
import { MIDNIGHT } from '../../domain/locations/business-day.js';
import type { ImportedLine } from '../../domain/books/past-sales/past-sales.js';
import { LIMITS } from '../../domain/limits.js';
import { isRefused, type Refused } from '../../domain/refusal.js';
import { orderReader, readLine, refuseSecondSheet, type OrderKey } from '../order-log.js';
import { amountReader, checkAmountHeading } from '../table/amounts.js';
import { dayReader } from '../table/dates.js';
import { adviseMapping } from '../table/header.js';
import type { DecimalMark } from '../table/numeral.js';
import { Contradiction, Doubt, isProblem, quote, type Problem } from '../table/problem.js';
import { fold, textOf, type Cell, type Row } from '../table/sheet.js';
import type { TableStream } from '../table/stream-table.js';
import { isFooter } from '../table/table.js';
import { timeIn, withoutTime, type DateOrder } from '../table/written-date.js';
import type { HistoryColumn, HistoryTable } from './columns.js';

export interface SaleOptions {
  /** Without one, prices are not read, and every total is 0. */
  currency?: string;
  /** No sale can be later. */
  today?: string;
  dateOrder?: DateOrder;
  decimalMark?: DecimalMark;
}

export interface Sale extends OrderKey {
  row: number;
  time: string | null;
  line: ImportedLine;
}

/** A problem skips the row. A refusal means that other rows cannot be trusted either. */
export type SaleReader = (table: HistoryTable, row: Row) => Sale | Problem | Refused;

const DISTINCT_CELLS = 50_000;
// A spreadsheet saves 007 as 7 and a script as 7.0, and it must still be the same order.
const RESPELLED_NUMBER = /^0*(\d+)(?:\.0+)?$/;
const VOID_STATUS = /^(?:cancel|void|reject|fail|declin|anulad|annul|storn)/;
const NOT_MARKED = /^(?:|no?|false|0|-|nao|non|nein|falso|faux|falsch)$/;

/** Goes through the whole file once, since its last date may be the one that says how to read the first. */
export async function saleReader(
  parts: TableStream<HistoryColumn>,
  options: SaleOptions,
  t: Translate,
): Promise<SaleReader | Refused> {
  const [dates, amounts] = [new Map<string, Cell>(), new Map<string, Cell>()];
  let first: HistoryTable | undefined;
  // A date that was stored without a time is written with midnight.
  let hasTimes = false;
  for await (const table of parts()) {
    if (isRefused(table)) return table;
    first ??= table;
    if (table.sheetName !== first.sheetName) return refuseSecondSheet(first, table);
    const refused = table === first && refuseAmounts(table, options.currency);
    if (refused) return refused;
    for (const cell of new Set(table.cells('day'))) note(dates, withoutTime(textOf(cell)), cell);
    hasTimes ||= table.rows.some((row) => (timeOf(table, row) ?? MIDNIGHT) !== MIDNIGHT);
    for (const cell of table.cells(amountColumn(table))) note(amounts, textOf(cell), cell);
  }

  const { currency, today, dateOrder, decimalMark } = options;
  const orderOf = orderReader(dayReader([...dates.values()], dateOrder, t));
  const markAdvice = phrase('say which is the decimal mark');
  const readAmount =
    currency === undefined
      ? () => 0
      : amountReader([...amounts.values()], { currency, decimalMark, markAdvice, t });

  return (table, row) => {
    if (isFooter(row)) return { reason: phrase('it is a total or a remark') };
    const order = orderOf(table, row);
    if (order instanceof Doubt) return ask(table.refuse(row, order), 'dateOrder');
    const line = readLine(table, row);
    // Shifted cells, or a row that is no sale, say nothing about the column's dates.
    if (isProblem(line)) return line;
    if (order instanceof Contradiction) return table.refuse(row, order);
    if (isProblem(order)) return order;
    if (today !== undefined && order.day > today)
      return { reason: phrase('its day, {day}, has not come yet', { day: order.day }) };
    if (isVoid(table, row)) return { reason: phrase('it was cancelled') };

    const amount = readAmount(table.cell(row, amountColumn(table)));
    if (amount instanceof Doubt) return ask(table.refuse(row, amount), 'decimalMark');
    if (isProblem(amount)) return amount;
    const variant = table.text(row, 'variant').replace(/\s+/g, ' ');
    if (variant.length > LIMITS.nameCharacters) {
      return {
        reason: phrase('the variant {variant} is past the limit of {limit} characters', {
          variant: quote(variant),
          limit: LIMITS.nameCharacters,
        }),
      };
    }
    const { name, quantity } = line;
    const total = table.has('total') ? amount : amount * quantity;
    return {
      day: order.day,
      reference: order.reference.replace(RESPELLED_NUMBER, '$1'),
      row: row.number,
      time: hasTimes ? timeOf(table, row) : null,
      line: { name, variant: variant || null, quantity, total },
    };
  };
}

function timeOf(table: HistoryTable, row: Row): string | null {
  const own = table.has('time') ? timeIn(table.text(row, 'time')) : null;
  return own ?? timeIn(table.text(row, 'day'));
}

/** A line's total is what was charged, after any discount. */
function amountColumn(table: HistoryTable): 'total' | 'price' {
  return table.has('total') ? 'total' : 'price';
}

function refuseAmounts(table: HistoryTable, currency?: string): Refused | undefined {
  if (currency === undefined) return undefined;
  const column = amountColumn(table);
  const problem = table.has(column)
    ? checkAmountHeading(table.heading(column), currency)
    : {
        reason: phrase(
          'no heading names the price; head that column "Price" if it is for one unit or "Line Total" if it is for the row, or {advice}',
          { advice: adviseMapping('total', 'HEADING') },
        ),
      };
  return problem && table.refuse(table.headerRow, problem);
}

function note(seen: Map<string, Cell>, text: string, cell: Cell): void {
  if (seen.size < DISTINCT_CELLS) seen.set(`${typeof cell} ${text}`, cell);
}

function ask({ refusal }: Refused, field: keyof SaleOptions): Refused {
  return { refusal: { ...refusal, field } };
}

function isVoid(table: HistoryTable, row: Row): boolean {
  return (
    (table.has('status') && VOID_STATUS.test(fold(table.text(row, 'status')))) ||
    (table.has('voided') && !NOT_MARKED.test(fold(table.text(row, 'voided'))))
  );
}
