import type { DayCounts } from '../../domain/books/roll-ups/tally.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { within, type Days } from '../mongo/days.js';
import { keyAt } from '../mongo/ids.js';
import { readCounts, type Reading, type StoredCounts } from './roll-ups.js';

/** A demo's made-up days. They have no orders, money or stock, so only reports see them. */
export class GeneratedSales {
  private readonly days: Collection<StoredCounts>;

  constructor(private readonly db: Database) {
    this.days = db.collection('generated_days', [{ locationId: 1, day: 1 }]);
  }

  /** Does nothing, and returns false, if the location already has generated days. */
  addOnce(locationId: string, generate: () => DayCounts[]): Promise<boolean> {
    return this.db.transaction(async (session) => {
      if (await this.days.exists({ locationId }, session)) return false;
      const docs = generate().map((day) => ({
        _id: keyAt(locationId, day.day),
        locationId,
        ...day,
      }));
      await this.days.insert(docs, session);
      return true;
    });
  }

  async remove(locationId: string): Promise<void> {
    await this.days.deleteMany({ locationId });
  }

  read(locationId: string, days: Days, reading: Reading): AsyncGenerator<DayCounts> {
    return readCounts(this.days, within(locationId, days), reading);
  }
}
