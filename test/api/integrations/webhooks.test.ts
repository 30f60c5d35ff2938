import { randomUUID } from 'node:crypto';
import { must } from '../../support/http.js';
import { REDIS_DATABASE } from '../../support/servers/redis-databases.js';
import { restaurant } from '../../support/restaurant.js';
import { logOf, sharedDatabase, sharedTemporal } from '../../support/servers/servers.js';
import { answering, endpoint, neverAnswering } from '../../support/stand-ins/endpoint.js';
import { eventually } from '../../support/wait.js';
import { streamsIn } from '../../workers/streams.js';

const database = sharedDatabase();
const temporal = sharedTemporal();

async function subscribe(grill, receiver, events = ['order.created'], id = 'till') {
  const manager = await grill.as('manager');
  const path = `${grill.path}/webhooks/${id}`;
  const settings = { url: `${receiver.url}?token=${randomUUID()}`, events };
  const { secret } = await must(manager.put(path, settings));
  const { key } = await database.collection('webhooks').findOne({ locationId: grill.id, id });
  const deliveriesBecome = (shapes) =>
    eventually(async () => {
      const { items } = await must(manager.get(`${path}/deliveries`));
      expect(items).toMatchObject(shapes);
      return items;
    });
  const workflow = temporal.workflow.getHandle(`webhook-${key}`);
  return { manager, path, settings, secret, deliveriesBecome, workflow };
}

test("a webhook gets its own location's chosen events, signed, and its secrets are kept nowhere else", async () => {
  const [grill, rival, receiver] = [await restaurant(), await restaurant(), await endpoint()];
  await grill.place({ fries: 1 });
  const hook = await subscribe(grill, receiver, ['order.created', 'menu.availability.changed']);

  await rival.place({ fries: 1 });
  const order = await grill.place({ burger: 1 });
  await hook.deliveriesBecome([{ status: 'delivered', tries: 1, responseStatus: 200 }]);
  await must(grill.admin.put(`${grill.path}/86/items/fries`, {}));
  await hook.deliveriesBecome([{ status: 'delivered' }, { status: 'delivered' }]);

  expect(receiver.verified(hook.secret)).toMatchObject([
    { type: 'order.created', timestamp: expect.any(String), data: { orderId: order.id } },
    { type: 'menu.availability.changed', data: { locationId: grill.id } },
  ]);
  await eventually(async () =>
    expect((await hook.workflow.describe()).status.name).toBe('COMPLETED'),
  );
  const again = await hook.manager.put(hook.path, await must(hook.manager.get(hook.path)));
  const elsewhere = JSON.stringify([await grill.list('audit'), logOf('api'), logOf('worker')]);
  const stored = await database.collection('webhooks').findOne({ locationId: grill.id });
  expect(again.status).toBe(200);
  expect(JSON.stringify([again.body, stored, elsewhere])).not.toContain(hook.secret.slice(6));
  expect(JSON.stringify([stored, elsewhere])).not.toContain(hook.settings.url.split('=')[1]);
});

test('a retry keeps the id and renews the timestamp, and a manager can send it once more', async () => {
  const grill = await restaurant();
  const receiver = await endpoint((_request, response) =>
    response.writeHead(receiver.requests.length === 1 ? 302 : 200).end(),
  );
  const { manager, path, secret, deliveriesBecome } = await subscribe(grill, receiver);
  await grill.place({ fries: 1 });

  const [{ id }] = await deliveriesBecome([{ status: 'delivered', tries: 2 }]);
  const [first, second] = receiver.requests.map(({ headers }) => +headers['webhook-timestamp']);
  expect(second).toBeGreaterThan(first);

  const rotated = await must(manager.post(`${path}/secret`));
  expect((await manager.post(`${path}/deliveries/${id}/resend`)).status).toBe(202);
  await deliveriesBecome([{ status: 'delivered', tries: 1 }]);

  expect(receiver.requests.map((request) => request.id)).toEqual([id, id, id]);
  expect(receiver.verified(secret)).toHaveLength(3);
  expect(() => receiver.verified(rotated.secret)).toThrow('No matching signature');
  receiver.requests.splice(0, 2);
  expect(receiver.verified(rotated.secret)).toHaveLength(1);
});

test('410 disables a webhook until a manager enables it, and each change is audited', async () => {
  const [grill, receiver] = [await restaurant(), await endpoint(answering(410))];
  const { manager, path, settings, deliveriesBecome } = await subscribe(grill, receiver);
  await grill.place({ fries: 1 });
  const [{ id }] = await deliveriesBecome([{ status: 'failed', responseStatus: 410 }]);
  await eventually(async () =>
    expect(await must(manager.get(path))).toMatchObject({ enabled: false, disabledBy: 'gone' }),
  );
  await grill.place({ fries: 1 });
  expect((await manager.post(`${path}/deliveries/${id}/resend`)).status).toBe(409);

  receiver.answer = answering(200);
  await must(manager.put(path, settings));
  await must(manager.post(`${path}/deliveries/${id}/resend`));

  await deliveriesBecome([{ id, status: 'delivered' }]);
  await must(manager.delete(path));
  expect((await manager.get(path)).status).toBe(404);
  const audit = (await grill.list('audit')).filter(({ subject }) => subject === 'till');
  expect(audit.map(({ action, by }) => `${action} by ${by.role}`)).toEqual([
    'webhook.deleted by manager',
    'webhook.saved by manager',
    'webhook.disabled by system',
    'webhook.saved by manager',
  ]);
});

test("a silent endpoint holds up neither another nor an order, and takes none of the orders' slots", async () => {
  const [grill, silent, quick] = [
    await restaurant(),
    await endpoint(neverAnswering),
    await endpoint(),
  ];
  const slow = await subscribe(grill, silent, ['order.created'], 'a-slow');
  const fast = await subscribe(grill, quick, ['order.created'], 'b-fast');

  await grill.place({ fries: 1 });
  await eventually(() => expect([silent.requests.length, quick.requests.length]).toEqual([1, 1]));
  // No try is on record, so the silent endpoint's first request is still open.
  await slow.deliveriesBecome([{ tries: 0 }]);
  const order = await grill.place({ fries: 1 });
  await (await grill.tablet()).signal(order, 'hand_over');

  await grill.becomes(order, { status: 'COMPLETED' });
  await fast.deliveriesBecome([{ status: 'delivered' }, { status: 'delivered' }]);
  await slow.deliveriesBecome([{ status: 'pending' }, { status: 'pending' }]);
  const { events } = await slow.workflow.fetchHistory();
  const queues = events.flatMap(
    (event) => event.activityTaskScheduledEventAttributes?.taskQueue.name ?? [],
  );
  expect(new Set(queues)).toEqual(new Set(['hotpass-webhooks']));
  await must(slow.manager.delete(slow.path));
});

test('a bad webhook is refused with its cause', async () => {
  const [grill, { url }] = [await restaurant(), await endpoint()];
  const put = async (change, id = 'till') => {
    const body = { url, events: ['order.created'], ...change };
    return (await grill.admin.put(`${grill.path}/webhooks/${id}`, body)).body.detail;
  };

  expect(await put({ url: 'nonsense' })).toContain('url must be a URL');
  expect(await put({ url: url.replace('http', 'ftp') })).toContain('url must be a URL');
  expect(await put({ url: url.replace('//', '//me:secret@') })).toContain('password');
  expect(await put({ url: url.replace('.1:', '.2:') })).toContain('HOTPASS_WEBHOOK_NETWORKS');
  expect(await put({ events: [] })).toContain('events must not be empty');
  expect(await put({ events: ['stock.changed'] })).toContain('events.0 must be one of');
  for (let count = 0; count < 10; count++) expect(await put({}, `w${count}`)).toBeUndefined();
  expect(await put({})).toContain('at most 10 webhooks');
});

test("a manager lists and replays their own location's dead letters, and no other's", async () => {
  const [grill, rival] = [await restaurant(), await restaurant()];
  const [manager, rivalManager] = [await grill.as('manager'), await rival.as('manager')];
  const { redis, consume } = streamsIn(REDIS_DATABASE.shared);
  const [group, handled] = [randomUUID(), []];
  let isBroken = true;
  await redis.xgroup('CREATE', 'orders-stream', group, '$', 'MKSTREAM');
  const stop = consume({
    group,
    async handle({ event_type, payload }) {
      if (event_type !== 'order.created' || payload.locationId !== grill.id) return;
      if (isBroken) throw new Error('Broken');
      handled.push(payload.orderId);
    },
  });
  const order = await grill.place({ fries: 1 });

  const [{ id }] = await eventually(async () => {
    const letters = await grill.list('dead-letters');
    expect(letters).toMatchObject([{ group, stream: 'orders-stream', error: 'Error: Broken' }]);
    return letters;
  });
  const replay = async (who, { path }, letter = id) =>
    (await who.post(`${path}/dead-letters/${letter}/replay`)).status;
  isBroken = false;

  expect((await must(grill.admin.get('/v1/dead-letters'))).items).toContainEqual(
    expect.objectContaining({ id }),
  );
  expect(await rival.list('dead-letters')).toEqual([]);
  expect([await replay(rivalManager, rival), await replay(manager, grill, '0-0')]).toEqual([
    404, 404,
  ]);
  expect([await replay(manager, grill), await replay(manager, grill)]).toEqual([204, 404]);
  await eventually(() => expect(handled).toEqual([order.id]));
  await stop();
  await redis.xgroup('DESTROY', 'orders-stream', group);
});
