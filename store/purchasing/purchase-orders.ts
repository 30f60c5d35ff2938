import { isDeepStrictEqual } from 'node:util';
import type { ClientSession } from 'mongoose';
import type { Actor } from '../../domain/staff/access.js';
import { assert } from '../../domain/assert.js';
import { auditOf } from '../../domain/purchasing/audit.js';
import { roomUnder } from '../../domain/purchasing/decide.js';
import { PURCHASING_LIMITS } from '../../domain/purchasing/limits.js';
import {
  OPEN_STATUSES,
  type PurchaseOrder,
  type PurchaseRef,
  type PurchaseStatus,
} from '../../domain/purchasing/purchase-order.js';
import type { Supplier } from '../../domain/purchasing/supplier.js';
import { isRefused, type Refused } from '../../domain/refusal.js';
import { DAY } from '../../domain/time.js';
import type { Audit } from '../staff/audit.js';
import type { Collection, Filter } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { Page, PageRequest } from '../../platform/page.js';

export class PurchaseOrders {
  private readonly orders: Collection<PurchaseOrder>;
  /** One per location. Concurrent changes conflict on it, so each sees the earlier ones. */
  private readonly turns: Collection<{ turns: number }>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.orders = db.collection('purchase_orders', [
      { locationId: 1, number: 1, _id: 1 },
      { locationId: 1, status: 1, number: 1, _id: 1 },
      { locationId: 1, 'approval.at': 1 },
      { locationId: 1, 'declined.at': 1 },
      { settledAt: 1, createdAt: 1, _id: 1 },
    ]);
    this.turns = db.collection('purchase_turns');
  }

  async get(
    { id, locationId }: PurchaseRef,
    session?: ClientSession,
  ): Promise<PurchaseOrder | null> {
    const order = await this.orders.get(id, session);
    return order?.locationId === locationId ? order : null;
  }

  async existing(ref: PurchaseRef, session?: ClientSession): Promise<PurchaseOrder> {
    const order = await this.get(ref, session);
    assert(order, `purchase order ${ref.id} is stored`);
    return order;
  }

  list(
    locationId: string,
    { status, supplier }: { status: PurchaseStatus[]; supplier?: string },
    request: PageRequest,
  ): Promise<Page<PurchaseOrder>> {
    const filter = {
      locationId,
      ...(status.length > 0 && { status: { $in: status } }),
      ...(supplier && { 'supplier.id': supplier }),
    };
    return this.orders.page(filter, { by: 'number', direction: -1 }, request);
  }

  open(locationId: string, session?: ClientSession): Promise<PurchaseOrder[]> {
    return this.find({ locationId, status: { $in: OPEN_STATUSES } }, session);
  }

  unsettled(locationId?: string): AsyncGenerator<PurchaseOrder[]> {
    return this.orders.pages({ settledAt: null, ...(locationId && { locationId }) }, 'createdAt');
  }

  /** The ingredients that a person has cut down or cancelled in the last 24 hours. */
  async declined(locationId: string, now: number, session: ClientSession): Promise<string[]> {
    const orders = await this.find({ locationId, 'declined.at': { $gt: now - DAY } }, session);
    return orders.flatMap(({ declined }) => declined?.ingredients ?? []);
  }

  /** What may still be ordered from a supplier without a manager. */
  async roomAt(
    locationId: string,
    { id, approvalLimit }: Supplier,
    now: number,
    session: ClientSession,
  ): Promise<number> {
    const filter = { locationId, 'supplier.id': id, 'approval.at': { $gt: now - DAY } };
    return roomUnder(approvalLimit, await this.find(filter, session));
  }

  async nextNumber(locationId: string, session: ClientSession): Promise<number> {
    const options = { limit: 1, sort: { number: -1 as const }, session };
    const [last] = await this.orders.find({ locationId }, options);
    return (last?.number ?? 0) + 1;
  }

  /** A transaction during which no other changes the location's purchase orders. */
  inTurn<T>(locationId: string, work: (session: ClientSession) => Promise<T>): Promise<T> {
    return this.db.transaction(async (session) => {
      const turn = { $inc: { turns: 1 } };
      await this.turns.update(locationId, turn, { session, upsert: true });
      return work(session);
    });
  }

  change<Decided extends PurchaseOrder | Refused>(
    ref: PurchaseRef,
    by: Actor,
    decide: (order: PurchaseOrder, session: ClientSession) => Decided | Promise<Decided>,
  ): Promise<Decided | PurchaseOrder> {
    return this.inTurn(ref.locationId, async (session) => {
      const before = await this.existing(ref, session);
      const after = await decide(before, session);
      return isRefused(after) ? after : this.write(before, after, by, session);
    });
  }

  /** Call this inside `inTurn`. It writes nothing if nothing has changed. */
  async write(
    before: PurchaseOrder | null,
    after: PurchaseOrder,
    by: Actor,
    session: ClientSession,
  ): Promise<PurchaseOrder> {
    if (before && isDeepStrictEqual(before, after)) return before;
    const order = { ...after, version: after.version + 1 };
    await this.orders.set(order.id, order, session);
    await this.audit.append(auditOf(before, order, by), session);
    return order;
  }

  async markSeen({ id, version }: PurchaseOrder): Promise<void> {
    await this.orders.update(id, { $max: { seenVersion: version } });
  }

  async markSettled(id: string, settledAt: number): Promise<void> {
    await this.orders.update(id, { $set: { settledAt } }, { onlyIf: { settledAt: null } });
  }

  private find(filter: Filter<PurchaseOrder>, session?: ClientSession): Promise<PurchaseOrder[]> {
    return this.orders.find(filter, { limit: PURCHASING_LIMITS.openOrdersPerLocation, session });
  }
}
