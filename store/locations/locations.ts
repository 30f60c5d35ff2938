import type { ClientSession } from 'mongoose';
import type { Actor } from '../../domain/staff/access.js';
import { assert } from '../../domain/assert.js';
import type { Clock } from '../../domain/locations/business-day.js';
import type { Location } from '../../domain/locations/location.js';
import type { Audit } from '../staff/audit.js';
import { keyed, type Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { mapPage, type Page, type PageRequest } from '../../platform/page.js';

/** A deleted location stays, because its past orders and their notifications name it. */
interface Entry {
  id: string;
  location: Location;
  deleted: boolean;
}

export class Locations {
  private readonly entries: Collection<Entry>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.entries = db.collection('locations');
  }

  async get(id: string): Promise<Location | null> {
    const entry = await this.entries.get(id);
    return entry && !entry.deleted ? entry.location : null;
  }

  async getClosed(id: string): Promise<Location | null> {
    const entry = await this.entries.get(id);
    return entry?.deleted ? entry.location : null;
  }

  /** For an order's location, which exists even if it was deleted since. */
  async ofOrder({ locationId }: { locationId: string }): Promise<Location> {
    const entry = await this.entries.get(locationId);
    assert(entry, `location ${locationId} exists`);
    return entry.location;
  }

  async clockOf(id: string, session: ClientSession): Promise<Clock> {
    const fields = ['location.timeZone', 'location.dayEndsAt'];
    const [entry] = await this.entries.select(keyed(id), fields, { limit: 1, session });
    return entry?.location ?? { timeZone: 'UTC' };
  }

  async list(
    only: string[] | 'all',
    request: PageRequest & { closed?: boolean },
  ): Promise<Page<Location>> {
    const filter = {
      deleted: request.closed ?? false,
      ...(only !== 'all' && { id: { $in: only } }),
    };
    const page = await this.entries.page(filter, { by: 'id', direction: 1 }, request);
    return mapPage(page, (entry) => entry.location);
  }

  async *all(): AsyncGenerator<Location> {
    for await (const entries of this.entries.pages({ deleted: false }, 'id'))
      yield* entries.map(({ location }) => location);
  }

  save(location: Location, by: Actor): Promise<void> {
    return this.write({ id: location.id, location, deleted: false }, by);
  }

  delete(location: Location, by: Actor): Promise<void> {
    return this.write({ id: location.id, location, deleted: true }, by);
  }

  private write(entry: Entry, by: Actor): Promise<void> {
    const { id, location, deleted } = entry;
    return this.db.transaction(async (session) => {
      const stored = await this.entries.get(id, session);
      const before = stored?.location ?? null;
      await this.entries.set(id, entry, session);
      const saving = stored?.deleted ? 'location.reopened' : 'location.saved';
      const [action, after] = deleted ? ['location.deleted', null] : [saving, location];
      await this.audit.append(
        [{ locationId: id, by, action, subject: id, before, after }],
        session,
      );
    });
  }
}
