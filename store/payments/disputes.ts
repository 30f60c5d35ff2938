import { SYSTEM } from '../../domain/staff/access.js';
import type { Dispute } from '../../domain/payments/disputes.js';
import type { Audit } from '../staff/audit.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { Page, PageRequest } from '../../platform/page.js';

export class Disputes {
  private readonly disputes: Collection<Dispute>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.disputes = db.collection('disputes', [{ locationId: 1, openedAt: 1, _id: 1 }]);
  }

  get(id: string): Promise<Dispute | null> {
    return this.disputes.get(id);
  }

  list(locationId: string, request: PageRequest): Promise<Page<Dispute>> {
    return this.disputes.page({ locationId }, { by: 'openedAt', direction: -1 }, request);
  }

  record(news: Omit<Dispute, 'openedAt'>): Promise<void> {
    const { id, locationId, orderId, status, amount, checkedAt } = news;
    return this.db.transaction(async (session) => {
      const before = await this.disputes.get(id, session);
      if (before && before.checkedAt > checkedAt) return;
      await this.disputes.set(id, { ...news, openedAt: before?.openedAt ?? checkedAt }, session);
      if (before?.status === status) return;
      const entry = { locationId, by: SYSTEM, action: `dispute.${status}`, subject: orderId };
      await this.audit.append(
        [{ ...entry, before: before?.status ?? null, after: { id, amount, status } }],
        session,
      );
    });
  }
}
