import { isDeepStrictEqual } from 'node:util';
import type { ClientSession } from 'mongoose';
import {
  HISTORY_LIMITS,
  type ImportedDay,
  type ImportedUnits,
  type SalesTotals,
} from '../../domain/books/past-sales/past-sales.js';
import type { DayCounts } from '../../domain/books/roll-ups/tally.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { within, type Days } from '../mongo/days.js';
import { keyAt } from '../mongo/ids.js';
import { readCounts, type Reading, type StoredCounts } from './roll-ups.js';

export type StoredDay = ImportedDay & StoredCounts;

/** Imported sales summed by day, which is how reports and forecasts read them. */
export class PastSalesDays {
  private readonly days: Collection<StoredDay>;

  constructor(db: Database) {
    this.days = db.collection('history_days', [{ locationId: 1, day: 1 }]);
  }

  /** The newest first, up to and including `to`. */
  latest(locationId: string, to: string, limit: number): Promise<ImportedDay[]> {
    return this.days.find({ locationId, day: { $lte: to } }, { limit, sort: { day: -1 } });
  }

  async currencyAt(locationId: string): Promise<string | undefined> {
    return (await this.days.find({ locationId }, { limit: 1 }))[0]?.currency;
  }

  async totals(locationId: string, days: Days): Promise<SalesTotals> {
    const sums = {
      orders: { $sum: '$orders' },
      items: { $sum: '$items' },
      sales: { $sum: '$sales' },
    };
    const [totals] = await this.days.aggregate<SalesTotals>([
      { $match: within(locationId, days) },
      { $group: { _id: null, ...sums } },
      { $unset: '_id' },
    ]);
    return totals ?? { orders: 0, items: 0, sales: 0 };
  }

  read(locationId: string, days: Days, reading: Reading): AsyncGenerator<DayCounts> {
    return readCounts(this.days, within(locationId, days), reading);
  }

  /** The best seller first. */
  units(locationId: string, days: Days): Promise<ImportedUnits[]> {
    const name = { name: '$dishes.name', variant: '$dishes.variant' };
    return this.days.aggregate<ImportedUnits>([
      { $match: within(locationId, days) },
      { $unwind: '$dishes' },
      {
        $group: {
          _id: name,
          quantity: { $sum: '$dishes.quantity' },
          netSales: { $sum: '$dishes.netSales' },
        },
      },
      { $sort: { quantity: -1, _id: 1 } },
      { $limit: HISTORY_LIMITS.names },
      {
        $project: { _id: 0, name: '$_id.name', variant: '$_id.variant', quantity: 1, netSales: 1 },
      },
    ]);
  }

  /** Replaces the stored sums of `days` with `sums`. Returns whether anything changed. */
  async replace(
    locationId: string,
    days: string[],
    sums: StoredDay[],
    session: ClientSession,
  ): Promise<boolean> {
    const filter = { locationId, day: { $in: days } };
    const before = await this.days.find(filter, { limit: days.length, sort: { day: 1 }, session });
    if (isDeepStrictEqual(before, sums)) return false;
    await this.days.deleteMany(filter, session);
    const docs = sums.map((sum) => ({ _id: keyAt(locationId, sum.day), ...sum }));
    await this.days.insert(docs, session);
    return true;
  }

  /** The days that version 1 summed, which has no amount for each dish. */
  notItemised(locationId: string, days: Days): Promise<string[]> {
    const filter = { ...within(locationId, days), 'dishes.0.netSales': { $exists: false } };
    return this.days.distinct('day', filter);
  }

  async daysWithin(locationId: string, days: Days): Promise<string[]> {
    return this.days.distinct('day', within(locationId, days));
  }
}
