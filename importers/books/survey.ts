import { phrase } from '../../domain/language/phrase.js';
import { MIDNIGHT } from '../../domain/locations/business-day.js';
import { isRefused, type Refused } from '../../domain/refusal.js';
import { refuseSecondSheet } from '../order-log.js';
import { checkAmountHeading } from '../table/amounts.js';
import { isMoney, isNumber, mostly } from '../table/cell-kinds.js';
import { adviseMapping } from '../table/header.js';
import { withHeadings, type Problem } from '../table/problem.js';
import { NO_ROWS } from '../table/read-tables.js';
import { isFilled, textOf, type Cell, type Row } from '../table/sheet.js';
import type { TableStream } from '../table/stream-table.js';
import { timeIn, withoutTime } from '../table/written-date.js';
import type { HistoryColumn, HistoryTable } from './columns.js';

/** What must be known of the whole file before its first row can be read. */
export interface Survey {
  /** The file's first part. */
  start: HistoryTable;
  /** Distinct cells. */
  dates: Cell[];
  amounts: Cell[];
  /** A date that was stored without a time is written with midnight. */
  hasTimes: boolean;
}

const DISTINCT_CELLS = 50_000;

/** Goes through the whole file once, since its last date may be the one that says how to read the first. */
export async function surveyOf(
  parts: TableStream<HistoryColumn>,
  currency?: string,
): Promise<Survey | Refused> {
  const [dates, amounts] = [new Map<string, Cell>(), new Map<string, Cell>()];
  let start: HistoryTable | undefined;
  let hasTimes = false;
  for await (const table of parts()) {
    if (isRefused(table)) return table;
    start ??= table;
    if (table.sheetName !== start.sheetName) return refuseSecondSheet(start, table);
    const problem = table === start && currency !== undefined && checkAmounts(table, currency);
    if (problem) return withHeadings(table.refuse(table.headerRow, problem), table.headerRow);
    for (const cell of new Set(table.cells('day'))) note(dates, withoutTime(textOf(cell)), cell);
    hasTimes ||= table.rows.some((row) => (timeOf(table, row) ?? MIDNIGHT) !== MIDNIGHT);
    for (const cell of table.cells(amountColumn(table))) note(amounts, textOf(cell), cell);
  }
  return start
    ? { start, dates: [...dates.values()], amounts: [...amounts.values()], hasTimes }
    : NO_ROWS;
}

export function timeOf(table: HistoryTable, row: Row): string | null {
  const own = table.has('time') ? timeIn(table.text(row, 'time')) : null;
  return own ?? timeIn(table.text(row, 'day'));
}

/** A line's total is what was charged, after any discount. */
export function amountColumn(table: HistoryTable): 'total' | 'price' {
  return table.has('total') ? 'total' : 'price';
}

function checkAmounts(table: HistoryTable, currency: string): Problem | undefined {
  const column = amountColumn(table);
  if (table.has(column)) return checkAmountHeading(table.heading(column), currency);
  const [heading] = [isMoney, isNumber].flatMap(
    (fits) =>
      table
        .unread()
        .findLast(({ heading, cells }) => isFilled(heading) && mostly(fits)(cells.filter(isFilled)))
        ?.heading ?? [],
  );
  return {
    reason: phrase(
      'no heading names the price; head that column "Price" if it is for one unit or "Line Total" if it is for the row, or {advice}',
      { advice: adviseMapping('total', heading ?? 'HEADING') },
    ),
    ...(heading !== undefined && { guess: { column: 'total', heading } }),
  };
}

function note(seen: Map<string, Cell>, text: string, cell: Cell): void {
  if (seen.size < DISTINCT_CELLS) seen.set(`${typeof cell} ${text}`, cell);
}
