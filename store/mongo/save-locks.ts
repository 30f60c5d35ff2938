import { SECOND } from '../../domain/time.js';
import type { Collection } from './collection.js';
import { isDuplicateKey, type Database } from './database.js';
import { newId } from './ids.js';

/** Longer than any request takes. A killed holder's lock expires after this. */
const LEASE = 30 * SECOND;

/** Makes "save it unless it has changed" one step, across all copies of the API. */
export class SaveLocks {
  private readonly locks: Collection<{ holder: string; until: Date }>;

  constructor(db: Database) {
    this.locks = db.collection('save_locks', [[{ until: 1 }, { expireAfterSeconds: 0 }]]);
  }

  /** Runs `work` under the lock. Returns null without waiting if the lock is already held. */
  async holding<T>(key: string, work: () => Promise<T>): Promise<T | null> {
    const holder = newId();
    try {
      await this.locks.update(
        key,
        { $set: { holder, until: new Date(Date.now() + LEASE) } },
        { onlyIf: { until: { $lt: new Date() } }, upsert: true },
      );
    } catch (error) {
      if (isDuplicateKey(error)) return null;
      throw error;
    }
    try {
      return await work();
    } finally {
      await this.locks.delete(key, { onlyIf: { holder } });
    }
  }
}
