import { condensed, type Work } from '../../domain/kitchen/schedule.js';
import type { Location } from '../../domain/locations/location.js';
import { workOf } from '../../domain/orders/status.js';
import { RecentMap } from '../../domain/recent-map.js';
import { SECOND } from '../../domain/time.js';
import type { Orders } from '../orders/orders.js';

const LONG_FROM_LINES = 200;
/** Reading takes time in proportion to the lines, so this gives it a fixed share of the processor. */
const REUSE_MS_PER_LINE = 1;
const MAX_REUSE_MS = 5 * SECOND;
const MAX_LOCATIONS = 200;

interface Reading {
  work: Work[];
  goodUntil: number;
  /** The reading that will replace this one, once it is under way. */
  next?: Promise<Work[]>;
}

/**
 * What each kitchen has yet to cook. A short queue is read for each caller. A long one is read at
 * most every few seconds, since the orders of those seconds hardly change a promise behind it.
 */
export class KitchenQueues {
  private readonly longQueues = new RecentMap<Reading | null>(MAX_LOCATIONS);

  constructor(private readonly orders: Orders) {}

  async at(location: Location): Promise<Work[]> {
    const known = this.longQueues.get(location.id);
    if (!known) return this.read(location);
    if (Date.now() < known.goodUntil) return known.work;
    return (known.next ??= this.read(location).finally(() => (known.next = undefined)));
  }

  /** For planning an order that is in the queue itself. */
  async without(orderId: string, locationId: string): Promise<Work[]> {
    return workOf(await this.orders.linesToCook(locationId, orderId));
  }

  private async read({ id, stations }: Location): Promise<Work[]> {
    const all = workOf(await this.orders.linesToCook(id));
    if (all.length < LONG_FROM_LINES) {
      this.longQueues.set(id, null);
      return all;
    }
    const now = Date.now();
    const work = condensed({ stations, work: all, now });
    const goodUntil = now + Math.min(all.length * REUSE_MS_PER_LINE, MAX_REUSE_MS);
    this.longQueues.set(id, { work, goodUntil });
    return work;
  }
}
