import {
  DEFAULT_ORGANISATION,
  organisationKey,
  USUAL_REQUESTS_PER_MINUTE,
  type Organisation,
} from '../../domain/organisations/organisation.js';
import type { Actor } from '../../domain/staff/access.js';
import type { Page, PageRequest } from '../../platform/page.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { Audit } from '../staff/audit.js';
import { Remembered } from '../mongo/remembered.js';
import { shutOutFormat1 } from '../mongo/format.js';

/** The default organisation exists before anyone has saved it. */
const UNNAMED: Organisation = {
  id: DEFAULT_ORGANISATION,
  name: 'Hotpass',
  isSuspended: false,
  requestsPerMinute: USUAL_REQUESTS_PER_MINUTE,
};

export class Organisations {
  private readonly organisations: Collection<Organisation>;
  private readonly remembered = new Remembered((id) => this.get(id));

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.organisations = db.collection('organisations');
  }

  async get(id: string): Promise<Organisation | null> {
    return (await this.organisations.get(id)) ?? (id === DEFAULT_ORGANISATION ? UNNAMED : null);
  }

  /** As `get`, but up to two seconds old, for the check that every request goes through. */
  recent(id: string): Promise<Organisation | null> {
    return this.remembered.get(id);
  }

  /** Without the default one. */
  list(request: PageRequest): Promise<Page<Organisation>> {
    const others = { id: { $ne: DEFAULT_ORGANISATION } };
    return this.organisations.page(others, { by: 'id', direction: 1 }, request);
  }

  async save(after: Organisation, by: Actor): Promise<void> {
    const { id } = after;
    await this.db.transaction(async (session) => {
      const before = await this.organisations.get(id, session);
      await this.organisations.set(id, after, session);
      if (id !== DEFAULT_ORGANISATION) await shutOutFormat1(this.db, session);
      const locationId = organisationKey(id);
      await this.audit.append(
        [{ locationId, by, action: 'organisation.saved', subject: id, before, after }],
        session,
      );
    });
    this.remembered.forget(id);
  }
}
