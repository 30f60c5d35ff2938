import { sum } from '../domain/money.js';
import { MINUTE } from '../domain/time.js';
import { RecentMap } from '../platform/recent-map.js';
import type { Orders } from './orders.js';

const KEPT_MS = 5 * MINUTE;
/** More than are shown, since some will be sold out or gone from the menu. */
const CANDIDATES = 50;
/** Below this the sum is cheap, and each sale can still change it. */
const FEW_UNITS = 200;

/** The best sellers' ids. Anyone may ask, so the sum over a busy month is not done for each. */
export class Popularity {
  private readonly cache = new RecentMap<{ ids: string[]; until: number }>(1000);

  constructor(private readonly orders: Orders) {}

  async of(locationId: string, from: string, to: string): Promise<string[]> {
    const cached = this.cache.get(locationId);
    if (cached && cached.until > Date.now()) return cached.ids;
    const best = await this.orders.bestSellers(locationId, from, to, CANDIDATES);
    const ids = best.map(({ item }) => item);
    if (sum(best.map(({ quantity }) => quantity)) > FEW_UNITS)
      this.cache.set(locationId, { ids, until: Date.now() + KEPT_MS });
    return ids;
  }
}
