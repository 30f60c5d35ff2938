import { randomUUID } from 'node:crypto';
import { Redis } from 'ioredis';
import { pino } from 'pino';
import { Feed } from '../../application/integrations/event-feed.js';
import { connectRedis } from '../../store/redis/redis.js';
import { envelopeOf } from '../../store/redis/streams.js';
import { startRelay } from '../../workers/relay.js';
import { REDIS_DATABASE } from '../support/servers/redis-databases.js';
import { purchase, restaurant } from '../support/restaurant.js';
import { logOf, openOwnStore } from '../support/servers/servers.js';
import { eventually } from '../support/wait.js';

const log = pino({ level: 'silent' });
const SHARED_REDIS = `${process.env.TEST_REDIS_URL}`;
const OWN_REDIS = `${SHARED_REDIS}/${REDIS_DATABASE.events}`;
const stops = [];

afterEach(async () => {
  for (const stop of stops.splice(0).reverse()) await stop();
});

async function eventsIn(url) {
  const redis = new Redis(url);
  const entries = await redis.xrange('orders-stream', '-', '+').finally(() => redis.disconnect());
  return entries.map(([, fields]) => envelopeOf(fields));
}

async function setUp() {
  const store = await openOwnStore();
  const redis = new Redis(OWN_REDIS);
  await redis.flushdb();
  stops.push(
    () => store.db.close(),
    () => redis.disconnect(),
  );
  return {
    store,
    redis,
    happen: (orderId) =>
      store.db.transaction((session) =>
        store.outbox.add(
          [{ type: 'order.updated', payload: { locationId: 'l', orderId } }],
          session,
        ),
      ),
    streamed: async () => (await eventsIn(OWN_REDIS)).map(({ payload }) => payload.orderId),
    relay() {
      const connection = connectRedis(OWN_REDIS, log);
      const relay = startRelay(store.outbox, connection, log);
      stops.push(() => relay.stop().then(() => connection.disconnect()));
    },
    feed(outbox, url) {
      const heard = [];
      const connection = connectRedis(url, log);
      const feed = new Feed(
        outbox,
        connection,
        async (events) => void heard.push(...events.map(({ payload }) => payload.orderId)),
        log,
      );
      stops.push(() => feed.stop());
      return { feed, heard, connection };
    },
  };
}

test("an order's events reach the stream in order, under the correlation id of its request", async () => {
  const grill = await restaurant();
  const headers = { 'idempotency-key': randomUUID(), 'x-correlation-id': `trace-${randomUUID()}` };
  const { body: order } = await grill.guest.post(
    `${grill.path}/orders`,
    purchase({ burger: 1 }),
    headers,
  );
  await (await grill.tablet()).signal(order, 'ready');

  const events = await eventually(async () => {
    const own = (await eventsIn(SHARED_REDIS)).filter(
      ({ payload }) => payload.orderId === order.id,
    );
    expect(own.at(-1)?.event_type).toBe('payment.captured');
    return own;
  });

  expect(events[0]).toEqual({
    event_id: expect.any(String),
    event_type: 'order.created',
    correlation_id: headers['x-correlation-id'],
    source: 'hotpass/api',
    timestamp: expect.stringMatching(/Z$/),
    payload: expect.objectContaining({ locationId: grill.id, total: 1000 }),
  });
  const stepsOf = (type) =>
    events.filter(({ event_type }) => event_type === type).map(({ payload }) => payload.to);
  expect(stepsOf('order.status.changed')).toEqual([
    'PAYMENT_AUTHORIZED',
    'ORDER_PLACED',
    'ORDER_CONFIRMED',
    'PREPARING',
    'READY_FOR_PICKUP',
  ]);
  expect(stepsOf('ticket.status.changed')).toEqual(['new', 'ready']);
  expect(new Set(events.map((event) => event.correlation_id)).size).toBe(1);
  const linesOf = (role) =>
    logOf(role)
      .split('\n')
      .filter((line) => line.includes(headers['x-correlation-id']))
      .map((line) => JSON.parse(line));
  expect(linesOf('api')).toMatchObject([{ route: '/v1/locations/{location}/orders', status: 201 }]);
  expect(linesOf('worker').map(({ activity }) => activity)).toEqual(
    expect.arrayContaining(['reserveAndAuthorize', 'capturePayment']),
  );
});

test('two relays send each event once, and fill an emptied Redis again', async () => {
  const { happen, relay, streamed, redis } = await setUp();
  await happen('a');
  relay();
  relay();
  await happen('b');
  await eventually(async () => expect(await streamed()).toEqual(['a', 'b']));

  await redis.flushdb();

  await eventually(async () => expect(await streamed()).toEqual(['a', 'b']));
});

test('a gateway hears events through Redis alone, and says that it cannot vouch for them', async () => {
  const { happen, relay, feed: start } = await setUp();
  const deadOutbox = {
    since: () => ({
      [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(new Error('MongoDB is away')) }),
    }),
  };
  const { feed, heard } = start(deadOutbox, OWN_REDIS);
  relay();

  await eventually(async () => {
    await happen('a');
    expect(heard).toContain('a');
  });
  await eventually(() => expect(feed.isCurrent).toBe(false));
});

test('without Redis a gateway hears each event once, from MongoDB', async () => {
  const { store, happen, feed: start } = await setUp();
  const { feed, heard, connection } = start(store.outbox, OWN_REDIS);
  connection.disconnect();

  await happen('a');
  await eventually(() => expect(heard).toEqual(['a']));
  await happen('b');

  await eventually(() => expect(heard).toEqual(['a', 'b']));
  expect(feed.isCurrent).toBe(true);
});
