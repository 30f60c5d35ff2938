import type { Routing, TicketPlan } from '../domain/kitchen.js';
import type { Collection } from './collection.js';
import type { Database } from './database.js';

export class Kitchen {
  private readonly routings: Collection<Routing>;

  constructor(db: Database) {
    this.routings = db.collection('routings');
  }

  /** An order is routed once: a repeat gets the first tickets, even if the stations have changed. */
  async route(orderId: string, tickets: TicketPlan[]): Promise<TicketPlan[]> {
    const earlier = await this.routings.insertOnce(orderId, { orderId, status: 'open', tickets });
    return earlier?.tickets ?? tickets;
  }

  /** Where there are no tickets yet this leaves a marker, so that a late routing opens none. */
  async close(orderId: string, status: 'served' | 'withdrawn'): Promise<void> {
    const update = { $set: { status }, $setOnInsert: { orderId, tickets: [] } };
    await this.routings.model.updateOne({ _id: orderId }, update, { upsert: true });
  }

  routingsOf(orderIds: string[]): Promise<Routing[]> {
    return this.routings.getMany(orderIds);
  }
}
