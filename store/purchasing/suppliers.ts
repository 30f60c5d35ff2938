import { isDeepStrictEqual } from 'node:util';
import type { ClientSession } from 'mongoose';
import type { Actor } from '../../domain/staff/access.js';
import { PURCHASING_LIMITS } from '../../domain/purchasing/limits.js';
import { noSuchSupplier, type Supplier } from '../../domain/purchasing/supplier.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import type { Audit } from '../staff/audit.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { keyAt } from '../mongo/ids.js';
import { mapPage, type Page, type PageRequest } from '../../platform/page.js';
import { phrase } from '../../domain/language/phrase.js';

interface Entry {
  id: string;
  locationId: string;
  supplier: Supplier;
}

const { suppliersPerLocation } = PURCHASING_LIMITS;

export class Suppliers {
  private readonly entries: Collection<Entry>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.entries = db.collection('suppliers', [{ locationId: 1, id: 1, _id: 1 }]);
  }

  async get(locationId: string, id: string, session?: ClientSession): Promise<Supplier | null> {
    return (await this.entries.get(keyAt(locationId, id), session))?.supplier ?? null;
  }

  async list(locationId: string, request: PageRequest): Promise<Page<Supplier>> {
    const page = await this.entries.page({ locationId }, { by: 'id', direction: 1 }, request);
    return mapPage(page, ({ supplier }) => supplier);
  }

  async all(locationId: string): Promise<Supplier[]> {
    return (await this.list(locationId, { limit: suppliersPerLocation })).items;
  }

  /** Only someone who may approve purchases may raise the limit below which none needs approval. */
  save(
    locationId: string,
    supplier: Supplier,
    { by, mayApprove }: { by: Actor; mayApprove: boolean },
  ): Promise<{ created: boolean } | Refused> {
    const { id } = supplier;
    return this.db.transaction(async (session) => {
      const before = await this.get(locationId, id, session);
      if (!mayApprove && supplier.approvalLimit > (before?.approvalLimit ?? 0))
        return refuse('forbidden', 'Only a manager may raise the approval limit.', 'approvalLimit');
      const count = await this.entries.count({ locationId }, { session });
      if (!before && count >= suppliersPerLocation)
        return refuse(
          'too_large',
          phrase('A location has at most {most} suppliers.', { most: suppliersPerLocation }),
        );
      if (isDeepStrictEqual(before, supplier)) return { created: false };

      await this.entries.set(keyAt(locationId, id), { id, locationId, supplier }, session);
      await this.audit.append(
        [{ locationId, by, action: 'supplier.saved', subject: id, before, after: supplier }],
        session,
      );
      return { created: before === null };
    });
  }

  delete(locationId: string, id: string, by: Actor): Promise<Refused | null> {
    return this.db.transaction(async (session) => {
      const before = await this.get(locationId, id, session);
      if (!before) return noSuchSupplier(id);
      await this.entries.delete(keyAt(locationId, id), { session });
      await this.audit.append(
        [{ locationId, by, action: 'supplier.deleted', subject: id, before, after: null }],
        session,
      );
      return null;
    });
  }
}
