import type { Actor } from '../domain/access.js';
import { LIMITS } from '../domain/limits.js';
import type { Dish, Menu } from '../domain/menu/menu.js';
import { refuse, type Refused } from '../domain/refusal.js';
import type { Audit } from './audit.js';
import type { Collection } from './collection.js';
import type { Database } from './database.js';
import { newId } from './ids.js';
import type { Outbox } from './outbox.js';
import { Turns } from './turns.js';

/** One state of one dish, on the menu from `fromVersion` until just before `toVersion`. */
interface Entry {
  locationId: string;
  id: string;
  value: Dish;
  fromVersion: number;
  toVersion: number | null;
}

const EMPTY: Menu = { version: 0, dishes: new Map() };

export class Menus {
  private readonly heads: Collection<{ version: number }>;
  private readonly entries: Collection<Entry>;
  private readonly cache = new Map<string, Menu>();
  private readonly turns = new Turns();

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly outbox: Outbox,
  ) {
    this.heads = db.collection('menus');
    this.entries = db.collection('menu_entries', [
      { locationId: 1, id: 1, toVersion: 1 },
      { locationId: 1, fromVersion: 1 },
      { locationId: 1, toVersion: 1 },
    ]);
  }

  /** Never stale: each call asks for the version, and reads only what changed since the last. */
  async get(locationId: string): Promise<Menu> {
    const version = (await this.heads.get(locationId))?.version ?? 0;
    const known = this.cache.get(locationId) ?? EMPTY;
    if (known.version >= version) return known;

    const dishes = new Map(known.dishes);
    const since = { $gt: known.version, $lte: version };
    if (dishes.size > 0) {
      for await (const gone of this.entries.pages({ locationId, toVersion: since }, 'id', 1000)) {
        for (const { id } of gone) dishes.delete(id);
      }
    }
    const added = { locationId, fromVersion: since, toVersion: { $not: { $lte: version } } };
    for await (const entries of this.entries.pages(added, 'id', 1000)) {
      for (const { id, value } of entries) dishes.set(id, value);
    }
    this.cache.set(locationId, { version, dishes });
    return { version, dishes };
  }

  /** Publishes a dish, or with null takes it off. Gives the dish that was there before. */
  publish(
    locationId: string,
    id: string,
    dish: Dish | null,
    by: Actor,
  ): Promise<Dish | null | Refused> {
    return this.turns.take(locationId, () =>
      this.db.transaction(async (session) => {
        const current = { locationId, id, toVersion: null };
        const before = (await this.entries.find(current, { limit: 1, session }))[0]?.value ?? null;
        if (!before && !dish) return null;
        const count = await this.entries.model.countDocuments(
          { locationId, toVersion: null },
          { session },
        );
        if (!before && count >= LIMITS.dishesPerLocation) {
          return refuse('too_large', `A location has at most ${LIMITS.dishesPerLocation} dishes.`);
        }

        const version = ((await this.heads.get(locationId, session))?.version ?? 0) + 1;
        await this.heads.set(locationId, { version }, session);
        await this.entries.model.updateOne(current, { toVersion: version }, { session });
        if (dish)
          await this.entries.insert(
            [{ _id: newId(), ...current, value: dish, fromVersion: version }],
            session,
          );
        const action = dish ? 'dish.saved' : 'dish.deleted';
        await this.audit.append(
          [{ locationId, by, action, subject: id, before, after: dish }],
          session,
        );
        await this.outbox.add(
          [{ type: 'menu.published', payload: { locationId, version } }],
          session,
        );
        return before;
      }),
    );
  }
}
