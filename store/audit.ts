import type { ClientSession } from 'mongoose';
import { EVERY_LOCATION, type AuditEntry } from '../domain/audit.js';
import { correlationId } from '../platform/correlation.js';
import type { Collection } from './collection.js';
import type { Database } from './database.js';
import { newId } from './ids.js';
import type { Page, PageRequest } from './page.js';

export interface AuditRecord extends AuditEntry {
  id: string;
  at: number;
  correlationId: string;
}

/** Append-only. An entry is written in the transaction of the change that it records. */
export class Audit {
  private readonly entries: Collection<AuditRecord>;

  constructor(db: Database) {
    this.entries = db.collection('audit', [{ locationId: 1, at: 1, _id: 1 }]);
  }

  async append(
    entries: (AuditEntry & { correlationId?: string })[],
    session: ClientSession,
  ): Promise<void> {
    const docs = entries.map((entry) => {
      const id = newId();
      return { _id: id, id, at: Date.now(), correlationId: correlationId(), ...entry };
    });
    await this.entries.insert(docs, session);
  }

  list(locationId: string, request: PageRequest): Promise<Page<AuditRecord>> {
    const filter = { locationId: { $in: [locationId, EVERY_LOCATION] } };
    return this.entries.page(filter, { by: 'at', direction: -1 }, request);
  }
}
