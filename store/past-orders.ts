import type { StoredOrder } from '../domain/order/order.js';
import { SOLD_STATUSES } from '../domain/order/status.js';
import { ORDERS_REMEMBERED, type PastOrder } from '../domain/suggestions/rank.js';
import { MINUTE, SECOND } from '../domain/time.js';
import { RecentMap } from '../platform/recent-map.js';
import type { Collection, Filter } from './collection.js';
import type { Database } from './database.js';

const MAX_LOCATIONS = 100;
const OWN_ORDERS = 30;
const FRESH_FOR_MS = 2 * SECOND;
/** An order is stamped as settled before it is saved, and by another machine's clock. */
const LOOK_BACK_MS = MINUTE;

interface Memory {
  /** By order id, the oldest first. */
  orders: RecentMap<PastOrder>;
  completeUpTo: number;
  askedAt: number;
  reading: Promise<void>;
}

/** Which dishes completed orders had. A location's are kept, and only what is new is read again. */
export class PastOrders {
  private readonly orders: Collection<StoredOrder>;
  private readonly memories = new RecentMap<Memory>(MAX_LOCATIONS);

  constructor(db: Database) {
    this.orders = db.existingCollection('orders');
  }

  async at(locationId: string): Promise<PastOrder[]> {
    const memory = this.memories.get(locationId) ?? emptyMemory();
    this.memories.set(locationId, memory);
    if (Date.now() - memory.askedAt > FRESH_FOR_MS) {
      memory.askedAt = Date.now();
      memory.reading = this.catchUp(locationId, memory);
    }
    await memory.reading;
    return [...memory.orders.values()];
  }

  /** The newest first. */
  async of(accountId: string, locationId: string): Promise<PastOrder[]> {
    const found = await this.latest({ accountId, locationId }, 'createdAt', OWN_ORDERS);
    return found.map(({ dishes }) => dishes);
  }

  private async catchUp(locationId: string, memory: Memory): Promise<void> {
    const began = Date.now();
    const filter = { locationId, settledAt: { $gt: memory.completeUpTo - LOOK_BACK_MS } };
    const found = await this.latest(filter, 'settledAt', ORDERS_REMEMBERED);
    for (const { id, dishes } of found.reverse()) memory.orders.set(id, dishes);
    memory.completeUpTo = began;
  }

  /** A meal counts as one dish, and its parts not at all. */
  private async latest(
    filter: Filter<StoredOrder>,
    by: 'createdAt' | 'settledAt',
    limit: number,
  ): Promise<{ id: string; dishes: PastOrder }[]> {
    const found = await this.orders.model
      .find({ ...filter, status: { $in: SOLD_STATUSES } })
      .select(['lines.item', 'lines.partOf'])
      .sort({ [by]: -1 })
      .limit(limit)
      .lean();
    return found.map(({ _id, lines }) => ({
      id: _id,
      dishes: [...new Set(lines.flatMap(({ item, partOf }) => (partOf === null ? item : [])))],
    }));
  }
}

function emptyMemory(): Memory {
  const orders = new RecentMap<PastOrder>(ORDERS_REMEMBERED);
  return { orders, completeUpTo: 0, askedAt: 0, reading: Promise.resolve() };
}
