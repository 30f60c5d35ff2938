import type { ClientSession } from 'mongoose';
import { FIRST_ROUND, type Round, type Routing } from '../../domain/kitchen/routing.js';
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
    if (!(await this.routings.insertOnce(orderId, newRouting(orderId, prefix, round))))
      return round;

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

  /** Stores the checkout's round of each order that has no routing yet. */
  async routeFirst(rounds: [orderId: string, Round][], session: ClientSession): Promise<void> {
    await this.routings.insertEachOnce(
      rounds.map(([orderId, round]) => [orderId, newRouting(orderId, FIRST_ROUND, round)]),
      session,
    );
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

function newRouting(orderId: string, prefix: string, { tickets, readyAt }: Round): Routing {
  return { orderId, status: 'open', tickets, readyAts: { [prefix]: readyAt } };
}
