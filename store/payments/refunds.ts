import { isDeepStrictEqual } from 'node:util';
import type { ClientSession } from 'mongoose';
import { assert } from '../../domain/assert.js';
import {
  planRefund,
  type RefundPlan,
  type RefundRequest,
} from '../../domain/payments/plan-refund.js';
import {
  afterRefund,
  cashRefundedBy,
  MAX_REFUNDS,
  withParts,
  type Refund,
} from '../../domain/payments/refunds.js';
import { isRefused, type Refused } from '../../domain/refusal.js';
import { changeBetween, countRefund } from '../../domain/books/roll-ups/count.js';
import { RULES_VERSIONS } from '../../domain/versions/rules.js';
import type { Audit } from '../staff/audit.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { Orders } from '../orders/orders.js';
import type { RollUps } from '../books/roll-ups.js';
import { entriesBetweenRefunds } from '../../domain/books/journal/order-entries.js';
import type { Journal } from '../books/journal.js';
import { evolve } from '../../domain/orders/evolve.js';
import type { Order, StoredOrder } from '../../domain/orders/order.js';
import { decideCash, type CounterPayment } from '../../domain/orders/pay.js';
import { answerTo } from '../../domain/orders/requests.js';
import { shareOut, type SharedOut } from '../../domain/payments/refund-shares.js';
import type { ValueLedger } from '../value-accounts/value-ledger.js';

export type NewRefund = Omit<Refund, keyof RefundPlan | 'rulesVersion' | 'status' | 'finishedAt'>;

export class Refunds {
  private readonly refunds: Collection<Refund>;
  /** One per order. Concurrent refunds conflict on it, so each sees the earlier ones. */
  private readonly counts: Collection<{ refunds: number }>;

  constructor(
    private readonly db: Database,
    private readonly orders: Orders,
    private readonly audit: Audit,
    private readonly rollUps: RollUps,
    private readonly journal: Journal,
    private readonly valueLedger: ValueLedger,
  ) {
    this.refunds = db.collection('refunds', [
      { orderId: 1 },
      { locationId: 1, day: 1 },
      { status: 1, createdAt: 1, _id: 1 },
    ]);
    this.counts = db.collection('refund_counts');
  }

  get(id: string): Promise<Refund | null> {
    return this.refunds.get(id);
  }

  ofOrders(orderIds: string[], session?: ClientSession): Promise<Refund[]> {
    const limit = Math.max(1, orderIds.length) * MAX_REFUNDS;
    return this.refunds.find(
      { orderId: { $in: orderIds } },
      { limit, sort: { createdAt: 1 }, session },
    );
  }

  pending(): AsyncGenerator<Refund[]> {
    return this.refunds.pages({ status: 'pending' }, 'createdAt');
  }

  /** Reserves the amount before any provider is called. A retry gets the refund with its id. */
  begin(details: NewRefund, asked: RefundRequest): Promise<Refund | Refused> {
    return this.db.transaction(async (session) => {
      const earlier = await this.ofOrders([details.orderId], session);
      const same = earlier.find(({ id }) => id === details.id);
      if (same) return same;
      const order = await this.orders.existing(details.orderId, session);
      const plan = planRefund(order, earlier, asked);
      if (isRefused(plan)) return plan;

      const refund: Refund = {
        ...details,
        ...plan,
        rulesVersion: RULES_VERSIONS.refund,
        status: 'pending',
        finishedAt: null,
      };
      refund.shares = shareOut(order, [...earlier, refund]).at(-1)?.shares;
      const spent = await this.valueLedger.beginRefund(order, refund, session);
      if (spent) return spent;
      await this.counts.set(details.orderId, { refunds: earlier.length + 1 }, session);
      await this.write(refund, session);
      return refund;
    });
  }

  /** Updates the refund and its order in one transaction. A repeated result changes nothing. */
  record(id: string, parts: Refund['parts']): Promise<Refund> {
    return this.db.transaction(async (session) => {
      const before = await this.sharedOut(id, session);
      const now = Date.now();
      const after = { ...before, ...withParts(before, parts, now) };
      if (isDeepStrictEqual(after.parts, before.parts)) return before;

      const order = await this.orders.amend(
        after.orderId,
        (stored) => afterRefund(stored, before, after, now),
        session,
      );
      const versions = parts.some(({ status }) => status === 'succeeded') ? [order.version] : [];
      await this.write(
        { ...after, paidInVersions: [...(before.paidInVersions ?? []), ...versions] },
        session,
      );
      const change = changeBetween(countRefund(before, order), countRefund(after, order));
      await this.rollUps.note(after.locationId, after.day, change, session);
      await this.journal.post(entriesBetweenRefunds(before, after, order, now), session);
      await this.valueLedger.followRefund(order, before, after, session);
      return after;
    });
  }

  ofDay(locationId: string, day: string): AsyncGenerator<Refund[]> {
    return this.refunds.pages({ locationId, day }, 'createdAt');
  }

  /**
   * Records that the cash which a settled order owed has gone back. It is here because refunds too
   * decide how many coins are left to give. A repeat, or a request that the rules refuse, changes nothing.
   */
  handBack(orderId: string, request: CounterPayment): Promise<StoredOrder> {
    const { key, fingerprint, payment, by } = request;
    return this.db.transaction(async (session) => {
      const refunds = await this.ofOrders([orderId], session);
      const change = (order: Order): Order => {
        const facts = answerTo(order, request)
          ? null
          : decideCash(order, { ...payment, by }, cashRefundedBy(refunds));
        if (facts === null || isRefused(facts)) return order;
        const answer = { key, fingerprint, kind: 'payment', refusal: null } as const;
        return [...facts, { type: 'EditAnswered', answer } as const]
          .map((fact) => ({ ...fact, at: Date.now() }))
          .reduce(evolve, order);
      };
      return this.orders.amend(orderId, change, session);
    });
  }

  /** Version 1 stored no shares. Those of all the order's refunds are stored before one of them changes. */
  private async sharedOut(id: string, session: ClientSession): Promise<SharedOut> {
    const refund = await this.refunds.get(id, session);
    assert(refund, `refund ${id} is stored`);
    if (refund.shares) return { ...refund, shares: refund.shares };
    const order = await this.orders.existing(refund.orderId, session);
    const all = shareOut(order, await this.ofOrders([order.id], session));
    await this.refunds.setMany(
      all.map(({ id, shares }) => [id, { shares }]),
      session,
    );
    return { ...refund, shares: all.find((each) => each.id === id)?.shares ?? [] };
  }

  private async write(refund: Refund, session: ClientSession): Promise<void> {
    const { id, locationId, orderId, by, status, amount, parts } = refund;
    await this.refunds.set(id, refund, session);
    const entry = {
      locationId,
      by,
      action: `refund.${status}`,
      subject: orderId,
      reason: refund.reason ?? undefined,
    };
    await this.audit.append([{ ...entry, before: null, after: { id, amount, parts } }], session);
  }
}
