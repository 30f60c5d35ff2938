import type { ClientSession } from 'mongoose';
import { withoutGuest } from '../../domain/guests/account.js';
import { assert } from '../../domain/assert.js';
import type { Work } from '../../domain/kitchen/schedule.js';
import { auditBetween, eventsBetween, supersedes } from '../../domain/orders/changes.js';
import type { Order, OrderLine, StoredOrder } from '../../domain/orders/order.js';
import { OPEN_STATUSES } from '../../domain/orders/status.js';
import { changeBetween, countOrder } from '../../domain/books/roll-ups/count.js';
import type { Audit } from '../staff/audit.js';
import type { Collection, Filter } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { PastSales } from '../books/past-sales.js';
import type { Outbox } from '../outbox.js';
import type { Page, PageRequest } from '../../platform/page.js';
import type { RollUps } from '../books/roll-ups.js';
import { entriesBetween } from '../../domain/books/journal/order-entries.js';
import { isCashOwedBack } from '../../domain/orders/owed.js';
import type { Journal } from '../books/journal.js';
import { LIMITS } from '../../domain/limits.js';
import { correlationId } from '../../platform/correlation.js';
import { within, type Days } from '../mongo/days.js';

const MAX_OPEN_ORDERS = 5_000;

interface Change {
  before: StoredOrder;
  after: StoredOrder;
  correlationId: string;
}

/** Versioned copies of what each order's workflow holds. Every list and report reads these. */
export class Orders {
  private readonly orders: Collection<StoredOrder>;

  constructor(
    private readonly db: Database,
    private readonly outbox: Outbox,
    private readonly audit: Audit,
    private readonly pastSales: PastSales,
    private readonly rollUps: RollUps,
    private readonly journal: Journal,
  ) {
    this.orders = db.collection('orders', [
      { locationId: 1, createdAt: 1, _id: 1 },
      { locationId: 1, day: 1, createdAt: 1, _id: 1 },
      { locationId: 1, status: 1, createdAt: 1, _id: 1 },
      { locationId: 1, number: 1, createdAt: 1, _id: 1 },
      { locationId: 1, settledAt: 1 },
      { settledAt: 1, createdAt: 1, _id: 1 },
      [{ locationId: 1, isCashOwedBack: 1 }, { partialFilterExpression: { isCashOwedBack: true } }],
      [{ 'check.rounds': 1 }, { sparse: true }],
      [
        { accountId: 1, createdAt: 1, _id: 1 },
        { partialFilterExpression: { accountId: { $exists: true } } },
      ],
    ]);
  }

  get(id: string): Promise<StoredOrder | null> {
    return this.orders.get(id);
  }

  getMany(ids: string[], session?: ClientSession): Promise<StoredOrder[]> {
    return this.orders.getMany(ids, session);
  }

  /** For an order that a workflow or a checkout knows of. */
  async existing(id: string, session?: ClientSession): Promise<StoredOrder> {
    const order = await this.orders.get(id, session);
    assert(order, `order ${id} is stored`);
    return order;
  }

  async create(order: Order, session: ClientSession): Promise<StoredOrder> {
    const stored = { ...order, version: 1 };
    await this.orders.insert([{ _id: order.id, ...stored }], session);
    await this.outbox.add(eventsBetween(null, stored), session);
    return stored;
  }

  /** A save that comes late, or twice, changes nothing. */
  save(order: Order): Promise<void> {
    return this.db.transaction((session) => this.saveEach([order], session));
  }

  /** As `save`, for orders of one location, in as many round trips as one takes. */
  async saveEach(orders: Order[], session: ClientSession): Promise<void> {
    const found = await this.orders.getMany(
      orders.map(({ id }) => id),
      session,
    );
    const stored = new Map(found.map((order) => [order.id, order]));
    const changes: Change[] = [];
    for (const order of orders) {
      const before = stored.get(order.id);
      assert(before, `order ${order.id} is stored`);
      if (!supersedes(order, before)) continue;
      const after = nextVersion(before, order);
      stored.set(order.id, after);
      changes.push({ before, after, correlationId: order.correlationId });
    }
    await this.write(changes, session);
  }

  /** For an order that is settled, and so no longer its workflow's to write. */
  async amend(
    id: string,
    change: (order: Order) => Order,
    session: ClientSession,
  ): Promise<StoredOrder> {
    const before = await this.existing(id, session);
    const changed = change(before);
    if (changed === before) return before;
    const after = nextVersion(before, changed);
    await this.write([{ before, after, correlationId: correlationId() }], session);
    return after;
  }

  private async write(changes: Change[], session: ClientSession): Promise<void> {
    const causedBy = <T>(of: (before: StoredOrder, after: StoredOrder) => T[]): T[] =>
      changes.flatMap(({ before, after, ...origin }) =>
        of(before, after).map((each) => ({ ...each, ...origin })),
      );
    await this.orders.setMany(
      changes.map(({ after }) => [after.id, after]),
      session,
    );
    await this.outbox.add(causedBy(eventsBetween), session);
    await this.audit.append(causedBy(auditBetween), session);
    for (const { before, after } of changes) {
      const change = changeBetween(countOrder(before), countOrder(after));
      await this.rollUps.note(after.locationId, after.day, change, session);
    }
    const entries = changes.flatMap(({ before, after }) =>
      entriesBetween(before, after, Date.now()),
    );
    await this.journal.post(entries, session);
  }

  owingCashAt(locationId: string): Promise<StoredOrder[]> {
    const filter = { locationId, isCashOwedBack: true };
    return this.orders.find(filter, { limit: LIMITS.pageItems, sort: { createdAt: 1 } });
  }

  /** Without checks, whose dishes are in their rounds. */
  openAt(locationId: string): Promise<StoredOrder[]> {
    const filter = { locationId, status: { $in: OPEN_STATUSES }, check: { $exists: false } };
    return this.orders.find(filter, { limit: MAX_OPEN_ORDERS, sort: { createdAt: 1 } });
  }

  /** Those that the restaurant's own couriers can take or have taken. */
  openDeliveries(at: string[] | 'all'): Promise<StoredOrder[]> {
    const filter: Filter<StoredOrder> = {
      settledAt: null,
      'delivery.service': 'own',
      'delivery.status': { $in: ['waiting', 'assigned', 'on_the_way'] },
      'delivery.bookedAt': { $ne: null },
      ...(at !== 'all' && { locationId: { $in: at } }),
    };
    return this.orders.find(filter, { limit: MAX_OPEN_ORDERS, sort: { createdAt: 1 } });
  }

  /** A checkout that was rejected never became an order, as its guest sees it. */
  listOf(
    accountId: string,
    locationId: string | undefined,
    request: PageRequest,
  ): Promise<Page<StoredOrder>> {
    const status = { $ne: 'REJECTED' as const };
    const filter = { accountId, status, ...(locationId && { locationId }) };
    return this.orders.page(filter, { by: 'createdAt', direction: -1 }, request);
  }

  openOf(accountId: string): Promise<StoredOrder[]> {
    const filter = { accountId, status: { $in: OPEN_STATUSES } };
    return this.orders.find(filter, { limit: MAX_OPEN_ORDERS, sort: { createdAt: 1 } });
  }

  allOf(accountId: string): AsyncGenerator<StoredOrder[]> {
    return this.orders.pages({ accountId }, 'createdAt');
  }

  async eraseGuest(ids: string[], session: ClientSession): Promise<void> {
    for (const order of await this.orders.getMany(ids, session)) {
      await this.orders.set(
        order.id,
        { ...withoutGuest(order), version: order.version + 1 },
        session,
      );
    }
  }

  /** Reads only the fields that scheduling needs. Skips orders whose payment is still pending. */
  async linesToCook(
    locationId: string,
    exceptOrderId?: string,
  ): Promise<(Work & Pick<OrderLine, 'readyAt'>)[]> {
    const filter = {
      locationId,
      status: {
        $in: OPEN_STATUSES.filter(
          (status) => status !== 'READY_FOR_PICKUP' && status !== 'PAYMENT_PENDING',
        ),
      },
      _id: { $ne: exceptOrderId ?? '' },
      check: { $exists: false },
    };
    // Not translated: names of fields.
    const fields = 'station prepSeconds quantity fireAt startedAt readyAt'
      .split(' ')
      .map((field) => `lines.${field}`);
    const orders = await this.orders.select(filter, fields, { limit: MAX_OPEN_ORDERS });
    return orders.flatMap(({ lines }) => lines);
  }

  /** The currency of the location's orders, its own or imported, if it has any. */
  async currencyAt(locationId: string): Promise<string | undefined> {
    const [order] = await this.orders.find({ locationId }, { limit: 1 });
    return order?.currency ?? this.pastSales.currencyAt(locationId);
  }

  ofDay(locationId: string, day: string): AsyncGenerator<StoredOrder[]> {
    return this.orders.pages({ locationId, day }, 'createdAt');
  }

  /** Every order of some days, a page at a time, the earliest first. */
  async *ofDays(
    locationId: string,
    days: Days,
    only: Filter<StoredOrder>,
  ): AsyncGenerator<StoredOrder[]> {
    for (const day of (await this.orders.distinct('day', within(locationId, days))).sort())
      yield* this.orders.pages({ ...only, locationId, day }, 'createdAt');
  }

  unsettled(): AsyncGenerator<StoredOrder[]> {
    return this.orders.pages({ settledAt: null }, 'createdAt');
  }
}

function nextVersion(before: StoredOrder, order: Order): StoredOrder {
  // The guest may have been erased while the workflow, which still has their data, was settling.
  const kept = before.accountId === null ? withoutGuest(order) : order;
  return { ...kept, version: before.version + 1, isCashOwedBack: isCashOwedBack(order) };
}
