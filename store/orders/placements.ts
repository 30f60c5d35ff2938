import type { Round } from '../../domain/kitchen/routing.js';
import type { Notification } from '../../domain/notifications/notification.js';
import type { Order } from '../../domain/orders/order.js';
import type { UnrecordedHold } from '../../domain/payments/payments.js';
import type { Kitchen } from '../kitchen/kitchen.js';
import { Batcher } from '../mongo/batcher.js';
import type { Database } from '../mongo/database.js';
import type { Notifications } from '../notifications/notifications.js';
import type { Payments } from '../payments/payments.js';
import type { Orders } from './orders.js';

/** An order as the kitchen first gets it, with the records that must exist from that moment. */
export interface Placement {
  order: Order;
  round: Round;
  card: UnrecordedHold | null;
}

type Job = Placement & { notifications: Notification[] };

interface Parts {
  orders: Orders;
  payments: Payments;
  kitchen: Kitchen;
  notifications: Notifications;
}

/** Ends checkouts. Those that arrive while a location's transaction runs share the next one. */
export class Placements {
  private readonly batcher = new Batcher((_key, jobs: Job[]) => this.run(jobs));

  constructor(
    private readonly db: Database,
    private readonly parts: Parts,
  ) {}

  /** Safe to repeat, and to arrive after the order has moved on. */
  async save(placement: Placement, notifications: Notification[]): Promise<void> {
    const { id, locationId, cash } = placement.order;
    // Cash also writes to a drawer, which a dead process may have locked. Others must not wait for that.
    await this.batcher.add(cash.length > 0 ? id : locationId, { ...placement, notifications });
  }

  private async run(jobs: Job[]): Promise<'saved'[]> {
    const { orders, payments, kitchen, notifications } = this.parts;
    const cards = jobs.flatMap(({ card, order: { correlationId } }) =>
      card ? { ...card, correlationId } : [],
    );
    await this.db.transaction(async (session) => {
      await payments.recordEach(cards, session);
      await kitchen.routeFirst(
        jobs.map(({ order, round }) => [order.id, round]),
        session,
      );
      await orders.saveEach(
        jobs.map(({ order }) => order),
        session,
      );
      await notifications.recordEach(
        jobs.flatMap((job) => job.notifications),
        session,
      );
    });
    return jobs.map(() => 'saved');
  }
}
