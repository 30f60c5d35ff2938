import { stat } from 'node:fs/promises';
import {
  HISTORY_LIMITS,
  type ImportedName,
  type ImportedOrder,
  type SalesTotals,
} from '../../domain/books/past-sales/past-sales.js';
import { inEnglish, phrase, type Translate } from '../../domain/language/phrase.js';
import { LIMITS } from '../../domain/limits.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { worded, type Place } from '../menu/plan.js';
import { tooManyLines, type OrderKey } from '../order-log.js';
import { adviseMapping, HeaderFinder, type Mapping } from '../table/header.js';
import { refuseSize } from '../table/limits.js';
import { isProblem, type Problem } from '../table/problem.js';
import { streamTable } from '../table/stream-table.js';
import { HISTORY_COLUMNS, type HistoryColumn } from './columns.js';
import { Piles } from './piles.js';
import { saleReader, type Sale, type SaleOptions } from './sale-reader.js';

export interface HistoryOptions extends SaleOptions {
  encoding?: string;
  mapping?: Mapping<HistoryColumn>;
}

export interface HistoryFile extends SalesTotals {
  from: string;
  to: string;
  /** The first of them. */
  skipped: { row: number; reason: string }[];
  skippedRows: number;
  names: ImportedName[];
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
  const tally = new Tally();
  const refused = await sortSales(file, options, piles, tally, t);
  if (refused) return refused;

  for (const pile of piles.all()) {
    const orders = await gatherOrders(pile, tally);
    for (const order of orders) tally.count(order);
    while (orders.length > 0) await take(orders.splice(0, ORDERS_AT_ONCE));
  }
  return tally.result(t);
}

async function sortSales(
  file: string,
  options: HistoryOptions,
  piles: Piles<Sale>,
  tally: Tally,
  t: Translate,
): Promise<Refused | undefined> {
  const finder = new HeaderFinder<HistoryColumn>(
    HISTORY_COLUMNS,
    mappingOf(options),
    adviseMapping,
  );
  const parts = await streamTable(file, finder, options.encoding);
  if (isRefused(parts)) return parts;
  const read = await saleReader(parts, options, t);
  if (isRefused(read)) return read;

  for await (const table of parts()) {
    if (isRefused(table)) return table;
    const sales: Sale[] = [];
    for (const row of [...table.rows, ...table.footer]) {
      const sale = read(table, row);
      if (isRefused(sale)) return sale;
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

async function gatherOrders(pile: AsyncIterable<Sale[]>, tally: Tally): Promise<ImportedOrder[]> {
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

class Tally {
  readonly names = new Map<string, ImportedName>();
  private readonly totals = { orders: 0, items: 0, sales: 0, from: '9999', to: '', skippedRows: 0 };
  private readonly skipped: (Place & Problem)[] = [];

  name({ name, variant }: ImportedName): void {
    this.names.set(`${name}\n${variant ?? ''}`, { name, variant });
  }

  skip(row: number, { reason }: Problem): void {
    this.totals.skippedRows += 1;
    if (this.skipped.length < HISTORY_LIMITS.listed) this.skipped.push({ row, reason });
  }

  count({ day, lines }: ImportedOrder): void {
    const { totals } = this;
    totals.orders += 1;
    if (day < totals.from) totals.from = day;
    if (day > totals.to) totals.to = day;
    for (const { quantity, total } of lines) {
      totals.items += quantity;
      totals.sales += total;
    }
  }

  result(t: Translate): HistoryFile | Refused {
    const skipped = this.skipped.sort((a, b) => a.row - b.row);
    const [first] = skipped;
    if (this.totals.orders === 0 && first) {
      return refuse(
        'invalid_request',
        phrase('No row can be imported; in row {row}, {reason}.', {
          row: first.row,
          reason: first.reason,
        }),
      );
    }
    return { ...this.totals, skipped: worded(skipped, t), names: [...this.names.values()] };
  }
}
