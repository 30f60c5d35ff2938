import { sellerOf, voidsOf } from '../../domain/books/attribution.js';
import { codeOf } from '../../domain/books/journal/account-codes.js';
import { entriesOfDispute } from '../../domain/books/journal/dispute-entries.js';
import type { Posting } from '../../domain/books/journal/entry.js';
import type { Summary } from '../../domain/books/roll-ups/summary.js';
import { businessDayOf, spanOfBusinessDays } from '../../domain/locations/business-day.js';
import type { Location } from '../../domain/locations/location.js';
import type { Order } from '../../domain/orders/order.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { MINUTE } from '../../domain/time.js';
import type { Days } from '../../store/mongo/days.js';
import type { Store } from '../../store/store.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';
import { summaryReport } from './sales-report.js';

export interface JournalDay {
  day: string;
  /** `name` is the account with a drawer's or tender's name in place of its id. */
  postings: (Posting & { name: string; code?: string })[];
}

export interface OrderRecord {
  order: Order;
  seller?: string;
}

export type VoidRecord = ReturnType<typeof voidsOf>[number] & {
  order: Order;
  byName?: string;
  approvedByName?: string;
};

/** What can be downloaded of some days. Nothing is read until it is asked for, and lists come a page at a time. */
export interface Records {
  location: Location;
  summary(): Promise<Summary | Refused>;
  journal(): AsyncIterable<JournalDay>;
  orders(): AsyncIterable<OrderRecord>;
  voids(): AsyncIterable<VoidRecord>;
}

const ITEMISE_WITHIN_MS = 2 * MINUTE;

export const openRecords = useCase(
  atLocation('read_books'),
  ({ location }, { store }, days: Days): Promise<Records> =>
    Promise.resolve({
      location,
      summary: () => wholeSummary(store, location, days),
      journal: () => journalByDay(store, location, days),
      orders: () => ordersOf(store, location, days),
      voids: () => voidsOn(store, location, days),
    }),
);

/** A file has no way to say that its figures are not complete yet. */
async function wholeSummary(
  store: Store,
  location: Location,
  days: Days,
): Promise<Summary | Refused> {
  const deadline = Date.now() + ITEMISE_WITHIN_MS;
  while (Date.now() < deadline) {
    const summary = await summaryReport(store, location, days);
    if (summary.daysToItemise === 0) return summary;
  }
  return refuse('unavailable', 'Days from before the upgrade are still being counted. Ask again.');
}

async function* journalByDay(
  store: Store,
  location: Location,
  days: Days,
): AsyncGenerator<JournalDay> {
  // Version 1 kept no journal, so the disputes that it saw lost are posted now.
  const lost = await store.disputes.lostWithin(location.id, spanOfBusinessDays(location, days));
  await store.journal.postLate(
    lost
      .filter(({ lostAt }) => lostAt === undefined)
      .flatMap(entriesOfDispute)
      .map((entry) => ({ ...entry, day: businessDayOf(location, entry.at) })),
  );
  for await (const { day, postings } of store.journal.byDay(location.id, days)) {
    const drawers = await store.audit.namesOf(
      location.id,
      postings.map(({ account }) => /^cash:(.*)/.exec(account)?.[1]),
    );
    const nameOf = (account: string): string =>
      account
        .replace(/(?<=^cash:).*/, (id) => drawers.get(id) ?? id)
        .replace(
          /(?<=^external:).*/,
          (id) => location.tenders?.find((each) => each.id === id)?.name ?? id,
        );
    yield {
      day,
      postings: postings.map((each) => ({
        ...each,
        name: nameOf(each.account),
        code: codeOf(each.account, location.accounting),
      })),
    };
  }
}

/** A checkout that was rejected never became an order, a round is sold on its check, and a load is no sale. */
async function* ordersOf(store: Store, { id }: Location, days: Days): AsyncGenerator<OrderRecord> {
  const only = {
    status: { $ne: 'REJECTED' as const },
    round: { $exists: false },
    load: { $exists: false },
  };
  for await (const orders of store.orders.ofDays(id, days, only)) {
    const names = await store.audit.namesOf(id, orders.map(sellerOf));
    yield* orders.map((order) => ({
      order,
      seller: names.get(sellerOf(order)) ?? sellerOf(order),
    }));
  }
}

async function* voidsOn(store: Store, { id }: Location, days: Days): AsyncGenerator<VoidRecord> {
  const only = { $or: [{ status: 'CANCELLED' as const }, { 'exceptions.kind': 'void' as const }] };
  for await (const orders of store.orders.ofDays(id, days, only)) {
    const voids = orders.flatMap((order) => voidsOf(order).map((each) => ({ ...each, order })));
    const names = await store.audit.namesOf(
      id,
      voids.flatMap(({ by }) => [by.id, by.approvedBy]),
    );
    yield* voids.map((each) => ({
      ...each,
      reason: each.isWholeOrder ? each.order.stop?.detail : each.reason,
      byName: names.get(each.by.id),
      approvedByName: names.get(each.by.approvedBy),
    }));
  }
}
