import type { Actor } from '../../domain/staff/access.js';
import type { Case } from '../../domain/orders/cases.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { Outbox } from '../outbox.js';
import type { Page, PageRequest } from '../../platform/page.js';
import type { Audit } from '../staff/audit.js';

export class Cases {
  private readonly cases: Collection<Case>;

  constructor(
    private readonly db: Database,
    private readonly outbox: Outbox,
    private readonly audit: Audit,
  ) {
    this.cases = db.collection('cases', [{ locationId: 1, status: 1, openedAt: 1, _id: 1 }]);
  }

  get(id: string): Promise<Case | null> {
    return this.cases.get(id);
  }

  list(locationId: string, status: Case['status'], request: PageRequest): Promise<Page<Case>> {
    return this.cases.page({ locationId, status }, { by: 'openedAt', direction: -1 }, request);
  }

  countOpen(locationId: string): Promise<number> {
    return this.cases.count({ locationId, status: 'open' });
  }

  open(opened: Case): Promise<void> {
    const { id: caseId, kind, locationId, orderId } = opened;
    return this.db.transaction(async (session) => {
      if (await this.cases.insertOnce(caseId, opened, session)) return;
      await this.outbox.add(
        [
          {
            type: 'case.opened',
            payload: { locationId, ...(orderId && { orderId }), caseId, kind },
          },
        ],
        session,
      );
    });
  }

  /** The first resolution stands. */
  resolve(id: string, resolution: string, resolvedBy?: Actor): Promise<void> {
    const change = { status: 'resolved', resolution, resolvedBy, resolvedAt: Date.now() } as const;
    return this.db.transaction(async (session) => {
      const found = await this.cases.get(id, session);
      if (found?.status !== 'open') return;
      await this.cases.set(id, change, session);
      if (!resolvedBy) return;
      const { locationId, orderId, subject, kind } = found;
      const entry = {
        locationId,
        by: resolvedBy,
        action: 'case.resolved',
        subject: orderId ?? subject,
      };
      await this.audit.append(
        [{ ...entry, before: null, after: { kind }, reason: resolution }],
        session,
      );
    });
  }
}
