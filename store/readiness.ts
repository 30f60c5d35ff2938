import type { Client } from '@temporalio/client';
import type { Redis } from 'ioredis';
import type { Readiness } from '../platform/metrics-server.js';
import { inTime } from '../platform/probes.js';
import { pingTemporal } from '../platform/temporal.js';
import type { Store } from './store.js';

/** Orders go on without Redis, so it is reported and does not count. */
export async function readinessOf(servers: {
  store: Store;
  temporal: Client;
  redis: Redis;
}): Promise<Readiness> {
  const answers = (ping: Promise<void>): Promise<boolean> =>
    inTime(ping).then(
      () => true,
      () => false,
    );
  const [mongo, temporal] = await Promise.all([
    answers(servers.store.db.ping()),
    answers(pingTemporal(servers.temporal)),
  ]);
  const checks = { mongo, temporal, redis: servers.redis.status === 'ready' };
  return { isReady: mongo && temporal, checks };
}
