import type { ClientSession } from 'mongoose';
import type { StoredOrder } from '../../domain/orders/order.js';
import type { Refund } from '../../domain/payments/refunds.js';
import { countMovement, countOrder, countRefund } from '../../domain/books/roll-ups/count.js';
import { Tally } from '../../domain/books/roll-ups/tally.js';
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
  'status totals createdAt scheduledFor routedAt fees tickets history.to history.at',
  'tenders.method tenders.captured tenders.surplus',
  'lines.item lines.name lines.quantity lines.partOf lines.taxPercent lines.tax lines.total',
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

  /** Stores the difference as one more roll-up change, so a rebuild blocks no order or fold. */
  private async correct(locationId: string, day: string, session: ClientSession): Promise<boolean> {
    const [filter, options] = [{ locationId, day }, { session }];
    const missing = new Tally();
    for await (const order of this.orders.selectEach(filter, ORDER_FIELDS, options))
      countOrder(order, missing);
    for await (const refund of this.refunds.selectEach(filter, ['parts'], options))
      countRefund(refund, missing);
    for await (const movement of this.movements.selectEach(filter, MOVEMENT_FIELDS, options))
      countMovement(movement, missing);
    for await (const { counts } of this.rollUps.read(
      locationId,
      { from: day, to: day },
      { session },
    ))
      missing.merge(counts, -1);
    if (missing.isEmpty()) return false;

    await this.turns.set(keyAt(locationId, day), { turn: newId() }, session);
    await this.rollUps.note(locationId, day, missing, session);
    return true;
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
