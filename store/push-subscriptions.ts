import type { ClientSession } from 'mongoose';
import { BROWSERS_PER_ORDER, type PushTarget } from '../domain/messages/push.js';
import { DAY, SECOND } from '../domain/time.js';
import type { Collection } from './collection.js';
import type { Database } from './database.js';
import { addressKeyOf } from './opt-outs.js';

export interface PushSubscription extends PushTarget {
  id: string;
}

interface Entry {
  subscriptions: PushSubscription[];
  changedAt: Date;
}

const KEPT_MS = 30 * DAY;

/** The browsers that follow each order. */
export class PushSubscriptions {
  private readonly entries: Collection<Entry>;

  constructor(private readonly db: Database) {
    this.entries = db.collection('push_subscriptions', [
      [{ changedAt: 1 }, { expireAfterSeconds: KEPT_MS / SECOND }],
    ]);
  }

  async of(orderId: string, session?: ClientSession): Promise<PushSubscription[]> {
    return (await this.entries.get(orderId, session))?.subscriptions ?? [];
  }

  /** Past the limit, the oldest makes way. Gives the id, which follows from the endpoint. */
  async add(orderId: string, target: PushTarget): Promise<string> {
    const id = addressKeyOf(target.endpoint);
    await this.db.transaction(async (session) => {
      const others = (await this.of(orderId, session)).filter((other) => other.id !== id);
      const subscriptions = [...others, { id, ...target }].slice(-BROWSERS_PER_ORDER);
      await this.entries.set(orderId, { subscriptions, changedAt: new Date() }, session);
    });
    return id;
  }

  async remove(orderId: string, id: string): Promise<void> {
    await this.entries.model.updateOne({ _id: orderId }, { $pull: { subscriptions: { id } } });
  }

  async erase(orderIds: string[], session: ClientSession): Promise<void> {
    await this.entries.model.deleteMany({ _id: { $in: orderIds } }, { session });
  }
}
