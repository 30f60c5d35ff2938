import type { ClientSession } from 'mongoose';
import type { StoredOrder } from '../../domain/orders/order.js';
import { shareOut } from '../../domain/payments/refund-shares.js';
import { MAX_REFUNDS, type Refund } from '../../domain/payments/refunds.js';
import {
  changeBetween,
  countMovement,
  countOrder,
  countRefund,
} from '../../domain/books/roll-ups/count.js';
import { DETAILS, ITEMISED, Tally } from '../../domain/books/roll-ups/tally.js';
import { SECOND } from '../../domain/time.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { within, type Days } from '../mongo/days.js';
import { keyAt, newId } from '../mongo/ids.js';
import type { RollUps } from './roll-ups.js';
import type { LedgerLine } from '../stock/stock-update.js';

export interface Rebuilt {
  days: number;
  /** The days whose figures were wrong. */
  corrected: string[];
  /** The day to go on from, if the time ran out. */
  next: string | null;
}

/** After this long, no further day is begun. */
const WORK_FOR_MS = 5 * SECOND;

// Not translated: names of fields.
const ORDER_FIELDS = [
  'id status type totals createdAt scheduledFor routedAt fees tickets cash exceptions',
  'history.to history.at history.by check.waiter round.checkId load.id',
  'tenders.id tenders.method tenders.tender tenders.captured tenders.surplus tenders.isSpare tenders.taken',
  'lines.id lines.item lines.name lines.category lines.quantity lines.partOf lines.recipe lines.startedAt',
  'lines.taxPercent lines.taxes lines.tax lines.comp lines.total',
].flatMap((fields) => fields.split(' '));
const MOVEMENT_FIELDS = ['kind', 'ingredient', 'change', 'value'];

/** Counts days afresh from their orders, refunds and stock movements, while trade goes on. */
export class RollUpRebuilds {
  private readonly orders: Collection<StoredOrder>;
  private readonly refunds: Collection<Refund>;
  private readonly movements: Collection<LedgerLine>;
  /** Makes concurrent rebuilds of a day conflict, so that only one applies the correction. */
  private readonly turns: Collection<{ turn: string }>;

  constructor(
    private readonly db: Database,
    private readonly rollUps: RollUps,
  ) {
    this.orders = db.existingCollection('orders');
    this.refunds = db.existingCollection('refunds');
    this.movements = db.existingCollection('stock_movements');
    this.turns = db.collection('roll_up_rebuilds');
  }

  async rebuild(locationId: string, span: Days, workForMs = WORK_FOR_MS): Promise<Rebuilt> {
    const deadline = Date.now() + workForMs;
    const days = await this.daysWithin(locationId, span);
    const corrected: string[] = [];
    let done = 0;
    for (const day of days) {
      if (await this.db.transaction((session) => this.correct(locationId, day, session)))
        corrected.push(day);
      await this.rollUps.fold(locationId);
      done += 1;
      if (Date.now() >= deadline) break;
    }
    return { days: done, corrected, next: days[done] ?? null };
  }

  /** Counts a day's `DETAILS` afresh. Its other figures stay, even if its orders were archived. */
  async itemise(locationId: string, day: string): Promise<void> {
    await this.db.transaction(async (session) => {
      const stored = await this.stored(locationId, day, session);
      if (stored.isItemised()) return;
      const counted = await this.countSales(locationId, day, session);
      for (const total of ITEMISED)
        counted.add('itemised', total, stored.total(total) - counted.get('itemised', total));
      const missing = new Tally().merge(changeBetween(stored, counted).counts(), 1, DETAILS);
      await this.note(locationId, day, missing, session);
    });
  }

  private async correct(locationId: string, day: string, session: ClientSession): Promise<boolean> {
    const counted = await this.countSales(locationId, day, session);
    for await (const movement of this.movements.selectEach({ locationId, day }, MOVEMENT_FIELDS, {
      session,
    }))
      countMovement(movement, counted);
    const stored = await this.stored(locationId, day, session);
    const missing = changeBetween(stored, counted);
    if (missing.isEmpty()) return false;
    await this.note(locationId, day, missing, session);
    const isOnlyItemised =
      !stored.isItemised() && missing.merge(missing.counts(), -1, DETAILS).isEmpty();
    return !isOnlyItemised;
  }

  private async countSales(
    locationId: string,
    day: string,
    session: ClientSession,
  ): Promise<Tally> {
    const [filter, tally] = [{ locationId, day }, new Tally()];
    for await (const order of this.orders.selectEach(filter, ORDER_FIELDS, { session }))
      countOrder(order, tally);

    const ids = await this.refunds.distinct('orderId', filter, session);
    if (ids.length === 0) return tally;
    const limit = ids.length * MAX_REFUNDS;
    const refunds = await this.refunds.find(
      { orderId: { $in: ids } },
      { limit, sort: { createdAt: 1 }, session },
    );
    for (const order of await this.orders.getMany(ids, session)) {
      const own = shareOut(
        order,
        refunds.filter(({ orderId }) => orderId === order.id),
      );
      for (const refund of own) if (refund.day === day) countRefund(refund, order, tally);
    }
    return tally;
  }

  private async stored(locationId: string, day: string, session: ClientSession): Promise<Tally> {
    const tally = new Tally();
    for await (const { counts } of this.rollUps.read(
      locationId,
      { from: day, to: day },
      { session },
    ))
      tally.merge(counts);
    return tally;
  }

  /** Stores the difference as one more roll-up change, so a rebuild blocks no order or fold. */
  private async note(
    locationId: string,
    day: string,
    missing: Tally,
    session: ClientSession,
  ): Promise<void> {
    await this.turns.set(keyAt(locationId, day), { turn: newId() }, session);
    await this.rollUps.note(locationId, day, missing, session);
  }

  private async daysWithin(locationId: string, span: Days): Promise<string[]> {
    const filter = within(locationId, span);
    const found = await Promise.all([
      this.orders.distinct('day', filter),
      this.refunds.distinct('day', filter),
      this.movements.distinct('day', filter),
      this.rollUps.daysWithin(locationId, span),
    ]);
    return [...new Set(found.flat())].sort();
  }
}
