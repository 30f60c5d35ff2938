import type { Explained } from '../../domain/refusal.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';

/** How the master menu last reached a location. */
export interface FollowerRecord {
  locationId: string;
  masterVersion: number;
  /** Nothing of that version could be taken. */
  isHeldBack: boolean;
  problems: Explained[];
}

export class MenuFollowers {
  private readonly records: Collection<FollowerRecord>;

  constructor(db: Database) {
    this.records = db.collection('menu_followers');
  }

  getMany(locationIds: string[]): Promise<FollowerRecord[]> {
    return this.records.getMany(locationIds);
  }

  save(record: FollowerRecord): Promise<void> {
    return this.records.set(record.locationId, record);
  }
}
