import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import type { Client } from '@temporalio/client';
import type { MetricsExporterConfig } from '@temporalio/worker';
import type { Redis } from 'ioredis';
import type { Log } from '../platform/log.js';
import type { Vitals } from '../platform/telemetry/metrics-server.js';
import { metricsWith } from '../platform/telemetry/metrics.js';
import { PROBE_WITHIN_MS, Probes } from '../platform/telemetry/probes.js';
import { readFailingWorkflows, readTaskQueues } from '../platform/telemetry/temporal-probes.js';
import { mongoProbes } from '../monitoring/mongo-probes.js';
import { readinessOf } from '../monitoring/readiness.js';
import { redisProbes } from '../monitoring/redis-probes.js';
import type { Store } from '../store/store.js';
import { TASK_QUEUES } from '../workflows/version-contract.js';

export function workerVitals(
  servers: { store: Store; temporal: Client; redis: Redis },
  sdkAddress: string,
  log: Log,
): Vitals {
  const { store, temporal, redis } = servers;
  const probes = new Probes(
    {
      ...mongoProbes(store.db),
      ...redisProbes(redis),
      task_queue: () => readTaskQueues(temporal, TASK_QUEUES),
      workflows: () => readFailingWorkflows(temporal, TASK_QUEUES),
    },
    log,
  );
  const readSdk = (): Promise<string> =>
    fetch(`http://${sdkAddress}/metrics`, { signal: AbortSignal.timeout(PROBE_WITHIN_MS) })
      .then((response) =>
        response.ok ? response.text() : Promise.reject(new Error(response.statusText)),
      )
      .catch((error: unknown) => {
        log.warn({ err: error }, "The Temporal SDK's metrics could not be read");
        return '';
      });
  return {
    metrics: () => metricsWith(probes.scrape(), readSdk()),
    readiness: () => readinessOf(servers),
  };
}

/** The SDK's core serves its metrics itself, and cannot say which port it took if given 0. */
export async function freeLoopbackAddress(): Promise<string> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return `127.0.0.1:${port}`;
}

export function sdkMetricsAt(bindAddress: string): MetricsExporterConfig {
  return {
    prometheus: {
      bindAddress,
      countersTotalSuffix: true,
      unitSuffix: true,
      useSecondsForDurations: true,
    },
  };
}
