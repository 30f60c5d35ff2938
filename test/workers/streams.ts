import { Redis } from 'ioredis';
import { pino } from 'pino';
import { DeadLetters } from '../../store/integrations/dead-letters.js';
import { connectRedis } from '../../store/redis/redis.js';
import { startConsumer } from '../../workers/consumer.js';
import { startRelay } from '../../workers/relay.js';
import { eventually } from '../support/wait.js';

const log = pino({ level: 'silent' });
const stops = [];

afterEach(async () => {
  for (const stop of stops.splice(0).reverse()) await stop();
});

/** Consumers and relays on one of Redis's numbered databases. They are stopped after the test. */
export function streamsIn(database: number) {
  const url = `${process.env.TEST_REDIS_URL}/${database}`;
  const redis = new Redis(url);
  stops.push(() => redis.disconnect());

  function run(start) {
    const connection = connectRedis(url, log);
    const loop = start(connection);
    const stop = () => loop.stop().then(() => connection.disconnect());
    stops.push(stop);
    return stop;
  }

  return {
    url,
    redis,
    letters: new DeadLetters(redis),
    relay: (outbox) => run((connection) => startRelay(outbox, connection, log)),
    consume: (consumer, options = {}) =>
      run((connection) =>
        startConsumer(
          { group: 'test', stream: 'orders-stream', ...consumer },
          { redis: connection, log, checkServers: async () => {}, retryAfterMs: 50, ...options },
        ),
      ),
    /** Waits until the group has read and acknowledged that many entries, and no more. */
    drained: (count: number, group = 'test') =>
      eventually(async () => {
        const entries = await redis.xrange('orders-stream', '-', '+');
        expect(entries).toHaveLength(count);
        const groups = await redis.xinfo('GROUPS', 'orders-stream');
        const info = groups.find((fields) => fields[1] === group);
        const field = (name) => info[info.indexOf(name) + 1];
        expect([field('last-delivered-id'), field('pending')]).toEqual([entries.at(-1)[0], 0]);
      }),
  };
}
