import type { Dependencies } from '../activities/dependencies.js';
import { SECOND } from '../domain/time.js';
import type { Log } from '../platform/log.js';
import { withinMs } from '../platform/temporal.js';
import { connectRedis } from '../store/redis/redis.js';
import { startConsumer } from './consumer.js';
import { notificationConsumers } from './notifications/consumers.js';
import { reportConsumers } from './books/consumers.js';
import { stockConsumers } from './stock/consumers.js';
import { webhookConsumers } from './integrations/consumers.js';
import { menuConsumers } from './menu/consumers.js';

/** Every consumer group. A new one is added here, and changes no producer. */
export function startConsumers(
  dependencies: Dependencies,
  redisUrl: string,
  log: Log,
): { stop: () => Promise<void> } {
  const { store, temporal } = dependencies;
  const checkServers = async (): Promise<void> => {
    await store.db.ping();
    await withinMs(temporal, 3 * SECOND, () => temporal.workflowService.getSystemInfo({}));
  };
  const consumers = [
    stockConsumers,
    menuConsumers,
    notificationConsumers,
    webhookConsumers,
    reportConsumers,
  ].flatMap((of) => of(dependencies));
  const running = consumers.map((consumer) => {
    const redis = connectRedis(redisUrl, log);
    return { redis, loop: startConsumer(consumer, { redis, log, checkServers }) };
  });
  return {
    async stop() {
      await Promise.all(running.map(({ loop }) => loop.stop()));
      for (const { redis } of running) redis.disconnect();
    },
  };
}
