import { MINUTE } from '../domain/time.js';
import type { Log } from '../platform/log.js';
import { Loop } from '../platform/loop.js';
import type { Database } from '../store/mongo/database.js';
import { missingIndexes } from '../store/mongo/indexes.js';

/** Builds the indexes that were too slow to wait for at the start, and any whose build failed since. */
export function startIndexBuilder(db: Database, log: Log): Pick<Loop, 'stop'> {
  const stopping = new AbortController();
  const loop = new Loop({ name: 'Building indexes', pauseMs: 30 * MINUTE, log }, () =>
    db.withLongTimeout(async (unhurried) => {
      for (const { collection, indexes } of await missingIndexes(unhurried, db.indexes)) {
        log.info({ collection, keys: indexes.map(({ key }) => key) }, 'Building indexes');
        await unhurried.collection(collection).createIndexes(indexes);
        log.info({ collection }, 'The indexes are built');
      }
    }, stopping.signal),
  );
  return {
    stop() {
      const stopped = loop.stop();
      stopping.abort();
      return stopped;
    },
  };
}
