import { DAY, SECOND } from '../../domain/time.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';

/** Stripe can send an event again for 30 days. */
const KEPT_MS = 35 * DAY;

interface Entry {
  /** The parsed event. The raw body is not stored, because it can hold a client secret. */
  event: object;
  receivedAt: Date;
  isHandled: boolean;
}

/** The webhooks that providers have sent. */
export class ProviderEvents {
  private readonly entries: Collection<Entry>;

  constructor(db: Database) {
    this.entries = db.collection('provider_events', [
      [{ receivedAt: 1 }, { expireAfterSeconds: KEPT_MS / SECOND }],
    ]);
  }

  /** Stores the event, and runs `work` unless it was handled. Concurrent duplicates all run it. */
  async once(id: string, event: object, work: () => Promise<void>): Promise<void> {
    const earlier = await this.entries.insertOnce(id, {
      event,
      receivedAt: new Date(),
      isHandled: false,
    });
    if (earlier?.isHandled) return;
    await work();
    await this.entries.set(id, { isHandled: true });
  }
}
