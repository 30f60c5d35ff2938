import type { ClientSession } from 'mongoose';
import type { Balance } from '../domain/inventory/ingredient.js';
import type { Audit } from './audit.js';
import type { Collection } from './collection.js';
import type { Database } from './database.js';
import { keyAt } from './ids.js';
import type { Page, PageRequest } from './page.js';
import { Books, type LedgerLine, type StockEntry } from './stock-books.js';

/** The only writer of balances, so that each always equals the sum of its ledger lines. */
export class StockLedger {
  readonly stock: Collection<StockEntry>;
  private readonly lines: Collection<LedgerLine>;

  constructor(
    db: Database,
    private readonly audit: Audit,
  ) {
    this.stock = db.collection('ingredients', [{ locationId: 1, id: 1, _id: 1 }]);
    this.lines = db.collection('stock_movements', [
      { locationId: 1, ingredient: 1, at: 1, _id: 1 },
      [{ orderId: 1 }, { sparse: true }],
      [{ idempotencyKey: 1 }, { sparse: true }],
    ]);
  }

  async open(locationId: string, ids: string[], session: ClientSession): Promise<Books> {
    const entries = await this.stock.getMany(
      [...new Set(ids)].map((id) => keyAt(locationId, id)),
      session,
    );
    return new Books(locationId, new Map(entries.map((entry) => [entry.id, entry])));
  }

  async save(books: Books, session: ClientSession): Promise<void> {
    if (books.lines.length === 0) return;
    const updates = [...new Set(books.lines.map((line) => line.ingredient))].map((id) => ({
      updateOne: {
        filter: { _id: keyAt(books.locationId, id) },
        update: { $set: books.entry(id) },
      },
    }));
    await this.stock.model.bulkWrite(updates, { session });
    await this.lines.insert(
      books.lines.map((line) => ({ _id: line.id, ...line })),
      session,
    );
    await this.audit.append(books.changes, session);
  }

  async lineWithKey(
    locationId: string,
    idempotencyKey: string,
    session: ClientSession,
  ): Promise<LedgerLine | undefined> {
    return (await this.lines.find({ locationId, idempotencyKey }, { limit: 1, session }))[0];
  }

  linesOf(locationId: string, ingredient: string, request: PageRequest): Promise<Page<LedgerLine>> {
    return this.lines.page({ locationId, ingredient }, { by: 'at', direction: -1 }, request);
  }

  async linesOfOrders(orderIds: string[]): Promise<LedgerLine[]> {
    const found: LedgerLine[] = [];
    for await (const lines of this.lines.pages({ orderId: { $in: orderIds } }, 'id', 5000))
      found.push(...lines);
    return found;
  }

  async sumOf(
    locationId: string,
    ingredient: string,
    session: ClientSession,
  ): Promise<Balance | undefined> {
    const totals = {
      onHand: { $sum: '$change.onHand' },
      reserved: { $sum: '$change.reserved' },
      wasted: { $sum: '$change.wasted' },
    };
    const pipeline = [{ $match: { locationId, ingredient } }, { $group: { _id: null, ...totals } }];
    return (await this.lines.model.aggregate<Balance>(pipeline, { session }))[0];
  }
}
