import type { Client } from '@temporalio/client';
import type { Redis } from 'ioredis';
import type { Readiness } from '../platform/telemetry/metrics-server.js';
import { inTime } from '../platform/telemetry/probes.js';
import { pingTemporal } from '../platform/temporal.js';
import type { Store } from '../store/store.js';

/** MongoDB stops when it cannot write its next journal file, which takes 100 MB. */
const LEAST_FREE_BYTES = 100e6;

/** Orders work without Redis, so its state is reported but does not affect readiness. */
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
  const [mongo, temporal, freeBytes] = await Promise.all([
    answers(pingDatabase(servers)),
    answers(pingTemporal(servers.temporal)),
    inTime(servers.store.db.freeDiskBytes()).catch(() => null),
  ]);
  const checks = { mongo, temporal, redis: servers.redis.status === 'ready' };
  if (freeBytes !== null && freeBytes < LEAST_FREE_BYTES)
    return { isReady: false, checks: { ...checks, disk: false } };
  return { isReady: mongo && temporal, checks };
}

export function pingDatabase({ store }: { store: Store }): Promise<void> {
  return store.db.ping();
}
