import type { mongo } from 'mongoose';
import type { NewEntry } from '../../domain/books/journal/entry.js';
import { entriesOfOrder, entriesOfRefunds } from '../../domain/books/journal/order-entries.js';
import type { Order } from '../../domain/orders/order.js';
import type { Refund } from '../../domain/payments/refunds.js';
import { upcastOrder, upcastRefund } from '../../domain/versions/upcast.js';
import type { Migration } from '../mongo/migration.js';

/**
 * The release before can go on beside this one, or again after it. What it does meanwhile is posted
 * when the order next changes, or by its day's closing check.
 */
export const FILL_JOURNAL: Migration = {
  // Not translated: for the command line.
  summary: 'Fill the journal',
  oldestReader: 1,
  async run({ db, forEachBatch }) {
    await forEachBatch('orders', async (documents, session) => {
      const orders = documents.map((document) => upcastOrder(document as unknown as Order));
      const refunds = await db
        .collection<Refund>('refunds')
        .find({ orderId: { $in: orders.map(({ id }) => id) } }, { session, sort: { createdAt: 1 } })
        .toArray();
      const entries = orders.flatMap((order) =>
        [
          ...entriesOfOrder(order, Date.now()),
          ...entriesOfRefunds(
            refunds.filter(({ orderId }) => orderId === order.id).map(upcastRefund),
            order,
            Date.now(),
          ),
        ].map((entry) => ({ day: order.day, ...entry })),
      );
      if (entries.length > 0)
        await db
          .collection<{ _id: string }>('journal')
          .bulkWrite(entries.map(insertOnce), { session });
    });
  },
};

function insertOnce(entry: NewEntry): mongo.AnyBulkWriteOperation<{ _id: string }> {
  return {
    updateOne: { filter: { _id: entry.id }, update: { $setOnInsert: entry }, upsert: true },
  };
}
