import type { Round, Routing } from '../../domain/kitchen/routing.js';
import type { Rush } from '../../domain/kitchen/rush.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';

export class Kitchen {
  private readonly routings: Collection<Routing>;
  private readonly rushes: Collection<Rush>;

  constructor(db: Database) {
    this.routings = db.collection('routings');
    this.rushes = db.collection('rushes');
  }

  /** Idempotent: a retry gets the round's original tickets, even if the kitchen has changed. */
  async route(orderId: string, prefix: string, round: Round): Promise<Round> {
    const { tickets, readyAt } = round;
    const first = { orderId, status: 'open', tickets, readyAts: { [prefix]: readyAt } } as const;
    if (!(await this.routings.insertOnce(orderId, first))) return round;

    const field = `readyAts.${prefix}`;
    const isNew = { status: 'open', [field]: { $exists: false } } as const;
    await this.routings.update(
      orderId,
      { $set: { [field]: readyAt }, $push: { tickets: { $each: tickets } } },
      { onlyIf: isNew },
    );
    const stored = await this.routings.get(orderId);
    const storedAt = stored?.readyAts[prefix];
    if (!stored || storedAt === undefined) return round;
    return { readyAt: storedAt, tickets: stored.tickets.filter(({ id }) => id.startsWith(prefix)) };
  }

  /** If the order is not routed yet, leaves a marker so that a late `route` opens no tickets. */
  async close(orderId: string, status: 'served' | 'withdrawn'): Promise<void> {
    const update = { $set: { status }, $setOnInsert: { orderId, tickets: [], readyAts: {} } };
    await this.routings.update(orderId, update, { upsert: true });
  }

  routingsOf(orderIds: string[]): Promise<Routing[]> {
    return this.routings.getMany(orderIds);
  }

  async rushAt(locationId: string, now: number): Promise<Rush | null> {
    const rush = await this.rushes.get(locationId);
    return rush && rush.until > now ? rush : null;
  }

  setRush(locationId: string, rush: Rush): Promise<void> {
    return this.rushes.set(locationId, rush);
  }
}
