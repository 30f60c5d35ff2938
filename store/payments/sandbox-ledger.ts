import type { SandboxEntry, SandboxLedger } from '../../domain/payments/sandbox.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';

/** The sandbox provider's ledger. As with a real provider's, only the provider writes to it. */
export class MongoSandboxLedger implements SandboxLedger {
  private readonly entries: Collection<SandboxEntry>;

  constructor(db: Database) {
    this.entries = db.collection('sandbox_payments', [{ locationId: 1, createdAt: 1, _id: 1 }]);
  }

  find(key: string): Promise<SandboxEntry | null> {
    return this.entries.get(key);
  }

  addOnce(entry: SandboxEntry): Promise<SandboxEntry | null> {
    return this.entries.insertOnce(entry.key, entry);
  }

  async changeIf(
    key: string,
    statuses: SandboxEntry['status'][],
    change: Partial<SandboxEntry>,
  ): Promise<void> {
    await this.entries.update(key, { $set: change }, { onlyIf: { status: { $in: statuses } } });
  }

  async addRefund(
    key: string,
    refund: { key: string; amount: number },
    atMost: number,
  ): Promise<void> {
    await this.entries.update(
      key,
      { $inc: { refunded: refund.amount }, $push: { refundKeys: refund.key } },
      { onlyIf: { refundKeys: { $ne: refund.key }, refunded: { $lte: atMost } } },
    );
  }

  between(locationId: string, from: number, to: number): AsyncIterable<SandboxEntry[]> {
    return this.entries.pages({ locationId, createdAt: { $gte: from, $lt: to } }, 'createdAt');
  }
}
