import {
  HISTORY_LIMITS,
  type ImportedName,
  type ImportedOrder,
  type SalesTotals,
} from '../../domain/books/past-sales/past-sales.js';
import { formatMoney } from '../../domain/currency.js';
import { phrase, type Phrase, type Translate } from '../../domain/language/phrase.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { worded, type ColumnUse, type Place } from '../menu/plan.js';
import { checkOwnTotal } from '../table/own-totals.js';
import { isProblem, type Problem } from '../table/problem.js';
import type { HistoryTable } from './columns.js';
import type { SaleReader } from './sale-reader.js';
import { amountColumn } from './survey.js';

/** `sales` is the sum of the file's amounts, whether or not they have their tax in them. */
export interface HistoryFile extends SalesTotals {
  /** Missing if the file has none. */
  tax?: number;
  taxIncluded?: boolean;
  columns: ColumnUse[];
  notes: string[];
  from: string;
  to: string;
  /** The first of them. */
  skipped: { row: number; reason: string }[];
  skippedRows: number;
  names: ImportedName[];
}

/** Adds up a file of sales as it is read. */
export class FileTally {
  readonly names = new Map<string, ImportedName>();
  private readonly totals = { orders: 0, items: 0, sales: 0, from: '9999', to: '', skippedRows: 0 };
  private readonly skipped: (Place & Problem)[] = [];

  private readonly ownTotals = { items: [] as number[], sales: [] as number[] };
  private readonly tax = { amount: 0, unknownRows: 0 };

  ownTotal(items: number, sales: number | Problem): void {
    if (this.ownTotals.items.length + this.ownTotals.sales.length >= HISTORY_LIMITS.names) return;
    if (Number.isInteger(items)) this.ownTotals.items.push(items);
    if (!isProblem(sales)) this.ownTotals.sales.push(sales);
  }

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
    for (const { quantity, total, tax } of lines) {
      this.tax.amount += tax ?? 0;
      this.tax.unknownRows += Number(tax === undefined);
      totals.items += quantity;
      totals.sales += total;
    }
  }

  result(
    start: HistoryTable,
    reader: SaleReader,
    currency: string | undefined,
    t: Translate,
  ): HistoryFile | Refused {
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
    const { taxIncluded } = reader;
    const sales = this.totals.sales - (taxIncluded ? 0 : this.tax.amount);
    const notes: Phrase[] = [
      ...reader.notes,
      ...checkOwnTotal(start.heading('quantity'), this.ownTotals.items, this.totals.items, String),
    ];
    if (currency !== undefined && (start.has('total') || !start.has('quantity')))
      notes.push(
        ...checkOwnTotal(
          start.heading(amountColumn(start)),
          this.ownTotals.sales,
          sales,
          (amount) => formatMoney(amount, currency),
        ),
      );
    if (taxIncluded !== null && this.tax.unknownRows > 0)
      notes.push(
        phrase('The tax of {count, plural, one {# row} other {# rows}} is unknown.', {
          count: this.tax.unknownRows,
        }),
      );
    return {
      ...this.totals,
      sales,
      ...(taxIncluded !== null && { tax: this.tax.amount, taxIncluded }),
      skipped: worded(skipped, t),
      names: [...this.names.values()],
      columns: start.legend(),
      notes: notes.map((note) => t(note)),
    };
  }
}
