import { CATCH_UP_DAYS } from '../../domain/books/closing-check/closing.js';
import type { Reconciliation } from '../../domain/books/closing-check/problems.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { keyAt } from '../mongo/ids.js';
import type { Page, PageRequest } from '../../platform/page.js';

export interface Closing extends Reconciliation {
  locationId: string;
  checkedAt: number;
}

/** What the nightly closing check found for each day. */
export class Closings {
  private readonly closings: Collection<Closing>;

  constructor(db: Database) {
    this.closings = db.collection('closings', [{ locationId: 1, day: 1, _id: 1 }]);
  }

  get(locationId: string, day: string): Promise<Closing | null> {
    return this.closings.get(keyAt(locationId, day));
  }

  list(locationId: string, request: PageRequest): Promise<Page<Closing>> {
    return this.closings.page({ locationId }, { by: 'day', direction: -1 }, request);
  }

  async recentDays(locationId: string): Promise<string[]> {
    return (await this.list(locationId, { limit: CATCH_UP_DAYS })).items.map(({ day }) => day);
  }

  save(closing: Closing): Promise<void> {
    return this.closings.set(keyAt(closing.locationId, closing.day), closing);
  }
}
