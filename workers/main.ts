import { NativeConnection } from '@temporalio/worker';
import { createActivities } from '../activities/index.js';
import type { Settings } from '../platform/config.js';
import { createLog } from '../platform/log.js';
import { dataConverterFor } from '../platform/payload-codec.js';
import type { Role } from '../platform/role.js';
import { connectionOptionsFor, connectTemporal } from '../platform/temporal.js';
import { openDoorDash } from '../providers/couriers/doordash.js';
import { openChannels } from '../providers/messages/channels.js';
import { openPaymentProviders } from '../providers/payments/providers.js';
import { Printers } from '../providers/printers/escpos.js';
import { WebhookSender } from '../providers/webhooks/sender.js';
import { connectRedis } from '../store/redis.js';
import { Store } from '../store/store.js';
import { startConsumers } from './consumers.js';
import { sendTemporalLogsTo } from './logging.js';
import { ensureSchedules, ensureSearchAttributes } from './namespace.js';
import { startRelay } from './relay.js';
import { startRotation } from './rotation.js';
import { createWorker } from './worker.js';

export { migrate } from './migrate.js';
export * as probes from './probes.js';

export async function startWorker(settings: Settings): Promise<Role> {
  const log = createLog('worker', settings);
  sendTemporalLogsTo(log);
  const [store, temporal] = await Promise.all([
    Store.open(settings, 'hotpass/worker'),
    connectTemporal(settings),
  ]);
  await ensureSearchAttributes(temporal);
  await ensureSchedules(temporal);

  const dependencies = {
    store,
    temporal,
    providers: await openPaymentProviders(settings, store.sandboxLedger),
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
    log,
  });
  const running = worker.run();
  const redis = connectRedis(settings.REDIS_URL, log);
  const relay = startRelay(store.outbox, redis, log);
  const consumers = startConsumers(dependencies, settings.REDIS_URL, log);
  const rotation = startRotation(store.db, log);
  log.info('The worker is taking orders');

  return {
    failure: running,
    async stop() {
      worker.shutdown();
      await Promise.all([running, consumers.stop(), rotation.stop()]);
      await relay.stop();
      redis.disconnect();
      await Promise.all([connection.close(), temporal.connection.close(), store.db.close()]);
    },
  };
}
