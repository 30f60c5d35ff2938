import type { Actor } from '../../domain/staff/access.js';
import { LIMITS } from '../../domain/limits.js';
import type { Dish } from '../../domain/menu/menu.js';
import { availableOf } from '../../domain/stock/ingredient.js';
import { counterOf, dishCountedBy } from '../../domain/stock/last-portions.js';
import { movement } from '../../domain/stock/movements.js';
import { correlationId } from '../../platform/correlation.js';
import type { Filter } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { keyAt } from '../mongo/ids.js';
import { newEntry, type StockEntry } from '../stock/stock-update.js';
import type { StockLedger } from '../stock/ledger.js';

export interface Portions {
  left: number;
  until: number;
}

/** "Only 10 left today", for a dish with or without a recipe. */
export class LastPortions {
  constructor(
    private readonly db: Database,
    private readonly ledger: StockLedger,
  ) {}

  async get(locationId: string, dishId: string, now: number): Promise<Portions | null> {
    const entry = await this.ledger.stock.get(keyAt(locationId, counterOf(dishId)));
    const until = entry?.countsUntil ?? 0;
    return entry && until > now ? { left: availableOf(entry), until } : null;
  }

  /** By the dish's id. */
  async all(locationId: string, now: number): Promise<Map<string, Portions & { item: string }>> {
    const filter = { locationId, countsUntil: { $gt: now } };
    const entries = await this.ledger.stock.find(filter, { limit: LIMITS.dishesPerLocation });
    return new Map(
      entries.map((entry) => {
        const item = dishCountedBy(entry.id);
        return [item, { item, left: availableOf(entry), until: entry.countsUntil ?? now }];
      }),
    );
  }

  /** `left` is what can still be sold, on top of what open orders have reserved. */
  set(
    locationId: string,
    dish: Dish,
    { left, until }: Portions,
    by: Actor,
    { unlessCounting = false } = {},
  ): Promise<void> {
    const id = counterOf(dish.id);
    return this.db.transaction(async (session) => {
      const fresh = newEntry(locationId, { id, name: dish.name, unit: 'each' });
      await this.ledger.stock.insertOnce(keyAt(locationId, id), fresh, session);
      const update = await this.ledger.open(locationId, [id], session);
      if (unlessCounting && update.entry(id).countsUntil === until) return;
      const onHand = left - availableOf(update.entry(id));
      update.change(id, { countsUntil: until });
      update.post([movement('count', id, { onHand })], { by, correlationId: correlationId() });
      await this.ledger.save(update, session);
      if (onHand === 0) await this.ledger.announce(locationId, [update.changeOf(id)], session);
    });
  }

  lift(locationId: string, dishId: string): Promise<void> {
    return this.end(locationId, { id: counterOf(dishId), countsUntil: { $gt: 0 } });
  }

  /** Reads already ignore an expired counter. This clears it and publishes `stock.changed`. */
  liftExpired(locationId: string, now: number): Promise<void> {
    return this.end(locationId, { countsUntil: { $gt: 0, $lte: now } });
  }

  private end(locationId: string, which: Filter<StockEntry>): Promise<void> {
    const { stock } = this.ledger;
    return this.db.transaction(async (session) => {
      const filter = { locationId, ...which };
      const ended = await stock.find(filter, { limit: LIMITS.dishesPerLocation, session });
      await stock.updateMany(filter, { $set: { countsUntil: 0 } }, { session });
      const changes = ended.map((entry) => ({
        id: entry.id,
        before: availableOf(entry),
        available: availableOf(entry),
      }));
      await this.ledger.announce(locationId, changes, session);
    });
  }
}
