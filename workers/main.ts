import { NativeConnection } from '@temporalio/worker';
import { createActivities } from '../activities/index.js';
import type { Settings } from '../platform/config.js';
import { createLog } from '../platform/log.js';
import { serveMetrics } from '../platform/telemetry/metrics-server.js';
import { announceRole } from '../platform/telemetry/metrics.js';
import { dataConverterFor } from '../platform/payload-codec.js';
import { startProgress } from '../platform/progress.js';
import type { Role } from '../platform/role.js';
import { connectionOptionsFor, connectTemporal } from '../platform/temporal.js';
import { startTracing } from '../platform/telemetry/tracing.js';
import { openDoorDash } from '../providers/delivery/doordash.js';
import { openChannels } from '../providers/notifications/channels.js';
import { openPaymentProviders } from '../providers/payments/providers.js';
import { Printers } from '../providers/kitchen/escpos.js';
import { WebhookSender } from '../providers/integrations/sender.js';
import { watchPool } from '../monitoring/pool-metrics.js';
import { connectRedis } from '../store/redis/redis.js';
import { Store } from '../store/store.js';
import { startCheckAfterRestore } from './payments/after-restore.js';
import { startConsumers } from './consumers.js';
import { startIndexBuilder } from './index-builder.js';
import { sendTemporalLogsTo } from './logging.js';
import { ensureSearchAttributes } from './namespace.js';
import { startRelay } from './relay.js';
import { startRotation } from './rotation.js';
import { ensureSchedules } from './schedules.js';
import { freeLoopbackAddress, sdkMetricsAt, workerVitals } from './vitals.js';
import { createWorker } from './worker.js';

export { migrate } from './migrate.js';
export * as probes from './probes.js';

export async function startWorker(settings: Settings): Promise<Role> {
  const log = createLog('worker', settings);
  const sdkAddress =
    settings.HOTPASS_METRICS_PORT === undefined ? null : await freeLoopbackAddress();
  sendTemporalLogsTo(log, sdkAddress ? sdkMetricsAt(sdkAddress) : undefined);
  const tracing = await startTracing('worker', settings, log);
  const [store, temporal] = await Promise.all([
    Store.open(settings, 'hotpass/worker', startProgress(log)),
    connectTemporal(settings),
  ]);
  await ensureSearchAttributes(temporal);
  await ensureSchedules(temporal);

  const dependencies = {
    store,
    temporal,
    providers: await openPaymentProviders(settings, store),
    doorDash: openDoorDash(settings),
    webhooks: new WebhookSender(settings),
    printers: new Printers(),
    ...(await openChannels(settings)),
  };
  const connection = await NativeConnection.connect(connectionOptionsFor(settings));
  const worker = await createWorker({
    connection,
    namespace: settings.TEMPORAL_NAMESPACE,
    dataConverter: dataConverterFor(settings),
    activities: createActivities(dependencies),
    tracing,
    log,
  });
  const redis = connectRedis(settings.REDIS_URL, log);
  announceRole('worker');
  watchPool(store.db.client, 'worker');
  const metrics = sdkAddress
    ? await serveMetrics(settings, workerVitals({ store, temporal, redis }, sdkAddress, log), log)
    : null;
  const running = worker.run();
  const relay = startRelay(store.outbox, redis, log);
  const consumers = startConsumers(dependencies, settings.REDIS_URL, log);
  const rotation = startRotation(store.db, log);
  const indexBuilder = startIndexBuilder(store.db, log);
  const afterRestore = startCheckAfterRestore(dependencies, log);
  log.info('The worker is taking orders');

  return {
    failure: running,
    async stop() {
      metrics?.beginDrain();
      worker.shutdown();
      const loops = [consumers, rotation, indexBuilder, afterRestore];
      await Promise.all([running, ...loops.map((loop) => loop.stop())]);
      await relay.stop();
      metrics?.close();
      redis.disconnect();
      await Promise.all([
        connection.close(),
        temporal.connection.close(),
        store.db.close(),
        tracing?.stop(),
      ]);
    },
  };
}
