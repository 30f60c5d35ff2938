import type { Actor, ApiKey } from '../../domain/staff/access.js';
import type { AuditEntry } from '../../domain/staff/audit.js';
import type { Audit } from '../staff/audit.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { newId } from '../mongo/ids.js';
import type { Page, PageRequest } from '../../platform/page.js';

/** What each key may do. The key itself is a signed token that names its entry, and is not stored. */
export class ApiKeys {
  private readonly entries: Collection<ApiKey>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.entries = db.collection('api_keys', [{ locationId: 1, id: 1, _id: 1 }]);
  }

  get(id: string): Promise<ApiKey | null> {
    return this.entries.get(id);
  }

  list(locationId: string, request: PageRequest): Promise<Page<ApiKey>> {
    return this.entries.page({ locationId }, { by: 'id', direction: 1 }, request);
  }

  async add(details: Omit<ApiKey, 'id' | 'createdAt'>, by: Actor): Promise<ApiKey> {
    const key = { ...details, id: newId(), createdAt: Date.now() };
    await this.db.transaction(async (session) => {
      await this.entries.set(key.id, key, session);
      await this.audit.append(
        [{ ...auditOf(key, by), action: 'api_key.added', before: null, after: key }],
        session,
      );
    });
    return key;
  }

  revoke(key: ApiKey, by: Actor): Promise<void> {
    return this.db.transaction(async (session) => {
      if (!(await this.entries.delete(key.id, { session }))) return;
      await this.audit.append(
        [{ ...auditOf(key, by), action: 'api_key.revoked', before: key, after: null }],
        session,
      );
    });
  }
}

function auditOf(
  { locationId, id }: ApiKey,
  by: Actor,
): Pick<AuditEntry, 'locationId' | 'by' | 'subject'> {
  return { locationId, by, subject: id };
}
