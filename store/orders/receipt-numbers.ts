import type { Order } from '../../domain/orders/order.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';

/** A number is issued when a receipt is first made, so a checkout never waits for the counter. */
export class ReceiptNumbers {
  private readonly numbers: Collection<{ number: number }>;
  private readonly counters: Collection<{ last: number }>;

  constructor(private readonly db: Database) {
    this.numbers = db.collection('receipt_numbers');
    this.counters = db.collection('receipt_counters');
  }

  async find({ id }: Order): Promise<number | undefined> {
    return (await this.numbers.get(id))?.number;
  }

  /** The counter and the order's number change together, which leaves no gap. */
  issue({ id, locationId }: Order): Promise<number> {
    return this.db.transaction(async (session) => {
      const earlier = await this.numbers.get(id, session);
      if (earlier) return earlier.number;
      const number = ((await this.counters.get(locationId, session))?.last ?? 0) + 1;
      await this.counters.set(locationId, { last: number }, session);
      await this.numbers.set(id, { number }, session);
      return number;
    });
  }
}
