import { randomUUID } from 'node:crypto';
import { MockActivityEnvironment } from '@temporalio/testing';
import { webhookActivities } from '../../../activities/integrations/webhooks.js';
import { MAX_PENDING_DELIVERIES } from '../../../domain/integrations/webhooks.js';
import { WebhookSender } from '../../../providers/integrations/sender.js';
import { webhookConsumers } from '../../../workers/integrations/consumers.js';
import { REDIS_DATABASE } from '../../support/servers/redis-databases.js';
import { openOwnStore, sharedTemporal } from '../../support/servers/servers.js';
import { answering, endpoint } from '../../support/stand-ins/endpoint.js';
import { streamsIn } from '../streams.js';

const temporal = sharedTemporal();
const sender = new WebhookSender({
  HOTPASS_SECRET: 'x'.repeat(32),
  HOTPASS_WEBHOOK_NETWORKS: '127.0.0.1/32',
});
let store;

beforeAll(async () => (store = await openOwnStore()));
afterAll(() => store.db.close());
afterEach(() => jest.restoreAllMocks());

/** The shared worker does not know this database, so the test runs each round itself. */
async function setUp() {
  const locationId = randomUUID();
  const receiver = await endpoint();
  const dependencies = { store, temporal, webhooks: sender };
  const [consumer] = webhookConsumers(dependencies);
  const { sendWebhooks } = webhookActivities(dependencies);
  return {
    locationId,
    receiver,
    consumer,
    wakings: jest.spyOn(temporal.workflow, 'signalWithStart').mock.calls,
    async subscribe(events = ['order.created']) {
      const settings = { url: receiver.url, events, enabled: true };
      const saved = await store.webhooks.save({ locationId, id: 'a' }, settings, { role: 'admin' });
      return saved.webhook.key;
    },
    event: () => ({
      event_id: randomUUID(),
      event_type: 'order.created',
      timestamp: new Date().toISOString(),
      payload: { locationId },
    }),
    round: (key) => new MockActivityEnvironment().run(sendWebhooks, key),
    list: async (key, status) =>
      (await store.webhooks.deliveries.list(key, status, { limit: 50 })).items,
  };
}

test('a refilled Redis brings no event twice, and none from before it was asked for', async () => {
  const { locationId, receiver, consumer, subscribe, round } = await setUp();
  const { redis, relay, consume, drained } = streamsIn(REDIS_DATABASE.webhooks);
  const happen = (type, orderId) =>
    store.db.transaction((session) =>
      store.outbox.add([{ type, payload: { locationId, orderId } }], session),
    );
  await redis.flushdb();
  relay(store.outbox);
  consume(consumer);
  await happen('order.created', 'before the webhook');
  await drained(1, 'webhooks');
  const key = await subscribe();
  await happen('order.created', 'wanted');
  await happen('order.edited', 'before its type was added');
  await drained(3, 'webhooks');
  await round(key);
  await subscribe(['order.created', 'order.edited']);

  await redis.flushdb();
  await happen('order.edited', 'wanted too');
  await drained(4, 'webhooks');
  await round(key);

  const sent = receiver.requests.map(({ body }) => JSON.parse(body).data.orderId);
  expect(sent).toEqual(['wanted', 'wanted too']);
});

test('Temporal hears nothing of a location without webhooks, or of a webhook that is awake', async () => {
  const { consumer, subscribe, event, round, wakings, receiver } = await setUp();
  await consumer.handle(event());
  expect(wakings).toHaveLength(0);

  const key = await subscribe();
  await consumer.handle(event());
  await round(key);
  await consumer.handle(event());
  expect(wakings).toHaveLength(1);

  expect([await round(key), await round(key)]).toEqual([1000, null]);
  expect(receiver.requests).toHaveLength(2);
  await consumer.handle(event());
  expect(wakings).toHaveLength(2);
});

test('an event that the endpoint refuses holds up no other', async () => {
  const { consumer, subscribe, event, round, list, receiver } = await setUp();
  const key = await subscribe();
  const [bad, good] = [
    { ...event(), event_id: 'a' },
    { ...event(), event_id: 'b' },
  ];
  receiver.answer = ({ id }, response) => response.writeHead(id === 'a' ? 500 : 204).end();
  for (const each of [bad, good]) await consumer.handle(each);

  await round(key);

  expect(await list(key)).toMatchObject([
    { status: 'delivered', responseStatus: 204 },
    { status: 'pending', responseStatus: 500 },
  ]);
});

test('a failing endpoint is left alone for a while, whatever waits for it', async () => {
  const { consumer, subscribe, event, round, list, receiver, wakings } = await setUp();
  const key = await subscribe();
  receiver.answer = answering(503, { 'retry-after': '600' });
  for (let count = 0; count < 3; count++) await consumer.handle(event());

  expect(await round(key)).toBeGreaterThan(500_000);
  wakings.length = 0;
  await consumer.handle(event());
  await round(key);

  expect([receiver.requests.length, wakings.length]).toEqual([1, 0]);
  expect(await list(key, 'pending')).toHaveLength(4);
});

test('an endpoint that has failed for days is disabled, with what was waiting', async () => {
  const { consumer, subscribe, event, round, list, receiver } = await setUp();
  const key = await subscribe();
  receiver.answer = answering(500);
  const health = { failures: 900, failingSince: 1, pausedUntil: 0 };
  await store.webhooks.setHealth(await store.webhooks.byKey(key), health);
  for (let count = 0; count < 2; count++) await consumer.handle(event());

  expect(await round(key)).toBeNull();
  await consumer.handle(event());

  expect((await store.webhooks.byKey(key)).disabledBy).toBe('failing');
  expect(await list(key)).toMatchObject([{ status: 'failed' }, { status: 'failed' }]);
});

test('a full queue takes no more, and says so', async () => {
  const { consumer, subscribe, event, list } = await setUp();
  const key = await subscribe();
  await store.db.existingCollection('webhook_deliveries').insert(
    Array.from({ length: MAX_PENDING_DELIVERIES - 1 }, () => ({
      webhookKey: key,
      status: 'pending',
    })),
  );

  for (let count = 0; count < 2; count++) await consumer.handle(event());

  expect(await list(key, 'failed')).toMatchObject([
    { tries: 0, error: expect.stringContaining('already waiting') },
  ]);
});
