import type { ClientSession } from 'mongoose';
import { LIMITS } from '../../domain/limits.js';
import { planOn, portionsLeft, refuseIfBookedUp, type MenuCycle } from '../../domain/menu/cycle.js';
import type { DraftOrder } from '../../domain/orders/checkout/draft-order.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import type { Refused } from '../../domain/refusal.js';
import type { Actor } from '../../domain/staff/access.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { Outbox } from '../outbox.js';
import type { Audit } from '../staff/audit.js';

export class MenuCycles {
  private readonly cycles: Collection<{ locationId: string; cycle: MenuCycle; bookings?: number }>;
  private readonly orders: Collection<StoredOrder>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly outbox: Outbox,
  ) {
    this.cycles = db.collection('menu_cycles');
    this.orders = db.existingCollection('orders');
  }

  async get(locationId: string): Promise<MenuCycle | null> {
    return (await this.cycles.get(locationId))?.cycle ?? null;
  }

  /** Null deletes it. `version` is the menu's, for the event that makes screens read the menu again. */
  save(locationId: string, cycle: MenuCycle | null, version: number, by: Actor): Promise<void> {
    return this.db.transaction(async (session) => {
      if (cycle) await this.cycles.set(locationId, { locationId, cycle }, session);
      else await this.cycles.delete(locationId, { session });
      const action = cycle ? 'cycle.saved' : 'cycle.deleted';
      await this.audit.append(
        [{ locationId, by, action, subject: locationId, before: null, after: null }],
        session,
      );
      await this.outbox.add(
        [{ type: 'menu.published', payload: { locationId, version } }],
        session,
      );
    });
  }

  /** By dish, the units in a day's orders that stand. It is worked out, so a cancellation needs no undo. */
  async booked(
    locationId: string,
    day: string,
    session?: ClientSession,
  ): Promise<Map<string, number>> {
    const rows = await this.orders.aggregate<{ _id: string; quantity: number }>(
      [
        // A check's dishes are in its rounds.
        {
          $match: {
            locationId,
            day,
            status: { $nin: ['REJECTED', 'CANCELLED'] },
            check: { $exists: false },
          },
        },
        { $unwind: '$lines' },
        { $group: { _id: '$lines.item', quantity: { $sum: '$lines.quantity' } } },
        { $limit: LIMITS.dishesPerLocation },
      ],
      { session },
    );
    return new Map(rows.map(({ _id, quantity }) => [_id, quantity]));
  }

  /** In the transaction that stores an order for a later day. Two such orders conflict, so one sees the other. */
  async book(
    cycle: MenuCycle | null | undefined,
    order: DraftOrder,
    session: ClientSession,
  ): Promise<Refused | null> {
    const { locationId, day, lines, stockAt } = order;
    const planned = planOn(cycle, day).portions.filter(({ item }) =>
      lines.some((line) => line.item === item),
    );
    if (stockAt === null || planned.length === 0) return null;
    await this.cycles.update(locationId, { $inc: { bookings: 1 } }, { session });
    return refuseIfBookedUp(
      lines,
      portionsLeft(planned, await this.booked(locationId, day, session)),
    );
  }
}
