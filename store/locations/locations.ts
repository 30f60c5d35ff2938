import type { ClientSession } from 'mongoose';
import type { Actor } from '../../domain/staff/access.js';
import { assert } from '../../domain/assert.js';
import type { Clock } from '../../domain/locations/business-day.js';
import type { Location } from '../../domain/locations/location.js';
import type { Audit } from '../staff/audit.js';
import { keyed, type Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { mapPage, type Page, type PageRequest } from '../../platform/page.js';
import { LIMITS } from '../../domain/limits.js';
import { DEFAULT_ORGANISATION } from '../../domain/organisations/organisation.js';
import { RecentMap } from '../../domain/recent-map.js';
import { ofOrganisation } from '../mongo/upcasts.js';

/** A deleted location stays, because its past orders and their notifications name it. */
interface Entry {
  id: string;
  organisation: string;
  location: Location;
  deleted: boolean;
}

const MAX_REMEMBERED = 10_000;

export class Locations {
  private readonly entries: Collection<Entry>;
  private readonly organisations = new RecentMap<string>(MAX_REMEMBERED);

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.entries = db.collection('locations', [{ organisation: 1, id: 1 }]);
  }

  async get(id: string): Promise<Location | null> {
    const entry = await this.entries.get(id);
    return entry && !entry.deleted ? entry.location : null;
  }

  /** The open ones among them. */
  async getMany(ids: string[]): Promise<Location[]> {
    const entries = await this.entries.getMany(ids);
    return entries.filter(({ deleted }) => !deleted).map(({ location }) => location);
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

  /** Remembered, since it never changes. The default one for an id that no location has. */
  async organisationOf(id: string): Promise<string> {
    const known = this.organisations.get(id);
    if (known !== undefined) return known;
    const entry = await this.entries.get(id);
    if (entry) this.organisations.set(id, entry.organisation);
    return entry?.organisation ?? DEFAULT_ORGANISATION;
  }

  /** Closed ones too. */
  async idsOf(organisation: string): Promise<string[]> {
    const found = await this.entries.select(ofOrganisation(organisation), ['id'], {
      limit: LIMITS.locationsPerOrganisation,
    });
    return found.map(({ id }) => id);
  }

  async clockOf(id: string, session: ClientSession): Promise<Clock> {
    const fields = ['location.timeZone', 'location.dayEndsAt'];
    const [entry] = await this.entries.select(keyed(id), fields, { limit: 1, session });
    return entry?.location ?? { timeZone: 'UTC' };
  }

  async list(
    only: string[] | 'all',
    request: PageRequest & { closed?: boolean; organisation?: string },
  ): Promise<Page<Location>> {
    const filter = {
      deleted: request.closed ?? false,
      ...(only !== 'all' && { id: { $in: only } }),
      ...(request.organisation !== undefined && ofOrganisation(request.organisation)),
    };
    const page = await this.entries.page(filter, { by: 'id', direction: 1 }, request);
    return mapPage(page, (entry) => entry.location);
  }

  /** The open ones, of one organisation or of the whole install. */
  async *all(organisation?: string): AsyncGenerator<Location> {
    const filter = {
      deleted: false,
      ...(organisation !== undefined && ofOrganisation(organisation)),
    };
    for await (const entries of this.entries.pages(filter, 'id'))
      yield* entries.map(({ location }) => location);
  }

  /** False, with nothing written, if another organisation has just taken this id. */
  save(location: Location, by: Actor): Promise<boolean> {
    return this.write(location, false, by);
  }

  async delete(location: Location, by: Actor): Promise<void> {
    await this.write(location, true, by);
  }

  private write(location: Location, deleted: boolean, by: Actor): Promise<boolean> {
    const { id, organisation } = location;
    return this.db.transaction(async (session) => {
      const stored = await this.entries.get(id, session);
      if (stored && stored.organisation !== organisation) return false;
      const before = stored?.location ?? null;
      await this.entries.set(id, { id, organisation, location, deleted }, session);
      const saving = stored?.deleted ? 'location.reopened' : 'location.saved';
      const [action, after] = deleted ? ['location.deleted', null] : [saving, location];
      await this.audit.append(
        [{ locationId: id, by, action, subject: id, before, after }],
        session,
      );
      return true;
    });
  }
}
