import type { DraftOrder } from '../../domain/orders/checkout/draft-order.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import { CHECK_LIMITS, detailsOf } from '../../domain/tables/check.js';
import { tableIsTaken } from '../../domain/tables/table.js';
import type { Collection, Filter } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { Checkouts, ClaimWithOrder } from '../orders/checkouts.js';
import type { Orders } from '../orders/orders.js';
import type { Tables } from './tables.js';

const OPEN = { status: 'ORDER_PLACED', check: { $exists: true } } as const;

/** Checks and their rounds are kept among the orders, so the books, refunds and receipts need not know of tables. */
export class Checks {
  private readonly checks: Collection<StoredOrder>;

  constructor(
    db: Database,
    private readonly parts: { orders: Orders; checkouts: Checkouts; tables: Tables },
  ) {
    this.checks = db.existingCollection('orders');
  }

  /** Takes its table in the same transaction, so two waiters cannot both seat it. */
  open(draft: DraftOrder, fingerprint: string): Promise<ClaimWithOrder> {
    const { checkouts, tables } = this.parts;
    const { tableId, name } = detailsOf(draft);
    const contact = name === null ? null : { name };
    return checkouts.openUnless(draft, contact, fingerprint, async (session) =>
      tableId === null || (await tables.take(draft.locationId, tableId, draft.id, session))
        ? null
        : tableIsTaken({ name: draft.table ?? tableId }),
    );
  }

  /** Safe to repeat. A round has its check's contact. */
  async addRound(draft: DraftOrder): Promise<StoredOrder> {
    const { checkouts, orders } = this.parts;
    const claim = await checkouts.openUnless(draft, null, draft.id, () => Promise.resolve(null));
    return claim.order ?? orders.existing(draft.id);
  }

  openAt(locationId: string, only: Filter<StoredOrder> = {}): Promise<StoredOrder[]> {
    const options = { limit: CHECK_LIMITS.openPerLocation, sort: { createdAt: 1 as const } };
    return this.checks.find({ ...only, ...OPEN, locationId }, options);
  }

  countOpenAt(locationId: string): Promise<number> {
    return this.checks.count({ ...OPEN, locationId });
  }

  /** Dishes can move, so one round may be on several checks. */
  withRound(orderId: string): Promise<StoredOrder[]> {
    return this.checks.find({ 'check.rounds': orderId }, { limit: CHECK_LIMITS.openPerLocation });
  }
}
