import { matcherFor } from '../../domain/books/past-sales/match.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import { SOLD_STATUSES } from '../../domain/orders/status.js';
import { RecentMap } from '../../domain/recent-map.js';
import { ORDERS_REMEMBERED, type PastOrder } from '../../domain/menu/suggestions/rank.js';
import { MINUTE, SECOND } from '../../domain/time.js';
import type { Collection, Filter } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { PastSales } from '../books/past-sales.js';
import type { Menus } from '../menu/menus.js';

const MAX_LOCATIONS = 100;
const OWN_ORDERS = 30;
const FRESH_FOR_MS = 2 * SECOND;
/** Reads overlap by this much: `settledAt` is set before the save, by another machine's clock. */
const LOOK_BACK_MS = MINUTE;

interface Memory {
  /** By order id, the oldest first. */
  orders: RecentMap<PastOrder>;
  completeUpTo: number;
  /** Oldest first. `stamp` is the menu version and import revision that they were matched at. */
  imported: { stamp: string; orders: PastOrder[] };
  askedAt: number;
  reading: Promise<void>;
}

/** Which dishes past orders had. Cached per location, and refreshed by reading only new orders. */
export class PastOrders {
  private readonly orders: Collection<StoredOrder>;
  private readonly memories = new RecentMap<Memory>(MAX_LOCATIONS);

  constructor(
    db: Database,
    private readonly pastSales: PastSales,
    private readonly menus: Menus,
  ) {
    this.orders = db.existingCollection('orders');
  }

  /** The latest orders. Imported ones fill the list until the location has enough of its own. */
  async at(locationId: string): Promise<PastOrder[]> {
    const memory = this.memories.get(locationId) ?? emptyMemory();
    this.memories.set(locationId, memory);
    if (Date.now() - memory.askedAt > FRESH_FOR_MS) {
      memory.askedAt = Date.now();
      memory.reading = this.catchUp(locationId, memory);
    }
    await memory.reading;
    return [...memory.imported.orders, ...memory.orders.values()].slice(-ORDERS_REMEMBERED);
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
    if (memory.orders.size < ORDERS_REMEMBERED) await this.matchImported(locationId, memory);
  }

  private async matchImported(locationId: string, memory: Memory): Promise<void> {
    const [menu, revision] = await Promise.all([
      this.menus.get(locationId),
      this.pastSales.revision(locationId),
    ]);
    const stamp = `${menu.version} ${revision}`;
    if (revision === 0 || stamp === memory.imported.stamp) return;
    const match = matcherFor(menu);
    const latest = await this.pastSales.latestOrders(locationId, ORDERS_REMEMBERED);
    const orders = latest.map(({ lines }) => [
      ...new Set(lines.flatMap((line) => match(line)?.dish.id ?? [])),
    ]);
    memory.imported = { stamp, orders: orders.filter(({ length }) => length > 0).reverse() };
  }

  /** A meal counts as one dish, and its parts not at all. */
  private async latest(
    filter: Filter<StoredOrder>,
    by: 'createdAt' | 'settledAt',
    limit: number,
  ): Promise<{ id: string; dishes: PastOrder }[]> {
    const found = await this.orders.select(
      {
        ...filter,
        status: { $in: SOLD_STATUSES },
        round: { $exists: false },
        load: { $exists: false },
      },
      ['lines.item', 'lines.partOf'],
      { limit, sort: { [by]: -1 } },
    );
    return found.map(({ _id, lines }) => ({
      id: _id,
      dishes: [...new Set(lines.flatMap(({ item, partOf }) => (partOf === null ? item : [])))],
    }));
  }
}

function emptyMemory(): Memory {
  const orders = new RecentMap<PastOrder>(ORDERS_REMEMBERED);
  const imported = { stamp: '', orders: [] };
  return { orders, imported, completeUpTo: 0, askedAt: 0, reading: Promise.resolve() };
}
