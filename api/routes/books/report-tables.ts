// Not translated, in this whole file: formulas and programs find a CSV file's columns and rows by these names.
import type { Comparison } from '../../../domain/books/roll-ups/compare.js';
import {
  isTaxUnknown,
  type Figures,
  type Headline,
} from '../../../domain/books/roll-ups/figures.js';
import type { Summary } from '../../../domain/books/roll-ups/summary.js';
import { tableOf, text, type Columns, type Table } from '../../downloads/table.js';

// Programs may find a released column by its place, so newer columns come after all of those.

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
  'categories',
  'types',
  'channels',
  'people',
] as const;
export type TableName = (typeof TABLES)[number];

const SALES: Columns<Pick<Figures, 'orders' | 'sales'>> = {
  Orders: (row) => row.orders,
  Sales: (row, money) => money(row.sales),
};

const FIGURES: Columns<Figures> = {
  ...SALES,
  Items: (row) => row.items,
  Tax: (row, money) => money(isTaxUnknown(row) ? null : row.tax),
  Tips: (row, money) => money(row.tips),
  Discounts: (row, money) => money(row.discounts),
  Fees: (row, money) => money(row.fees),
  Refunds: (row, money) => money(row.refunds),
  'Cancelled orders': (row) => row.cancelled,
};

const NET_FIGURES: Columns<Figures> = {
  'Net sales': (row, money) => money(row.netSales),
  'Tax refunded': (row, money) => money(row.taxRefunded),
  'Tax owed': (row, money) => money(isTaxUnknown(row) ? null : row.tax - row.taxRefunded),
  'Tips refunded': (row, money) => money(row.tipsRefunded),
  Comps: (row, money) => money(row.comps),
  Voids: (row, money) => money(row.voids),
  'Sales with unknown tax': (row, money) => money(row.salesWithUnknownTax),
};

const NET_SALES: Columns<Pick<Figures, 'orders' | 'netSales'>> = {
  Orders: (row) => row.orders,
  'Net sales': (row, money) => money(row.netSales),
};

const HEADLINE: Columns<Headline> = {
  ...FIGURES,
  'Mean order': (row, money) => money(row.meanOrder),
  'Median order': (row, money) => money(row.medianOrder),
  'Mean seconds to hand-over': (row) => row.completionSeconds?.mean ?? null,
  'Median seconds to hand-over': (row) => row.completionSeconds?.median ?? null,
  'p95 seconds to hand-over': (row) => row.completionSeconds?.p95 ?? null,
};

export function summaryTable(report: Summary, name: TableName): Table {
  const of = <Row>(rows: Row[], columns: Columns<Row>): Table =>
    tableOf(name, rows, columns, report.currency);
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
        ...NET_FIGURES,
        'Lost disputes': ({ disputesLost }, money) => money(disputesLost.amount),
        'Imported tax': (row, money) => money(row.importedTax),
      });
    case 'days':
      return of(report.days, { Day: (row) => row.day, ...FIGURES, Currency, ...NET_FIGURES });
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
      return of(report.dishes, {
        Dish: (row) => text(row.name),
        Sold: (row) => row.quantity,
        Category: (row) => text(row.category),
        'Net sales': (row, money) => money(row.netSales),
        Cost: (row, money) => money(row.cost),
        Margin: (row, money) => money(row.margin),
        'Margin percent': (row) => row.marginPercent,
        Currency,
      });
    case 'categories': {
      const fees =
        report.netFees === 0 ? [] : [{ name: '(fees)', items: null, netSales: report.netFees }];
      return of([...report.categories, ...fees], {
        Category: (row) => text(row.name),
        Sold: (row) => row.items,
        'Net sales': (row, money) => money(row.netSales),
        Currency,
      });
    }
    case 'types':
      return of(report.types, { Type: (row) => row.type, ...NET_SALES, Currency });
    case 'channels':
      return of(report.channels, { Channel: (row) => row.channel, ...NET_SALES, Currency });
    case 'people':
      return of(report.people, {
        Person: (row) => text(row.name),
        ...NET_SALES,
        'Net tips': (row, money) => money(row.netTips),
        Currency,
      });
    case 'tax':
      return of(report.taxRates, {
        Percent: (row) => row.percent,
        'Sales without tax': (row, money) => money(row.net),
        Tax: (row, money) => money(row.tax),
        Currency,
        'Refunds without tax': (row, money) => money(row.netRefunded),
        'Tax refunded': (row, money) => money(row.taxRefunded),
        'Tax owed': (row, money) => money(row.taxOwed),
      });
    case 'tenders':
      return of(report.tenders, {
        Tender: (row) => text(row.name) ?? row.method,
        Payments: (row) => row.payments,
        Taken: (row, money) => money(row.taken),
        Refunded: (row, money) => money(row.refunded),
        Currency,
      });
    case 'stations':
      return of(report.stations, {
        Station: (row) => text(row.name),
        Tickets: (row) => row.tickets,
        'Mean seconds': (row) => row.meanSeconds,
        'p95 seconds': (row) => row.p95Seconds,
        'Percent on time': (row) => Math.round(row.onTime * 1000) / 10,
      });
    case 'ingredients':
      return of(report.foodCost.ingredients, {
        Ingredient: (row) => text(row.name),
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

export function comparisonTable({ locations, totals }: Comparison): Table {
  return tableOf(
    'locations',
    [...locations, ...totals.map((total) => ({ ...total, name: `All in ${total.currency}` }))],
    {
      Location: (row) => text(row.name),
      Currency: (row) => row.currency,
      ...HEADLINE,
      'Imported orders': (row) => row.importedOrders,
      'Generated orders': (row) => row.generatedOrders,
      ...NET_FIGURES,
    },
    (row) => row.currency,
  );
}
