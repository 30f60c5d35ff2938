import type { ClientSession } from 'mongoose';
import type { Actor } from '../../domain/staff/access.js';
import { businessDayFor, daysOpenTo } from '../../domain/books/past-sales/business-day.js';
import type { ImportedOrder, SalesTotals } from '../../domain/books/past-sales/past-sales.js';
import type { Location } from '../../domain/locations/location.js';
import type { Audit } from '../staff/audit.js';
import type { Collection } from '../mongo/collection.js';
import { isDuplicateKey, type Database } from '../mongo/database.js';
import { within, type Days } from '../mongo/days.js';
import { PastSalesDays } from './past-sales-days.js';
import { sumDays, type StoredImport } from './past-sales-sums.js';
import { keyAt } from '../mongo/ids.js';

/** Counts of orders. An order that was already stored and is unchanged counts in neither. */
export interface Saved {
  added: number;
  replaced: number;
}

type Place = Pick<Location, 'id' | 'currency' | 'dayEndsAt'>;

const DAYS_AT_ONCE = 14;
/** A transaction that summed many more would outlast its few seconds. */
const ORDERS_AT_ONCE = 10_000;

/** Imported sales, kept apart from orders so that order lists and closing checks never see them. */
export class PastSales {
  readonly days: PastSalesDays;
  private readonly orders: Collection<StoredImport>;
  private readonly revisions: Collection<{ revision: number }>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.days = new PastSalesDays(db);
    this.orders = db.collection('history_orders', [{ locationId: 1, day: 1 }]);
    this.revisions = db.collection('history_revisions');
  }

  /**
   * An order replaces any stored one with the same day and number. Days are summed after the last
   * order, so an interrupted import shows no partial day, and running it again completes it.
   */
  async save(location: Place, batches: AsyncIterable<ImportedOrder[]>, by: Actor): Promise<Saved> {
    const saved = { added: 0, replaced: 0 };
    const touched = new Set<string>();
    for await (const orders of batches) {
      const { added, replaced } = await this.write(location, orders);
      saved.added += added;
      saved.replaced += replaced;
      for (const day of orders.flatMap(daysOpenTo)) touched.add(day);
    }

    await this.audited(location, [...touched], 'history.imported', by, async (days) => {
      const hasChanged = await this.db.transaction((session) => this.sum(location, days, session));
      return hasChanged || saved.added + saved.replaced > 0;
    });
    return saved;
  }

  /** Gives what it removed. */
  async remove(location: Place, span: Days, by: Actor): Promise<SalesTotals> {
    const [removed, summed, stored] = await Promise.all([
      this.days.totals(location.id, span),
      this.days.daysWithin(location.id, span),
      this.orders.distinct('day', within(location.id, span)),
    ]);
    await this.audited(location, [...summed, ...stored], 'history.removed', by, async (days) => {
      await this.orders.deleteMany({ locationId: location.id, day: { $in: days } });
      return this.db.transaction((session) => this.sum(location, days, session));
    });
    return removed;
  }

  async sumAgain(location: Place, day: string): Promise<void> {
    await this.db.transaction((session) => this.sum(location, [day], session));
  }

  /** The newest first. */
  latestOrders(locationId: string, limit: number): Promise<ImportedOrder[]> {
    return this.orders.find({ locationId }, { limit, sort: { day: -1 } });
  }

  /** Grows with each change, for caches. Zero where nothing was ever imported. */
  async revision(locationId: string): Promise<number> {
    return (await this.revisions.get(locationId))?.revision ?? 0;
  }

  currencyAt(locationId: string): Promise<string | undefined> {
    return this.days.currencyAt(locationId);
  }

  /** Inserts are several times as fast as upserts, and an order that is unchanged needs neither. */
  private async write(location: Place, orders: ImportedOrder[]): Promise<Saved> {
    const locationId = location.id;
    const docs = orders.map((order) => ({
      _id: keyAt(locationId, `${order.day} ${order.reference}`),
      locationId,
      ...order,
      day: businessDayFor(order, location.dayEndsAt),
      time: order.time ?? null,
    }));
    const keys = docs.map(({ _id }) => _id);
    const found = await this.orders.findWithKeys({ _id: { $in: keys } }, { limit: keys.length });
    const known = new Map(found.map((doc) => [doc._id, contentOf(doc)]));
    const changed = docs.filter((doc) => known.get(doc._id) !== contentOf(doc));
    if (changed.length === 0) return { added: 0, replaced: 0 };

    if (changed.every(({ _id }) => !known.has(_id))) {
      try {
        await this.orders.insert(changed);
        return { added: changed.length, replaced: 0 };
      } catch (error) {
        // Another import of the same orders came first.
        if (!isDuplicateKey(error)) throw error;
      }
    }
    const { upsertedCount, modifiedCount } = await this.orders.updateEach(
      changed.map(({ _id, ...order }) => ({ key: _id, update: { $set: order }, upsert: true })),
    );
    return { added: upsertedCount, replaced: modifiedCount };
  }

  /** Works through days a few at a time, and writes one audit entry if any of them changed. */
  private async audited(
    { id: locationId }: Place,
    unsorted: string[],
    action: string,
    by: Actor,
    work: (days: string[]) => Promise<boolean>,
  ): Promise<void> {
    const days = [...new Set(unsorted)].sort();
    const span = { from: days[0] ?? '', to: days.at(-1) ?? '' };
    const before = await this.days.totals(locationId, span);
    let hasChanged = false;
    for (let start = 0; start < days.length;) {
      const some = await this.firstFew(locationId, days.slice(start, start + DAYS_AT_ONCE));
      hasChanged = (await work(some)) || hasChanged;
      start += some.length;
    }
    if (!hasChanged) return;

    const after = await this.days.totals(locationId, span);
    const entry = { locationId, by, action, subject: `${span.from}/${span.to}`, before, after };
    await this.db.transaction(async (session) => {
      await this.revise(locationId, session);
      await this.audit.append([entry], session);
    });
  }

  private async firstFew(locationId: string, days: string[]): Promise<string[]> {
    const filter = { locationId, day: { $in: days } };
    const count = await this.orders.count(filter, { limit: ORDERS_AT_ONCE });
    if (count < ORDERS_AT_ONCE || days.length === 1) return days;
    return this.firstFew(locationId, days.slice(0, days.length / 2));
  }

  private async sum(location: Place, days: string[], session: ClientSession): Promise<boolean> {
    const locationId = location.id;
    const sums = await sumDays(this.orders, location, days, session);
    const hasChanged = await this.days.replace(locationId, days, sums, session);
    // Concurrent imports conflict on this write, so the one with the stale snapshot is retried.
    if (hasChanged) await this.revise(locationId, session);
    return hasChanged;
  }

  private async revise(locationId: string, session: ClientSession): Promise<void> {
    const update = { $inc: { revision: 1 } };
    await this.revisions.update(locationId, update, { upsert: true, session });
  }
}

function contentOf({ day, time, lines }: ImportedOrder): string {
  return JSON.stringify([day, time, lines]);
}
