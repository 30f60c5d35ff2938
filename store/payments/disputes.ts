import { SYSTEM } from '../../domain/staff/access.js';
import { entriesOfDispute } from '../../domain/books/journal/dispute-entries.js';
import type { Journal } from '../books/journal.js';
import { lostAtOf, type Dispute } from '../../domain/payments/disputes.js';
import type { Audit } from '../staff/audit.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { Page, PageRequest } from '../../platform/page.js';

const MAX_LOST = 10_000;

export class Disputes {
  private readonly disputes: Collection<Dispute>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly journal: Journal,
  ) {
    this.disputes = db.collection('disputes', [{ locationId: 1, openedAt: 1, _id: 1 }]);
  }

  get(id: string): Promise<Dispute | null> {
    return this.disputes.get(id);
  }

  list(locationId: string, request: PageRequest): Promise<Page<Dispute>> {
    return this.disputes.page({ locationId }, { by: 'openedAt', direction: -1 }, request);
  }

  async lostWithin(locationId: string, span: { from: number; to: number }): Promise<Dispute[]> {
    const lost = await this.disputes.find(
      { locationId, status: 'lost', openedAt: { $lt: span.to }, checkedAt: { $gte: span.from } },
      { limit: MAX_LOST },
    );
    return lost.filter((dispute) => lostAtOf(dispute) >= span.from && lostAtOf(dispute) < span.to);
  }

  record(news: Omit<Dispute, 'openedAt'>): Promise<void> {
    const { id, locationId, orderId, status, amount, checkedAt } = news;
    return this.db.transaction(async (session) => {
      const before = await this.disputes.get(id, session);
      if (before && before.checkedAt > checkedAt) return;
      const earlierLoss = before?.status === 'lost' ? lostAtOf(before) : before?.lostAt;
      const lostAt = earlierLoss ?? (status === 'lost' ? checkedAt : undefined);
      const after = { ...news, openedAt: before?.openedAt ?? checkedAt, ...(lostAt && { lostAt }) };
      await this.disputes.set(id, after, session);
      await this.journal.post(entriesOfDispute(after), session);
      if (before?.status === status) return;
      const entry = { locationId, by: SYSTEM, action: `dispute.${status}`, subject: orderId };
      await this.audit.append(
        [{ ...entry, before: before?.status ?? null, after: { id, amount, status } }],
        session,
      );
    });
  }
}
