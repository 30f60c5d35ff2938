import { randomUUID } from 'node:crypto';
import { SCOPES } from '../../../domain/staff/access.js';
import { client, must } from '../../support/http.js';
import { purchase, restaurant } from '../../support/restaurant.js';
import { sharedDatabase } from '../../support/servers/servers.js';
import { connect } from '../../support/socket.js';

const database = sharedDatabase();

const makeKey = (grill, scopes, maker = grill.admin) =>
  must(maker.post(`${grill.path}/api-keys`, { name: 'Till', scopes }));

test('a key does what its scopes name, at its own location', async () => {
  const [grill, rival] = [await restaurant(), await restaurant()];
  const key = client(
    (await makeKey(grill, ['read_location', 'read_orders', 'place_orders'])).token,
  );
  const place = ({ path }) =>
    key.post(`${path}/orders`, purchase({ fries: 1 }), { 'idempotency-key': randomUUID() });
  const order = await must(place(grill));

  const answers = await Promise.all([
    key.get(`/v1/orders/${order.id}`),
    key.get(`/v1/orders/${order.id}/customer`),
    key.post(`/v1/orders/${order.id}/cancel`),
    key.get(`${rival.path}/orders`),
    place(rival),
  ]);

  expect(answers.map(({ status }) => status)).toEqual([200, 403, 403, 403, 403]);
  expect(answers[2].body.detail).toContain('cancel_orders');
  expect((await must(key.get('/v1/locations'))).items).toMatchObject([{ id: grill.id }]);
});

test('no key hands out access, even with every scope', async () => {
  const grill = await restaurant();
  const key = client((await makeKey(grill, SCOPES)).token);

  const answers = await Promise.all([
    key.post('/v1/staff', {}),
    key.post(`${grill.path}/devices`, {}),
    key.post(`${grill.path}/api-keys`, {}),
    key.put(`${grill.path}/webhooks/a`, {}),
    key.get('/v1/dead-letters'),
    key.delete(grill.path),
  ]);

  expect(answers.map(({ status }) => status)).toEqual(Array(6).fill(403));
  for (const [field, change] of [
    ['scopes.0', { scopes: ['manage_staff'] }],
    ['scopes', { scopes: [] }],
    ['expiresAt', { expiresAt: '2020-01-01T00:00:00Z' }],
  ]) {
    const body = { name: 'Till', scopes: ['cook'], ...change };
    expect((await grill.admin.post(`${grill.path}/api-keys`, body)).body.field).toBe(field);
  }
});

test('a key is shown once, works on the socket, and revoking it ends both', async () => {
  const [grill, rival] = [await restaurant(), await restaurant()];
  const { id, token } = await makeKey(grill, ['read_orders', 'cook'], await grill.as('manager'));
  const socket = await connect();
  await socket.subscribe(`kitchen:${grill.id}`, token);
  const order = await grill.place({ fries: 1 });
  await socket.next({ type: 'order', order: { id: order.id } });

  expect(await socket.signal(order, 'start')).toMatchObject({ type: 'ack' });
  expect(await socket.signal(order, 'hand_over')).toMatchObject({ code: 'forbidden' });
  const { history } = await grill.becomes(order, { status: 'PREPARING' });
  expect(history.at(-1).by).toBe('integration');
  const kept = [
    await grill.list('api-keys'),
    await database.collection('api_keys').findOne({ id }),
  ];
  expect(kept).toMatchObject([[{ id, active: true }], { id }]);

  expect((await rival.admin.delete(`${rival.path}/api-keys/${id}`)).status).toBe(404);
  await must(grill.admin.delete(`${grill.path}/api-keys/${id}`));

  expect((await client(token).get(`${grill.path}/orders`)).status).toBe(401);
  await socket.next({ type: 'refused', channel: `kitchen:${grill.id}`, code: 'unauthenticated' });
  const audit = (await grill.list('audit')).filter(({ subject }) => subject === id);
  expect(audit.map(({ action }) => action)).toEqual(['api_key.revoked', 'api_key.added']);
  expect(JSON.stringify([kept, audit])).not.toContain(token.split('.')[2]);
});

test('a key ends with its maker, and on its date', async () => {
  const grill = await restaurant();
  const login = { email: `${randomUUID()}@example.com`, password: 'a long password' };
  const person = { ...login, name: 'Manager', role: 'manager', locations: [grill.id] };
  const maker = await must(grill.admin.post('/v1/staff', person));
  const signedIn = client((await must(client().post('/v1/tokens', login))).token);
  const keys = [
    await makeKey(grill, ['read_location'], signedIn),
    await makeKey(grill, ['read_location']),
  ];
  const statuses = () =>
    Promise.all(keys.map(async ({ token }) => (await client(token).get(grill.path)).status));
  expect(await statuses()).toEqual([200, 200]);

  await must(grill.admin.delete(`/v1/staff/${maker.id}`));
  expect(await statuses()).toEqual([401, 200]);
  await database.collection('api_keys').updateOne({ id: keys[1].id }, { $set: { expiresAt: 1 } });

  expect(await statuses()).toEqual([401, 401]);
  expect(await grill.list('api-keys')).toMatchObject([{ active: false }, { active: false }]);
});
