import { setTimeout as delay } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { MINUTE } from '../domain/time.js';
import type { Log } from '../platform/log.js';
import { Loop } from '../platform/loop.js';
import type { Outbox } from '../store/outbox.js';
import { StreamWriter } from '../store/redis/streams.js';

const BATCH = 500;
/** Polling finds other processes' events. This process's own events wake the relay at once. */
const POLL_MS = 200;
/** The pause after a round that sent something. In a rush, several orders then share the next. */
const GATHER_MS = 100;
const TRIM_EVERY_MS = MINUTE;

/** Feeds the Redis streams from the outbox. Any number of relays may run. */
export function startRelay(outbox: Outbox, redis: Redis, log: Log): Loop {
  const streams = new StreamWriter(redis);
  let trimmedAt = 0;
  const relay: Loop = new Loop({ name: 'The event relay', pauseMs: POLL_MS, log }, async () => {
    // The connection logs its own outages.
    if (redis.status !== 'ready') return;
    await streams.refillIfNeeded(() => outbox.markUnsent());
    if (Date.now() - trimmedAt > TRIM_EVERY_MS) {
      await streams.trim();
      trimmedAt = Date.now();
    }
    const envelopes = await outbox.unsent(BATCH);
    if (envelopes.length === 0) return;
    await streams.add(envelopes);
    await outbox.markSent(envelopes);
    // If Redis was emptied before `markSent`, another relay's refill may have skipped these events.
    if (!(await streams.has(envelopes))) await streams.add(envelopes);
    if (envelopes.length === BATCH) relay.wake();
    else await delay(GATHER_MS);
  });
  outbox.onAdded = () => relay.wake();
  redis.on('ready', () => relay.wake());
  return relay;
}
