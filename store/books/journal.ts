import type { ClientSession } from 'mongoose';
import {
  balancesOf,
  cashAccount,
  type JournalEntry,
  type NewEntry,
  type Posting,
} from '../../domain/books/journal/entry.js';
import { businessDayOf } from '../../domain/locations/business-day.js';
import type { Page, PageRequest } from '../../platform/page.js';
import type { Locations } from '../locations/locations.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { within, type Days } from '../mongo/days.js';
import type { Drawers } from './drawers.js';

/** Above what the limits on an order's payments and refunds allow. */
const MAX_ENTRIES_PER_ORDER = 5_000;
const MAX_SUMS = 10_000;
const MAX_OUTSIDE_SHIFTS = 1_000;

export interface Sum extends Posting {
  kind: JournalEntry['kind'];
}

/** Append-only. An entry is written in the transaction of the change that caused it. */
export class Journal {
  private readonly entries: Collection<JournalEntry>;

  constructor(
    db: Database,
    private readonly locations: Locations,
    private readonly drawers: Drawers,
  ) {
    this.entries = db.collection('journal', [
      { locationId: 1, day: 1, at: 1, _id: 1 },
      { orderId: 1 },
      [{ shift: 1 }, { sparse: true }],
      [
        { valueAccount: 1, at: 1, _id: 1 },
        { partialFilterExpression: { valueAccount: { $exists: true } } },
      ],
    ]);
  }

  /** Appends those of one location's entries that it does not have yet. */
  async post(entries: NewEntry[], session: ClientSession): Promise<void> {
    const [first] = entries;
    if (!first) return;
    const clock = await this.locations.clockOf(first.locationId, session);
    const dated: JournalEntry[] = [];
    for (const entry of entries) {
      const day = entry.day ?? businessDayOf(clock, entry.at);
      dated.push({ ...entry, day, shift: await this.drawers.shiftFor({ ...entry, day }, session) });
    }
    await this.append(dated, session);
  }

  /** For what a release with no journal did while it ran beside this one. It belongs to no shift. */
  async postLate(entries: NewEntry[]): Promise<void> {
    await this.append(entries.flatMap(({ day, ...entry }) => (day ? [{ ...entry, day }] : [])));
  }

  list(locationId: string, days: Days, request: PageRequest): Promise<Page<JournalEntry>> {
    return this.entries.page(within(locationId, days), { by: 'at', direction: 1 }, request);
  }

  /** What each day added to each account, the earliest day first. */
  async *byDay(
    locationId: string,
    days: Days,
  ): AsyncGenerator<{ day: string; postings: Posting[] }> {
    for (const day of (await this.entries.distinct('day', within(locationId, days))).sort()) {
      const balances = [...balancesOf(await this.sums({ locationId, day }))];
      yield {
        day,
        postings: balances
          .sort(([a], [b]) => (a < b ? -1 : 1))
          .map(([account, amount]) => ({ account, amount })),
      };
    }
  }

  ofOrders(ids: string[]): Promise<JournalEntry[]> {
    const limit = Math.max(1, ids.length) * MAX_ENTRIES_PER_ORDER;
    return this.entries.find({ orderId: { $in: ids } }, { limit });
  }

  getMany(ids: string[], session?: ClientSession): Promise<JournalEntry[]> {
    return this.entries.getMany(ids, session);
  }

  /** A value account's entries at any location, a page at a time, the earliest first. */
  ofAccount(valueAccount: string, { from, to }: Days): AsyncGenerator<JournalEntry[]> {
    return this.entries.pages({ valueAccount, day: { $gte: from, $lte: to } }, 'at');
  }

  /** Of some value accounts' entries at any location, on all days unless `from` or `to` is given. */
  sumsOfAccounts(
    ids: string[],
    { from = '0', to = '9' }: Partial<Days>,
    session?: ClientSession,
  ): Promise<(Sum & { valueAccount?: string })[]> {
    const filter = { valueAccount: { $in: ids }, day: { $gte: from, $lte: to } };
    return this.sums(filter, session, { valueAccount: '$valueAccount' });
  }

  outsideShifts(locationId: string, day: string): Promise<JournalEntry[]> {
    return this.entries.find(
      { locationId, day, shift: { $type: 'null' } },
      { limit: MAX_OUTSIDE_SHIFTS },
    );
  }

  /** What should be in the shift's drawer. */
  async balanceOf(shift: { id: string; drawer: string }, session?: ClientSession): Promise<number> {
    return (
      balancesOf(await this.sumsOfShift(shift.id, session)).get(cashAccount(shift.drawer)) ?? 0
    );
  }

  /** The ids of everyone who moved cash in a shift. */
  async peopleIn(shift: string): Promise<string[]> {
    const actors = await this.entries.distinct('by', { shift });
    return [...new Set(actors.flatMap(({ id }) => id ?? []))];
  }

  sumsOfShift(shift: string, session?: ClientSession): Promise<Sum[]> {
    return this.sums({ shift }, session);
  }

  /** Of a location's orders and refunds, on some days or between two moments of them. */
  sumsOfOrders(
    locationId: string,
    days: Days,
    span?: { from: number; to: number },
  ): Promise<Sum[]> {
    return this.sums({
      ...within(locationId, days),
      ...(span && { at: { $gte: span.from, $lte: span.to } }),
      orderId: { $exists: true },
    });
  }

  private sums(filter: object, session?: ClientSession, alsoBy = {}): Promise<Sum[]> {
    const key = { ...alsoBy, kind: '$kind', account: '$postings.account' };
    return this.entries.aggregate<Sum>(
      [
        { $match: filter },
        { $unwind: '$postings' },
        { $group: { _id: key, amount: { $sum: '$postings.amount' } } },
        { $limit: MAX_SUMS },
        { $replaceWith: { $mergeObjects: ['$_id', { amount: '$amount' }] } },
      ],
      { session },
    );
  }

  private async append(entries: JournalEntry[], session?: ClientSession): Promise<void> {
    await this.entries.insertEachOnce(
      entries.map((entry) => [entry.id, entry]),
      session,
    );
  }
}
