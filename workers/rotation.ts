import { MINUTE } from '../domain/time.js';
import type { Log } from '../platform/log.js';
import { Loop } from '../platform/loop.js';
import type { Database } from '../store/mongo/database.js';
import { finishRotation } from '../store/mongo/rotation.js';

/** A loop, not a Temporal Schedule, because rotation depends on this process's own keys. */
export function startRotation(db: Database, log: Log): Pick<Loop, 'stop'> {
  const stopping = new AbortController();
  const loop = new Loop({ name: 'Key rotation', pauseMs: MINUTE, log }, async () => {
    const retired = await finishRotation(db, Date.now(), stopping.signal);
    if (retired.length > 0) log.info({ retired }, 'Nothing in MongoDB needs the older keys now');
  });
  return {
    stop() {
      stopping.abort();
      return loop.stop();
    },
  };
}
