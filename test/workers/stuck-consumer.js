// A consumer for a test to kill. It notes each order in Redis, and never gets past the one named "stuck".
import { pino } from 'pino';
import { connectRedis } from '../../dist/store/redis/redis.js';
import { startConsumer } from '../../dist/workers/consumer.js';

const log = pino({ level: 'silent' });
const redis = connectRedis(process.argv[2], log);

async function handle({ payload: { orderId } }) {
  if (orderId !== 'stuck') return void (await redis.rpush('handled', orderId));
  await redis.incr('stuck');
  await new Promise(() => undefined);
}

startConsumer(
  { group: 'test', stream: 'orders-stream', handle },
  { redis, log, checkServers: async () => undefined, retryAfterMs: 50 },
);
setTimeout(() => process.exit(1), 50_000);
