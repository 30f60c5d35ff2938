import type { Collection } from './collection.js';
import type { Database } from './database.js';

/** `hotpass restore` writes the same document, without this class. */
const KEY = 'unchecked';

/** Notes that the data was restored from a backup, until its open orders have been checked. */
export class Restores {
  private readonly notes: Collection<{ at: number }>;

  constructor(db: Database) {
    this.notes = db.collection('restores');
  }

  note(): Promise<void> {
    return this.notes.set(KEY, { at: Date.now() });
  }

  async isUnchecked(): Promise<boolean> {
    return (await this.notes.get(KEY)) !== null;
  }

  async markChecked(): Promise<void> {
    await this.notes.delete(KEY);
  }
}
