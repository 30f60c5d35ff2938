import type { ImportedLine } from '../../domain/books/past-sales/past-sales.js';
import { phrase, type Phrase, type Translate } from '../../domain/language/phrase.js';
import { LIMITS } from '../../domain/limits.js';
import type { Refused } from '../../domain/refusal.js';
import { orderReader, readLine, type OrderKey } from '../order-log.js';
import { amountReader, markShownBy, SCIENTIFIC } from '../table/amounts.js';
import { columnNotes } from '../table/column-notes.js';
import { dayReader } from '../table/dates.js';
import type { DecimalMark } from '../table/numeral.js';
import { Contradiction, Doubt, isProblem, quote, type Problem } from '../table/problem.js';
import type { Cell, Row } from '../table/sheet.js';
import { isFooter } from '../table/table.js';
import type { DateOrder } from '../table/written-date.js';
import type { HistoryTable } from './columns.js';
import { whyNoSale } from './no-sale.js';
import { amountColumn, timeOf, type Survey } from './survey.js';
import { examineTax, readTax, type TaxOptions } from './tax-column.js';

export interface SaleOptions extends TaxOptions {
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

// A spreadsheet saves 007 as 7 and a script as 7.0, and it must still be the same order.
const RESPELLED_NUMBER = /^0*(\d+)(?:\.0+)?$/;
const THREE_ZEROS = /^(\d+)([.,])000$/;

/** Reads a file's rows, which it must see in their order. */
export class SaleReader {
  /** How it understood the file. */
  readonly notes: Phrase[];
  /** Whether the file's amounts have their tax in them. Null if it has no tax. */
  readonly taxIncluded: boolean | null = null;
  readonly readAmount: (cell: Cell) => number | Problem;
  private readonly mark: DecimalMark | undefined;
  private readonly orderOf: ReturnType<typeof orderReader>;

  constructor(
    private readonly survey: Survey,
    private readonly options: SaleOptions,
    private readonly t: Translate,
  ) {
    const { start, dates, amounts } = survey;
    const { currency, dateOrder, decimalMark } = options;
    const markAdvice = phrase('say which is the decimal mark');
    this.mark = decimalMark ?? markShownBy(amounts);
    this.orderOf = orderReader(dayReader(dates, dateOrder, t));
    this.readAmount =
      currency === undefined
        ? () => 0
        : amountReader(amounts, { currency, decimalMark, markAdvice, t });
    this.notes = columnNotes(start);
    if (!start.has('quantity'))
      this.notes.push(phrase('The file has no quantities, so each row is taken for one unit.'));
    if (!start.has('tax') || currency === undefined) return;

    const sample = start.rows.flatMap((row) => {
      const quantity = Number(this.quantityIn(start, row)) || 1;
      const [amount, tax] = [
        this.amountIn(start, row, quantity),
        readTax(start.cell(row, 'tax'), currency, this.mark),
      ];
      return isProblem(amount) || tax === undefined ? [] : { amount, tax };
    });
    const { included, note } = examineTax(start.heading('tax'), sample, options);
    this.taxIncluded = included;
    if (included === null || sample.some(({ tax }) => tax > 0)) this.notes.push(note);
  }

  /** A problem skips the row. A refusal means that other rows cannot be trusted either. */
  read(table: HistoryTable, row: Row): Sale | Problem | Refused {
    const { today } = this.options;
    if (isFooter(row)) return { reason: phrase('it is a total or a remark') };
    const order = this.orderOf(table, row);
    if (order instanceof Doubt) return ask(table.refuse(row, order), 'dateOrder');
    const written = table.checkWidth(row) ?? whyNoSale(table, row) ?? this.quantityIn(table, row);
    if (written instanceof Doubt) return ask(table.refuse(row, written), 'decimalMark');
    const line = isProblem(written) ? written : readLine(table, row, written);
    // Shifted cells, or a row that is no sale, say nothing about the column's dates.
    if (isProblem(line)) return line;
    if (order instanceof Contradiction) return table.refuse(row, order);
    if (isProblem(order)) return order;
    if (today !== undefined && order.day > today)
      return { reason: phrase('its day, {day}, has not come yet', { day: order.day }) };

    const { name, quantity } = line;
    const amount = this.amountIn(table, row, quantity);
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
    return {
      day: order.day,
      reference: order.reference.replace(RESPELLED_NUMBER, '$1'),
      row: row.number,
      time: this.survey.hasTimes ? timeOf(table, row) : null,
      line: {
        name,
        variant: variant || null,
        quantity,
        ...this.withTax(amount, table.cell(row, 'tax')),
      },
    };
  }

  /** Loyverse writes one as 1.000, which the file's amounts show to have decimals. */
  private quantityIn(table: HistoryTable, row: Row): string | Doubt {
    const text = table.has('quantity') ? table.text(row, 'quantity').normalize('NFKC') : '1';
    if (SCIENTIFIC.test(text)) return String(Number(text));
    const [, whole, mark] = THREE_ZEROS.exec(text) ?? [];
    if (whole === undefined) return text;
    if (this.mark !== undefined) return mark === this.mark ? whole : text;
    const { t } = this;
    return new Doubt(
      t('the quantity {quantity} may have decimals or thousands; say which is the decimal mark', {
        quantity: quote(text),
      }),
    );
  }

  private amountIn(table: HistoryTable, row: Row, quantity: number): number | Problem {
    const amount = this.readAmount(table.cell(row, amountColumn(table)));
    return isProblem(amount) || table.has('total') ? amount : amount * quantity;
  }

  private withTax(amount: number, cell: Cell): Pick<ImportedLine, 'total' | 'tax'> {
    const { currency } = this.options;
    const tax =
      this.taxIncluded === null || currency === undefined
        ? undefined
        : readTax(cell, currency, this.mark);
    if (tax === undefined || (this.taxIncluded && tax > amount)) return { total: amount };
    return { total: this.taxIncluded ? amount : amount + tax, tax };
  }
}

function ask({ refusal }: Refused, field: keyof SaleOptions): Refused {
  return { refusal: { ...refusal, field } };
}
