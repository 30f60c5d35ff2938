import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import mongoose from 'mongoose';
import { Ports } from '../../cli/local/ports.js';
import { startServers } from '../../cli/local/servers.js';
import { sum } from '../../domain/money.js';
import { ApiClient } from '../../simulator/api-client.js';
import { visit } from '../../simulator/guest.js';
import { Random } from '../../simulator/random.js';
import { Restaurant } from '../../simulator/restaurant.js';
import { Shift } from '../../simulator/shift.js';
import { hotpass, launch } from '../cli/hotpass.js';
import { afterTest, cleanUp, newFolder } from '../cli/local/machine.js';
import { eventually } from '../support/wait.js';
import { environmentOf, newDotEnv, services } from './compose.js';
import { roundRobin } from './round-robin.js';

const GUESTS_AT_ONCE = 8;
const START_MS = 120_000;
const PORTIONS = 100_000;
const PACE = { acceptSeconds: 0.2, startSeconds: 0.2, cookSeconds: 1, collectSeconds: 0.2 };
const dotEnv = newDotEnv();
const copies = [];
let servers, access;

beforeAll(async () => {
  servers = await startServers({ dataDir: await newFolder(), env: process.env });
  afterTest(servers.stop);
  const { code, stderr } = await hotpass(services.migrate.command, settingsOf('migrate'));
  if (code !== 0) throw new Error(stderr);

  const ports = new Ports(await newFolder());
  for (const role of ['api', 'gateway', 'worker']) {
    for (let number = 0; number < services[role].deploy.replicas; number++) {
      const port = await ports.choose(`${role}-${number}`);
      const metricsPort = await ports.choose(`${role}-${number}-metrics`);
      const own = { HOTPASS_PORT: `${port}`, HOTPASS_METRICS_PORT: `${metricsPort}` };
      copies.push({ role, port, env: { ...settingsOf(role), ...own } });
    }
  }
  await Promise.all(copies.map(start));

  const portsOf = (role) => copies.filter((copy) => copy.role === role).map(({ port }) => port);
  const url = await roundRobin({ api: portsOf('api'), gateway: portsOf('gateway') });
  access = { url, token: (await hotpass(['token'], copies[0].env)).stdout.trim() };
}, 300_000);

afterAll(cleanUp, 120_000);

test('two of each role carry a rush while each is restarted in turn, and lose no order', async () => {
  expect(copies.map(({ role }) => role).join()).toBe('api,api,gateway,gateway,worker,worker');
  const cafe = await openCafe();
  const rush = startRush(cafe.id);

  for (const copy of copies) {
    await rush.servesMore();
    const finishCheckout = copy.role === 'api' && (await beginCheckout(copy, cafe.id));
    const ending = copy.running.stop('SIGTERM');
    if (finishCheckout) rush.waitFor(await finishCheckout());
    expect(await ending).toMatchObject({ code: 0, stderr: '' });
    await start(copy);
  }
  await rush.servesMore();
  const outcomes = await rush.end();

  const withStatus = (status) => outcomes.filter((order) => order.status === status);
  const [sold, cancelled] = [withStatus('COMPLETED'), withStatus('CANCELLED')];
  const declined = outcomes.filter(({ refusal }) => refusal?.code === 'payment_declined');
  expect(sold.length + cancelled.length + declined.length).toBe(outcomes.length);
  for (const { history } of cancelled) expect(history.at(-1).reason).toBe('Changed my mind');

  const takings = sum(sold.map(({ totals }) => totals.total));
  const items = sum(sold.flatMap(({ lines }) => lines.map(({ quantity }) => quantity)));
  const { orders, charges } = await storedRecords();
  expect(orders).toBe(outcomes.length);
  expect(charges).toHaveLength(outcomes.length);
  expect(sum(charges.map(({ captured }) => captured))).toBe(takings);
  expect(charges.filter(({ status }) => status === 'held')).toEqual([]);

  const stock = await new ApiClient(access).get(`/v1/locations/${cafe.id}/ingredients/broth`);
  expect(stock).toMatchObject({ onHand: PORTIONS - items - stock.wasted, reserved: 0 });
  const { day, ...closing } = await cafe.reconciliation();
  expect(closing).toMatchObject({ balanced: true, problems: [] });
  await eventually(async () => {
    const report = await cafe.sales('2000-01-01', day);
    expect(report).toMatchObject({ orders: sold.length, items, sales: takings });
  });
}, 600_000);

test("the jobs for the first admin and the demo need only a role's settings", async () => {
  const job = async (...args) => {
    const ending = await hotpass([...args, '--url', access.url, '--json'], settingsOf('migrate'));
    expect(ending).toMatchObject({ code: 0, stderr: '' });
    return JSON.parse(ending.stdout);
  };

  const { url } = await job('invite', '--first');
  expect(url).toMatch(/^https:\/\/order\.example\.com\/office/);
  await new ApiClient(access).demand({
    method: 'POST',
    path: '/v1/staff',
    body: {
      email: 'a@example.com',
      password: randomUUID(),
      name: 'A',
      role: 'admin',
      locations: [],
    },
  });
  expect(await job('invite', '--first')).toEqual({ url: null, expiresAt: null });

  expect(await job('demo')).toEqual({ location: 'demo', name: 'Ember & Fern' });
  expect(await new Restaurant(new ApiClient(access), 'demo').menu()).not.toEqual([]);
}, 180_000);

/** Compose's own, but for the addresses. */
function settingsOf(service: string) {
  return { ...environmentOf(service, dotEnv), ...servers.env, HOTPASS_HOST: '127.0.0.1' };
}

async function start(copy) {
  copy.running = launch(services[copy.role].command, copy.env);
  await eventually(async () => {
    if (copy.role === 'worker') await copy.running.printed(/taking orders/);
    else expect((await probe(copy)).status).toBe(200);
  }, START_MS);
}

function probe({ port }) {
  return fetch(`http://127.0.0.1:${port}/readyz`);
}

async function openCafe() {
  const cafe = new Restaurant(new ApiClient(access), 'cafe');
  await cafe.putLocation({ name: 'Cafe', currency: 'EUR', timeZone: 'UTC' });
  await cafe.putStock({ id: 'broth', name: 'Broth', unit: 'each', onHand: PORTIONS });
  const recipe = [{ ingredient: 'broth', quantity: 1 }];
  await cafe.putDish({ id: 'soup', name: 'Soup', price: 450, recipe });
  await cafe.putDish({ id: 'ramen', name: 'Ramen', price: 1175, recipe });
  return cafe;
}

/** A guest who leaves is followed by another at once, so orders are open at every moment. */
function startRush(locationId: string) {
  const random = new Random('rush');
  const lightsOut = new AbortController();
  const shift = new Shift(access, { locationId, pace: PACE, random, signal: lightsOut.signal });
  afterTest(() => {
    lightsOut.abort();
    shift.end();
  });
  const outcomes = [];
  const note = (visiting) => visiting.then(outcomes.push.bind(outcomes), (e) => outcomes.push(e));
  let isOpen = true;
  let guests = 0;
  const visits = Array.from({ length: GUESTS_AT_ONCE }, async () => {
    while (isOpen && !lightsOut.signal.aborted) {
      await note(visit(shift, random.fork(`guest ${++guests}`), []));
      if (outcomes.at(-1) instanceof Error) return;
    }
  });

  return {
    waitFor: (order) => visits.push(note(shift.waitUntilSettled(order))),
    async servesMore() {
      const goal = outcomes.length + GUESTS_AT_ONCE;
      await eventually(() => expect(outcomes.length).toBeGreaterThanOrEqual(goal));
    },
    async end() {
      isOpen = false;
      await Promise.all(visits);
      expect(outcomes.filter((outcome) => outcome instanceof Error)).toEqual([]);
      return outcomes;
    },
  };
}

/** The simulator repeats a call that was cut off, so only one that is sent once shows a drain. */
async function beginCheckout(copy, locationId: string) {
  const checkout = request(`http://127.0.0.1:${copy.port}/v1/locations/${locationId}/orders`, {
    method: 'POST',
    agent: false,
    headers: { expect: '100-continue', 'idempotency-key': randomUUID() },
  });
  const answered = once(checkout, 'response');
  await Promise.race([once(checkout, 'continue'), answered]);

  return async () => {
    await eventually(() => expect(probe(copy)).rejects.toThrow());
    checkout.end(
      JSON.stringify({
        type: 'pickup',
        lines: [{ item: 'soup', quantity: 1 }],
        customer: { name: 'Ada' },
        payments: [{ method: 'card', token: 'sandbox_ok' }],
      }),
    );
    const [response] = await answered;
    expect([201, 202]).toContain(response.statusCode);
    return json(response);
  };
}

async function storedRecords() {
  const mongo = new mongoose.mongo.MongoClient(servers.env.MONGODB_URI);
  afterTest(() => mongo.close());
  return {
    orders: await mongo.db().collection('orders').countDocuments(),
    charges: await mongo.db().collection('sandbox_payments').find().toArray(),
  };
}
