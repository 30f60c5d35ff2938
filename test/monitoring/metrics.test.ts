import { randomUUID } from 'node:crypto';
import { get } from 'node:http';
import { Client, Connection } from '@temporalio/client';
import { Redis } from 'ioredis';
import { Ports } from '../../cli/local/ports.js';
import { newLocationCase } from '../../domain/orders/cases.js';
import { watchPool } from '../../monitoring/pool-metrics.js';
import { registry } from '../../platform/telemetry/metrics.js';
import { expectFailure, hotpass, launch } from '../cli/hotpass.js';
import { afterTest, cleanUp, newFolder, occupyPort } from '../cli/local/machine.js';
import { client, must, SHARED, tokenFor } from '../support/http.js';
import { REDIS_DATABASE } from '../support/servers/redis-databases.js';
import { card, restaurant } from '../support/restaurant.js';
import { openStore } from '../support/servers/servers.js';
import { eventually } from '../support/wait.js';
import { ownSettings, startRoles } from './own-site.js';
import { QUERIES, samplesIn, unmetNeeds, valueIn } from './queries.js';

afterEach(cleanUp);

const at = (port) => client(undefined, { url: `http://127.0.0.1:${port}`, secret: '' });
const scrape = async (port) => samplesIn(await must(at(port).get('/metrics')));
const freePort = async () => new Ports(await newFolder()).choose('any');

async function role(name, settings) {
  const [port, metricsPort] = [await freePort(), await freePort()];
  const running = launch([name], {
    ...settings,
    HOTPASS_PORT: `${port}`,
    HOTPASS_METRICS_PORT: `${metricsPort}`,
  });
  await eventually(() => must(at(metricsPort).get('/readyz')), 90_000);
  return { ...running, port, metricsPort };
}

test('`start` exports what the alerts and the dashboard name, and the figures are true', async () => {
  const settings = await ownSettings(REDIS_DATABASE.metrics);
  const port = await freePort();
  const site = await startRoles({ ...settings, HOTPASS_METRICS_PORT: `${port}` });
  const store = await openStore(settings);
  const redis = new Redis(settings.REDIS_URL);
  afterTest(() => Promise.all([store.db.close(), redis.quit()]));
  const grill = await restaurant({ site, patties: 3 });
  const tablet = await grill.tablet();

  const key = randomUUID();
  const cooked = await must(grill.checkOut({ burger: 1 }, {}, key));
  await must(grill.checkOut({ burger: 1 }, {}, key));
  await tablet.signal(cooked, 'ready');
  await grill.checkOut({ fries: 1 }, { payments: [card('sandbox_declined')] });
  await grill.checkOut({ fries: 1 }, { payments: [card('sandbox_3ds')] });
  await grill.checkOut({ burger: 9 });
  await grill.place({ fries: 1 }, { payments: [card('sandbox_flaky')] });
  const stock = `${grill.path}/ingredients/patty`;
  await must(
    grill.admin.put(stock, { name: 'Patty', unit: 'each', cost: { price: 90, quantity: 1 } }),
  );
  await must(grill.admin.post(`${stock}/movements`, { kind: 'count', quantity: 2 }));

  const day = new Date().toISOString().slice(0, 10);
  const unbalanced = newLocationCase(grill.id, 'day_unbalanced', Date.now(), day);
  await store.closings.save({ locationId: grill.id, day, balanced: false, problems: [] });
  await store.cases.open(unbalanced);
  // Copies that no workflow writes to: one forgotten at the fryer, and one that never got going.
  const old = Date.now() - 3_600_000;
  const model = await store.orders.existing(cooked.id);
  const ticket = { ...model.tickets[0], station: 'fry', status: 'new', fireAt: old };
  const connection = await Connection.connect({ address: settings.TEMPORAL_ADDRESS });
  afterTest(() => connection.close());
  const temporal = new Client({ connection, namespace: settings.TEMPORAL_NAMESPACE });
  await temporal.schedule.getHandle('hotpass-sweep').pause();
  await store.db.existingCollection('orders').insert([
    { ...model, _id: 'a', id: 'a', status: 'PREPARING', tickets: [ticket] },
    { ...model, _id: 'b', id: 'b', status: 'PAYMENT_PENDING', tickets: [], expiresAt: old },
  ]);
  await redis.xadd('dead-letters', '*', 'error', 'It would not go.');
  await redis.xgroup('CREATE', 'orders-stream', 'asleep', '0');

  const location = grill.id;
  const scrapeBoth = async () => [...(await scrape(port + 1)), ...(await scrape(port))];
  await eventually(async () => {
    const samples = await scrapeBoth();
    const value = (name, labels?) => valueIn(samples, `hotpass_${name}`, labels);
    const checkouts = (outcome) => value('checkout_duration_seconds_count', { outcome });
    const cards = (outcome) => value('payment_calls_total', { call: 'authorize', outcome });

    expect(['placed', 'declined', 'needs_guest', 'refused', 'failed'].map(checkouts)).toEqual([
      2, 1, 1, 1, 0,
    ]);
    expect(['ok', 'declined', 'needs_guest', 'fault'].map(cards)).toEqual([2, 1, 1, 1]);
    expect(value('station_on_time_ratio', { location, station: 'grill' })).toBe(1);
    expect(value('kitchen_backlog_seconds', { location, station: 'grill' })).toBe(0);
    expect(value('kitchen_backlog_seconds', { location, station: 'fry' })).toBeGreaterThan(1800);
    expect(value('stock_variance_minor_units', { location, currency: 'USD' })).toBe(-90);
    expect(value('open_cases', { kind: 'day_unbalanced' })).toBe(1);
    expect(value('stream_lag_seconds', { group: 'asleep' })).toBeGreaterThan(0);
    for (const name of [
      'unbalanced_days',
      'stalled_checkouts',
      'dead_letters',
      'websocket_connections',
    ])
      expect([name, value(name)]).toEqual([name, 1]);
    expect(value('task_queue_backlog')).toBe(0);
    expect(value('probe_success', { probe: 'workflows' })).toBe(1);
    expect(QUERIES.flatMap((query) => unmetNeeds(query, samples))).toEqual([]);
  });

  await store.cases.resolve(unbalanced.id, 'The till was short.');
  const samples = await scrapeBoth();
  expect(valueIn(samples, 'hotpass_unbalanced_days', { location })).toBe(0);
  expect(
    unmetNeeds('sum by (shop) (hotpass_open_cases{kind="odd"}) + hotpass_nothing', samples),
  ).toHaveLength(3);
}, 180_000);

test('each role has a metrics port of its own, which outlasts Redis and tells of a missing worker', async () => {
  const settings = {
    ...(await ownSettings(REDIS_DATABASE.metrics)),
    REDIS_URL: `redis://127.0.0.1:${await occupyPort()}`,
  };
  const [api, gateway, worker] = await Promise.all([
    role('api', { ...settings, HOTPASS_TRUSTED_PROXIES: '1' }),
    role('gateway', settings),
    role('worker', settings),
  ]);
  for (const [role, { metricsPort }] of Object.entries({ api, gateway, worker })) {
    expect((await at(metricsPort).get('/healthz')).status).toBe(200);
    expect(valueIn(await scrape(metricsPort), 'hotpass_role_info', { role })).toBe(1);
  }
  expect((await at(api.port).get('/metrics')).status).toBe(403);
  expect((await at(gateway.port).get('/metrics')).status).toBe(404);
  await eventually(async () => {
    const samples = await scrape(worker.metricsPort);
    expect(valueIn(samples, 'hotpass_probe_success', { probe: 'streams' })).toBe(0);
    expect(valueIn(samples, 'hotpass_dead_letters')).toBeUndefined();
    expect(valueIn(samples, 'hotpass_open_cases', { kind: 'dispute' })).toBe(0);
  });

  const site = { url: `http://127.0.0.1:${api.port}`, secret: SHARED.secret };
  const grill = await restaurant({ site });
  expect((await worker.stop('SIGTERM')).code).toBe(0);
  expect((await grill.checkOut({ fries: 1 })).status).toBe(202);
  await eventually(async () => {
    const samples = await scrape(api.metricsPort);
    expect(
      valueIn(samples, 'hotpass_checkout_duration_seconds_count', { outcome: 'undecided' }),
    ).toBe(1);
    expect(valueIn(samples, 'hotpass_task_queue_wait_seconds')).toBeGreaterThan(0);
  });
}, 180_000);

test('a metrics port that is taken is named', async () => {
  const env = { HOTPASS_METRICS_PORT: `${await occupyPort()}` };
  const ending = await hotpass(['start', '--data', await newFolder(), '--port', '0'], env);

  expectFailure(ending, /already in use; choose another with HOTPASS_METRICS_PORT/);
});

test.each([
  { 'x-real-ip': '192.0.2.1' },
  { 'x-forwarded-proto': 'https' },
  { via: '1.1 Caddy' },
  { host: 'order.example.com' },
])('through a proxy on this machine that sends %j, metrics need an admin', async (headers) => {
  const status = (more) =>
    new Promise((resolve) =>
      get(`${SHARED.url}/metrics`, { headers: { ...headers, ...more } }, (response) =>
        resolve(response.resume().statusCode),
      ),
    );

  expect(await status({})).toBe(403);
  expect(await status({ authorization: `Bearer ${await tokenFor('admin')}` })).toBe(200);
});

test('a pool that has run out shows as full, with calls waiting', async () => {
  const uri = new URL(`${process.env.TEST_MONGODB_URI}`);
  uri.searchParams.set('maxPoolSize', '1');
  const { db } = await openStore({ MONGODB_URI: uri.href });
  afterTest(() => db.close());
  watchPool(db.client, 'test');
  const read = async () => {
    const samples = samplesIn(await registry.metrics());
    return ['usage_ratio', 'waiting'].map((name) => valueIn(samples, `hotpass_mongo_pool_${name}`));
  };

  const whenLent = [];
  db.client.on('connectionCheckedOut', () => whenLent.push(read()));
  await Promise.all([db.ping(), db.ping(), db.ping()]);

  expect(await Promise.all(whenLent)).toContainEqual([1, 1]);
  expect(await read()).toEqual([0, 0]);
});
