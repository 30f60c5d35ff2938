import type { ClientSession } from 'mongoose';
import { isUnpaid } from '../../domain/orders/checkout/guest-limits.js';
import { LIMITS } from '../../domain/limits.js';
import { DAY, SECOND } from '../../domain/time.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { Orders } from './orders.js';

export interface UnpaidLimit {
  /** The ways by which the guest is known: account, e-mail address, phone number, internet address. */
  identities: string[];
  max: number;
}

/** Longer than an order stays open. */
const KEPT_MS = (LIMITS.preOrderDays + 2) * DAY;

/** Each guest's possibly unpaid orders. Racing checkouts conflict on it, so the limit holds. */
export class UnpaidOrders {
  private readonly guests: Collection<{ orderIds: string[]; at: Date }>;

  constructor(
    private readonly db: Database,
    private readonly orders: Orders,
  ) {
    this.guests = db.collection('unpaid_orders', [
      [{ at: 1 }, { expireAfterSeconds: KEPT_MS / SECOND }],
    ]);
  }

  /** Returns false, and adds nothing, if the guest already has `max` unpaid orders. */
  async add(
    { id, locationId }: { id: string; locationId: string },
    { identities, max }: UnpaidLimit,
    session: ClientSession,
  ): Promise<boolean> {
    const unpaid = new Map<string, string[]>();
    for (const identity of identities) {
      const key = this.db.fingerprint(`${locationId} ${identity}`);
      const earlier = (await this.guests.get(key, session))?.orderIds ?? [];
      const orders = (await this.orders.getMany(earlier, session)).filter(isUnpaid);
      if (orders.length >= max) return false;
      unpaid.set(key, [...orders.map((order) => order.id), id]);
    }
    const at = new Date();
    await this.guests.setMany(
      [...unpaid].map(([key, orderIds]) => [key, { orderIds, at }]),
      session,
    );
    return true;
  }
}
