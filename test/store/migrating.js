// A release with one migration, as a process that a test can kill. Each batch adds 1 to its documents.
import { setTimeout as delay } from 'node:timers/promises';
import { Database } from '../../dist/store/mongo/database.js';
import { Format } from '../../dist/store/mongo/format.js';

const addOne = {
  summary: 'Add one',
  oldestReader: 1,
  run: ({ db, forEachBatch }) =>
    forEachBatch('counters', async (documents, session) => {
      const batch = { _id: { $in: documents.map(({ _id }) => _id) } };
      await db.collection('counters').updateMany(batch, { $inc: { count: 1 } }, { session });
      process.send('in a batch');
      await delay(100);
    }),
};

const db = await Database.connect(process.env);
await new Format(db, [addOne]).open({ onProgress: () => undefined, leaseMs: 1000 });
await db.close();
process.disconnect();
