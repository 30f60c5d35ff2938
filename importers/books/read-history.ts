import { stat } from 'node:fs/promises';
import { HISTORY_LIMITS, type ImportedOrder } from '../../domain/books/past-sales/past-sales.js';
import { inEnglish, phrase, type Translate } from '../../domain/language/phrase.js';
import { LIMITS } from '../../domain/limits.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { tooManyLines, type OrderKey } from '../order-log.js';
import { adviseMapping, HeaderFinder, type Mapping } from '../table/header.js';
import { refuseSize } from '../table/limits.js';
import { isProblem } from '../table/problem.js';
import { streamTable, type TableStream } from '../table/stream-table.js';
import { isTotal } from '../table/table.js';
import { HISTORY_COLUMNS, type HistoryColumn } from './columns.js';
import { FileTally, type HistoryFile } from './file-tally.js';
import { Piles } from './piles.js';
import { amountColumn, surveyOf } from './survey.js';
import { SaleReader, type Sale, type SaleOptions } from './sale-reader.js';

export interface HistoryOptions extends SaleOptions {
  encoding?: string;
  mapping?: Mapping<HistoryColumn>;
}

const PILE_BYTES = 2 * 1024 * 1024;
const ORDERS_AT_ONCE = 1000;

/**
 * Hands a file's orders to `take`, each once and whole, however scattered its rows are. It needs an
 * empty `folder` to sort them in. A file that is refused has handed over nothing.
 */
export async function readHistory(
  { file, folder }: { file: string; folder: string },
  options: HistoryOptions,
  take: (orders: ImportedOrder[]) => Promise<void> | void,
  t: Translate = inEnglish,
): Promise<HistoryFile | Refused> {
  const { size } = await stat(file);
  if (size > HISTORY_LIMITS.fileBytes) return refuseSize('fileBytes', HISTORY_LIMITS.fileBytes);
  const piles = new Piles<Sale>(folder, Math.ceil(size / PILE_BYTES));
  const tally = new FileTally();
  const finder = new HeaderFinder<HistoryColumn>(
    HISTORY_COLUMNS,
    mappingOf(options),
    adviseMapping,
  );
  const parts = await streamTable(file, finder, options.encoding);
  if (isRefused(parts)) return parts;
  const survey = await surveyOf(parts, options.currency);
  if (isRefused(survey)) return survey;
  const reader = new SaleReader(survey, options, t);
  const refused = await sortSales(parts, reader, piles, tally);
  if (refused) return refused;

  for (const pile of piles.all()) {
    const orders = await gatherOrders(pile, tally);
    for (const order of orders) tally.count(order);
    while (orders.length > 0) await take(orders.splice(0, ORDERS_AT_ONCE));
  }
  return tally.result(survey.start, reader, options.currency, t);
}

async function sortSales(
  parts: TableStream<HistoryColumn>,
  reader: SaleReader,
  piles: Piles<Sale>,
  tally: FileTally,
): Promise<Refused | undefined> {
  for await (const table of parts()) {
    if (isRefused(table)) return table;
    const sales: Sale[] = [];
    for (const row of [...table.rows, ...table.footer]) {
      const sale = reader.read(table, row);
      if (isRefused(sale)) return sale;
      if (isProblem(sale) && isTotal(row))
        tally.ownTotal(
          Number(table.text(row, 'quantity') || NaN),
          reader.readAmount(table.cell(row, amountColumn(table))),
        );
      if (isProblem(sale)) tally.skip(row.number, sale);
      else sales.push(sale);
    }
    for (const { line } of sales) tally.name(line);
    if (tally.names.size > HISTORY_LIMITS.names) {
      return refuse(
        'too_large',
        phrase('The file has more than the limit of {limit, number} dish names.', {
          limit: HISTORY_LIMITS.names,
        }),
      );
    }
    await piles.add(sales, keyOf);
  }
  return undefined;
}

/** Whoever chooses the column of prices does not want one of totals read in its place. */
function mappingOf({ mapping = {} }: HistoryOptions): Mapping<HistoryColumn> {
  return mapping.price ? { total: '', ...mapping } : mapping;
}

async function gatherOrders(
  pile: AsyncIterable<Sale[]>,
  tally: FileTally,
): Promise<ImportedOrder[]> {
  const orders = new Map<string, ImportedOrder>();
  for await (const sales of pile) {
    for (const { day, reference, row, time, line } of sales) {
      const key = keyOf({ day, reference });
      const order: ImportedOrder = orders.get(key) ?? { day, reference, lines: [] };
      orders.set(key, order);
      // An order is as old as its first line, however the rows are sorted.
      if (time !== null && time < (order.time ?? '24:00')) order.time = time;
      if (order.lines.length < LIMITS.linesPerOrder) order.lines.push(line);
      else tally.skip(row, tooManyLines(order));
    }
  }
  // The same order must come out the same from an export that is sorted another way.
  for (const { lines } of orders.values()) {
    lines.sort(
      (a, b) =>
        compare(a.name, b.name) ||
        compare(a.variant ?? '', b.variant ?? '') ||
        a.quantity - b.quantity ||
        a.total - b.total,
    );
  }
  return [...orders.values()];
}

function keyOf({ day, reference }: OrderKey): string {
  return `${day} ${reference}`;
}

function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
