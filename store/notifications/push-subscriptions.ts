import type { ClientSession } from 'mongoose';
import { BROWSERS_PER_ORDER, type PushTarget } from '../../domain/notifications/push.js';
import { DAY, SECOND } from '../../domain/time.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';

export interface PushSubscription extends PushTarget {
  id: string;
}

interface Entry {
  sealed: string;
  changedAt: Date;
}

const KEPT_MS = 30 * DAY;

/** The browsers that follow each order. */
export class PushSubscriptions {
  private readonly entries: Collection<Entry>;

  constructor(private readonly db: Database) {
    this.entries = db.sealedCollection('push_subscriptions', [
      [{ changedAt: 1 }, { expireAfterSeconds: KEPT_MS / SECOND }],
    ]);
  }

  async of(orderId: string, session?: ClientSession): Promise<PushSubscription[]> {
    const entry = await this.entries.get(orderId, session);
    return entry ? (this.db.keys.unseal(entry.sealed) as PushSubscription[]) : [];
  }

  /** Over the limit, drops the oldest subscription. Returns the id, derived from the endpoint. */
  async add(orderId: string, target: PushTarget): Promise<string> {
    const id = this.db.fingerprint(target.endpoint);
    await this.replace(orderId, id, [{ id, ...target }]);
    return id;
  }

  remove(orderId: string, id: string): Promise<void> {
    return this.replace(orderId, id, []);
  }

  async erase(orderIds: string[], session: ClientSession): Promise<void> {
    await this.entries.deleteMany({ _id: { $in: orderIds } }, session);
  }

  private replace(orderId: string, id: string, by: PushSubscription[]): Promise<void> {
    return this.db.transaction(async (session) => {
      const before = await this.of(orderId, session);
      if (before.length + by.length === 0) return;
      const after = [...before.filter((other) => other.id !== id), ...by];
      const sealed = this.db.keys.seal(after.slice(-BROWSERS_PER_ORDER));
      await this.entries.set(orderId, { sealed, changedAt: new Date() }, session);
    });
  }
}
