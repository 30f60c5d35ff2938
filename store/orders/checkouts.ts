import type { ClientSession } from 'mongoose';
import { assert } from '../../domain/assert.js';
import type { DraftOrder } from '../../domain/orders/checkout/draft-order.js';
import { TOO_MANY_UNPAID } from '../../domain/orders/checkout/guest-limits.js';
import type { Contact } from '../../domain/guests/contact.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import type { Refusal, Refused } from '../../domain/refusal.js';
import { DAY, SECOND } from '../../domain/time.js';
import { keyed, type Collection } from '../mongo/collection.js';
import type { Contacts } from '../guests/contacts.js';
import type { Database } from '../mongo/database.js';
import { keyAt } from '../mongo/ids.js';
import type { Orders } from './orders.js';
import { UnpaidOrders, type UnpaidLimit } from './unpaid-orders.js';

/** What became of an idempotency key. Temporal forgets a closed workflow; this does not. */
export interface Claim {
  /** Distinguishes a retry from a different request that reuses the idempotency key. */
  fingerprint: string;
  /** Set where a checkout, an edit or a refund was refused, and left no other record. */
  refusal: Refusal | null;
  refusedAt?: Date;
}

/** `order` is set only for the call that created the order. */
export type ClaimWithOrder = Claim & { order?: StoredOrder };

const REFUSALS_KEPT_MS = 30 * DAY;

export class Checkouts {
  private readonly claims: Collection<Claim>;
  private readonly counters: Collection<{ last: number }>;
  private readonly unpaid: UnpaidOrders;

  constructor(
    private readonly db: Database,
    private readonly orders: Orders,
    private readonly contacts: Contacts,
  ) {
    this.claims = db.collection('idempotency_keys', [
      [{ refusedAt: 1 }, { sparse: true, expireAfterSeconds: REFUSALS_KEPT_MS / SECOND }],
    ]);
    this.counters = db.collection('order_numbers');
    this.unpaid = new UnpaidOrders(db, orders);
  }

  find(orderId: string): Promise<Claim | null> {
    return this.claims.get(orderId);
  }

  /** If checkouts race under one idempotency key, the first wins and all get its claim. */
  open(
    draft: DraftOrder,
    contact: Contact,
    fingerprint: string,
    {
      limit,
      refuse,
    }: { limit?: UnpaidLimit; refuse?: (session: ClientSession) => Promise<Refused | null> } = {},
  ): Promise<ClaimWithOrder> {
    return this.openUnless(
      draft,
      contact,
      fingerprint,
      async (session) =>
        (await refuse?.(session)) ??
        (!limit || (await this.unpaid.add(draft, limit, session)) ? null : TOO_MANY_UNPAID),
    );
  }

  /** `refuse` runs in the same transaction. Its refusal is stored under the key in the order's place. */
  async openUnless(
    draft: DraftOrder,
    contact: Contact | null,
    fingerprint: string,
    refuse: (session: ClientSession) => Promise<Refused | null>,
  ): Promise<ClaimWithOrder> {
    // Outside the transaction, or all the day's checkouts would conflict. A race skips a number.
    const number = await this.nextNumber(draft);
    const claim = { fingerprint, refusal: null };
    return this.db.transaction(async (session) => {
      const earlier = await this.claims.insertOnce(draft.id, claim, session);
      if (earlier) return earlier;
      const refused = await refuse(session);
      if (refused) {
        const stored = { ...claim, ...refused, refusedAt: new Date() };
        await this.claims.set(draft.id, stored, session);
        return stored;
      }
      if (contact) await this.contacts.add(draft, contact, session);
      return { ...claim, order: await this.orders.create({ ...draft, number }, session) };
    });
  }

  async refuse(orderId: string, refusal: Refusal, fingerprint: string): Promise<Claim> {
    const claim = { fingerprint, refusal, refusedAt: new Date() };
    return (await this.claims.insertOnce(orderId, claim)) ?? claim;
  }

  private async nextNumber({ locationId, day }: DraftOrder): Promise<number> {
    const counter = await this.counters.findAndUpdate(
      keyed(keyAt(locationId, day)),
      { $inc: { last: 1 } },
      { upsert: true },
    );
    assert(counter, 'an upsert leaves a document');
    return counter.last;
  }
}
