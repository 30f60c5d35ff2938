// Not translated, in this whole file: formulas and programs find a file's columns and rows by these names.
import type { JournalDay, OrderRecord, Records } from '../../../application/books/records.js';
import { channelOf } from '../../../domain/books/attribution.js';
import { sum } from '../../../domain/money.js';
import type { Order } from '../../../domain/orders/order.js';
import { keptOn, paymentOf } from '../../../domain/orders/owed.js';
import { isSold } from '../../../domain/orders/status.js';
import type { TenderMethod } from '../../../domain/payments/tender-kinds.js';
import { localTime } from '../../downloads/clock.js';
import { tableOf, text, type Cell, type Columns, type Table } from '../../downloads/table.js';
import { compsOn } from '../../../domain/orders/pricing/price-order.js';

export const RECORD_TABLES = ['journal', 'orders', 'voids'] as const;
type RecordTableName = (typeof RECORD_TABLES)[number];

export type JournalLine = JournalDay['postings'][number] & { day: string };

const ORDER: Columns<{ order: Order }> = {
  Day: ({ order }) => order.day,
  Number: ({ order }) => order.number,
  Reference: ({ order }) => text(order.id),
};

export function recordTable(records: Records, name: RecordTableName): Table {
  const { currency, timeZone } = records.location;
  const Currency = (): string => currency;
  switch (name) {
    case 'journal':
      return tableOf(
        name,
        linesOf(records.journal()),
        {
          Day: (row) => row.day,
          Account: (row) => text(row.account),
          Name: (row) => text(row.name),
          Code: (row) => codeCell(row.code),
          Debit: ({ amount }, money) => money(amount > 0 ? amount : null),
          Credit: ({ amount }, money) => money(amount < 0 ? -amount : null),
          Currency,
        },
        currency,
      );
    case 'orders':
      return tableOf(
        name,
        records.orders(),
        {
          ...ORDER,
          Placed: ({ order }) => localTime(order.createdAt, timeZone),
          Type: ({ order }) => order.type,
          Channel: ({ order }) => channelOf(order),
          Person: ({ seller }) => text(seller),
          Status: ({ order }) => order.status,
          Subtotal: ifSold(({ totals }) => totals.subtotal),
          Discounts: ifSold((order) => order.totals.discount - compsOn(order)),
          Comps: ifSold(compsOn),
          Fees: ifSold(({ totals }) => totals.fees),
          Tax: ifSold(({ totals }) => totals.tax),
          Tip: ifSold(({ totals }) => totals.tip),
          Total: ifSold(({ totals }) => totals.total),
          Card: paidBy('card', 'reader'),
          Cash: paidBy('cash'),
          'Other tenders': paidBy('external', 'value_account'),
          'Refunded so far': ifSold(({ tenders }) => {
            const inUse = tenders.filter(({ isSpare }) => !isSpare);
            return paymentOf(inUse).refunded - sum(inUse.map(({ surplus = 0 }) => surplus));
          }),
          Currency,
        },
        currency,
      );
    case 'voids':
      return tableOf(
        name,
        records.voids(),
        {
          ...ORDER,
          Voided: (row) => localTime(row.at, timeZone),
          What: (row) => (row.isWholeOrder ? 'order' : 'dishes'),
          Amount: (row, money) => money(row.amount),
          Person: (row) => text(row.byName) ?? row.by.role,
          'Approved by': (row) => text(row.approvedByName),
          Reason: (row) => text(row.reason),
          Currency,
        },
        currency,
      );
  }
}

export async function* linesOf(
  days: AsyncIterable<JournalDay> | Iterable<JournalDay>,
): AsyncGenerator<JournalLine> {
  for await (const { day, postings } of days)
    yield* postings.map((posting) => ({ ...posting, day }));
}

/** Text that looks like a number is marked in a CSV file, and no accounting program would find `'200`. */
export function codeCell(code: string | undefined): Cell {
  return code !== undefined && /^\d[\d. -]*$/.test(code) ? code : text(code);
}

/** An order that is open or cancelled has no amounts, so that each column sums to the report's figure. */
function ifSold(amountOf: (order: Order) => number): Columns<OrderRecord>[string] {
  return ({ order }, money) => money(isSold(order) ? amountOf(order) : null);
}

function paidBy(...methods: TenderMethod[]): Columns<OrderRecord>[string] {
  return ifSold(({ tenders }) =>
    sum(tenders.filter((each) => methods.includes(each.method) && !each.isSpare).map(keptOn)),
  );
}
