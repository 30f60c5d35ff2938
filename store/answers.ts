import { HOUR, SECOND } from '../domain/time.js';
import type { Collection } from './mongo/collection.js';
import type { Database } from './mongo/database.js';

/** Far longer than a client keeps retrying a request. */
const KEPT_MS = HOUR;

/** Recent API responses, for retried requests. Encrypted: they may hold tokens or guest details. */
export class Answers {
  private readonly answers: Collection<{ sealed: string; at: Date }>;

  constructor(private readonly db: Database) {
    this.answers = db.sealedCollection('answers', [
      [{ at: 1 }, { expireAfterSeconds: KEPT_MS / SECOND }],
    ]);
  }

  /** Null if there is none. */
  async find(key: string): Promise<unknown> {
    const found = await this.answers.get(key);
    return found && this.db.keys.unseal(found.sealed);
  }

  keep(key: string, answer: object): Promise<void> {
    return this.answers.set(key, { sealed: this.db.keys.seal(answer), at: new Date() });
  }
}
