// Not translated, in this whole file: formulas and programs find a CSV file's columns and rows by these names.
import { stringify } from 'csv-stringify/sync';
import { decimalsOf } from '../../../domain/currency.js';
import type { Comparison } from '../../../domain/books/roll-ups/compare.js';
import type { Figures, Headline, Summary } from '../../../domain/books/roll-ups/summary.js';
import { writeText } from '../../../importers/menu/export/text.js';
import type { Reply } from '../../replies.js';

export const TABLES = [
  'totals',
  'days',
  'hours',
  'weekdays',
  'dishes',
  'tax',
  'tenders',
  'stations',
  'ingredients',
] as const;
export type TableName = (typeof TABLES)[number];

type Cell = string | number | null;
type Money = (amount: number | null) => Cell;
/** Headings, each with how to fill its column. */
type Columns<Row> = Record<string, (row: Row, money: Money) => Cell>;

const SALES: Columns<Pick<Figures, 'orders' | 'sales'>> = {
  Orders: (row) => row.orders,
  Sales: (row, money) => money(row.sales),
};

const FIGURES: Columns<Figures> = {
  ...SALES,
  Items: (row) => row.items,
  Tax: (row, money) => money(row.tax),
  Tips: (row, money) => money(row.tips),
  Discounts: (row, money) => money(row.discounts),
  Fees: (row, money) => money(row.fees),
  Refunds: (row, money) => money(row.refunds),
  'Cancelled orders': (row) => row.cancelled,
};

const HEADLINE: Columns<Headline> = {
  ...FIGURES,
  'Mean order': (row, money) => money(row.meanOrder),
  'Median order': (row, money) => money(row.medianOrder),
  'Mean seconds to hand-over': (row) => row.completionSeconds?.mean ?? null,
  'Median seconds to hand-over': (row) => row.completionSeconds?.median ?? null,
  'p95 seconds to hand-over': (row) => row.completionSeconds?.p95 ?? null,
};

export function summaryTable(report: Summary, name: TableName): Cell[][] {
  const of = <Row>(rows: Row[], columns: Columns<Row>): Cell[][] =>
    tableOf(rows, columns, () => report.currency);
  const Currency = (): string => report.currency;
  switch (name) {
    case 'totals':
      return of([report], {
        ...HEADLINE,
        'Food cost': ({ foodCost }, money) => money(foodCost.cost),
        Waste: ({ foodCost }, money) => money(foodCost.waste),
        Variance: ({ foodCost }, money) => money(foodCost.variance),
        'Imported orders': ({ imported }) => imported?.orders ?? 0,
        'Generated orders': ({ generated }) => generated?.orders ?? 0,
        Currency,
      });
    case 'days':
      return of(report.days, { Day: (row) => row.day, ...FIGURES, Currency });
    case 'hours':
      return of(report.hours, { Hour: (row) => row.hour, ...SALES, Currency });
    case 'weekdays':
      return of(report.weekdays, {
        Weekday: (row) => row.weekday,
        Days: (row) => row.days,
        ...SALES,
        Currency,
      });
    case 'dishes':
      return of(report.topItems, {
        Dish: (row) => writeText(row.name),
        Sold: (row) => row.quantity,
      });
    case 'tax':
      return of(report.taxRates, {
        Percent: (row) => row.percent,
        'Sales without tax': (row, money) => money(row.net),
        Tax: (row, money) => money(row.tax),
        Currency,
      });
    case 'tenders':
      return of(report.tenders, {
        Tender: (row) => row.method,
        Payments: (row) => row.payments,
        Taken: (row, money) => money(row.taken),
        Refunded: (row, money) => money(row.refunded),
        Currency,
      });
    case 'stations':
      return of(report.stations, {
        Station: (row) => writeText(row.name),
        Tickets: (row) => row.tickets,
        'Mean seconds': (row) => row.meanSeconds,
        'p95 seconds': (row) => row.p95Seconds,
        'Percent on time': (row) => Math.round(row.onTime * 1000) / 10,
      });
    case 'ingredients':
      return of(report.foodCost.ingredients, {
        Ingredient: (row) => writeText(row.name),
        Unit: (row) => row.unit,
        Used: (row) => row.used,
        'Cost of use': (row, money) => money(row.usedValue),
        Wasted: (row) => row.wasted,
        'Cost of waste': (row, money) => money(row.wastedValue),
        Variance: (row) => row.variance,
        'Value of variance': (row, money) => money(row.varianceValue),
        'All costed': (row) => (row.isCosted ? 'yes' : 'no'),
        Currency,
      });
  }
}

export function comparisonTable({ locations, totals }: Comparison): Cell[][] {
  return tableOf(
    [...locations, ...totals.map((total) => ({ ...total, name: `All in ${total.currency}` }))],
    {
      Location: (row) => writeText(row.name),
      Currency: (row) => row.currency,
      ...HEADLINE,
      'Imported orders': (row) => row.importedOrders,
      'Generated orders': (row) => row.generatedOrders,
    },
    (row) => row.currency,
  );
}

export function csvReply(table: Cell[][], fileName: string): Reply<undefined> {
  // Without a byte-order mark, Excel takes UTF-8 for the machine's code page.
  const text = stringify(table, { bom: true, record_delimiter: 'windows', quoted_match: /\n/ });
  const headers = {
    'Content-Type': 'text/csv',
    'Content-Disposition': `attachment; filename="${fileName}.csv"`,
  };
  return { status: 200, bytes: Buffer.from(text), headers };
}

function tableOf<Row>(
  rows: Row[],
  columns: Columns<Row>,
  currencyOf: (row: Row) => string,
): Cell[][] {
  const cells = rows.map((row) => {
    const decimals = decimalsOf(currencyOf(row));
    const money: Money = (amount) =>
      amount === null ? null : (amount / 10 ** decimals).toFixed(decimals);
    return Object.values(columns).map((fill) => fill(row, money));
  });
  return [Object.keys(columns), ...cells];
}
