import { randomUUID } from 'node:crypto';
import { notificationActivities } from '../../../activities/notifications/notify.js';
import { signUp } from '../../support/account.js';
import { client, must } from '../../support/http.js';
import { card, restaurant } from '../../support/restaurant.js';
import { openStore } from '../../support/servers/servers.js';

const DETAILS = {
  name: 'Ada Lovelace',
  phone: '+44 20 7946 0000',
  addresses: [{ text: '1 Dean Street' }, { text: 'Work', lat: 51.5, lng: -0.1 }],
  preferences: { email: false },
};
const idsOf = ({ items }) => items.map(({ id }) => id);

test('a guest signs up, changes their details and finds them again on another device', async () => {
  const ada = await signUp();
  const { id } = ada.account;
  const { email, password } = ada;
  expect(ada.account).toEqual({
    id: expect.any(String),
    email,
    name: 'Ada',
    phone: null,
    addresses: [],
    preferences: { email: true },
  });

  await must(ada.put('/v1/account', { ...DETAILS, id: 'another', email: 'other@example.com' }));
  const { token, account } = await must(
    client().post('/v1/accounts/tokens', { email: email.toUpperCase(), password }),
  );

  expect(account).toEqual({ id, email, ...DETAILS });
  expect(await must(client(token).get('/v1/account'))).toEqual(account);
});

test('of sign-ups that race with one e-mail address, one wins', async () => {
  const body = { email: `${randomUUID()}@example.com`, password: 'a long password', name: 'Ada' };
  const answers = await Promise.all([1, 2, 3].map(() => client().post('/v1/accounts', body)));

  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409]);
});

test('a wrong password and an unknown address get one answer, and an account is not staff', async () => {
  const { email, password } = await signUp();
  const wrong = await client().post('/v1/accounts/tokens', { email, password: 'a guess' });
  const unknown = await client().post('/v1/accounts/tokens', { email: `x${email}`, password });

  expect([wrong.status, unknown.status]).toEqual([401, 401]);
  expect(wrong.body.detail).toBe(unknown.body.detail);
  expect((await client().post('/v1/tokens', { email, password })).status).toBe(401);
});

test.each([
  ['phone', { phone: 'call me' }],
  ['addresses', { addresses: Array(21).fill({ text: 'Home' }) }],
  ['addresses.0.lat', { addresses: [{ text: 'Home', lat: 91, lng: 0 }] }],
])('a bad %s is named', async (field, change) => {
  const { body } = await (await signUp()).put('/v1/account', { ...DETAILS, ...change });

  expect(body).toMatchObject({ code: 'invalid_request', field });
});

test('the history has what was ordered with the token, and nothing that only shares its address', async () => {
  const [grill, rival] = [await restaurant(), await restaurant()];
  const email = `${randomUUID()}@example.com`;
  const before = await grill.place({ fries: 1 }, { customer: { name: 'Ada', email } });
  const ada = await signUp({ email });
  const first = await ada.place(grill, { burger: 1 });
  const second = await ada.place(rival, { fries: 1 });
  await ada.checkOut(grill, { fries: 1 }, { payments: [card('sandbox_declined')] });
  const third = await ada.place(grill, { fries: 2 });

  const page = await must(ada.get('/v1/account/orders?limit=2'));
  const rest = await must(ada.get(`/v1/account/orders?cursor=${page.nextCursor}`));
  const here = await must(ada.get(`/v1/account/orders?location=${grill.id}`));

  expect([idsOf(page), idsOf(rest)]).toEqual([[third.id, second.id], [first.id]]);
  expect(idsOf(here)).toEqual([third.id, first.id]);
  expect(page.items[0].accessToken).toBe(third.accessToken);
  expect(page.items[0]).not.toHaveProperty('isVip');
  expect((await ada.get(`/v1/orders/${before.id}`)).status).toBe(403);
});

test("the token edits and cancels its orders, within a guest's limits", async () => {
  const [grill, ada] = [await restaurant(), await signUp()];
  const [order, cooking] = [
    await ada.place(grill, { fries: 2 }),
    await ada.place(grill, { fries: 1 }),
  ];
  await (await grill.tablet()).signal(cooking, 'start');
  await grill.becomes(cooking, { status: 'PREPARING' });

  const edited = await ada.post(
    `/v1/orders/${order.id}/edits`,
    { remove: [{ id: 'l1', quantity: 1 }] },
    { 'idempotency-key': randomUUID() },
  );

  expect(edited.body.totals.total).toBe(350);
  expect((await ada.post(`/v1/orders/${order.id}/cancel`)).body.status).toBe('CANCELLED');
  expect((await ada.post(`/v1/orders/${cooking.id}/cancel`)).body.code).toBe('too_late');
  expect(
    (await ada.checkOut(grill, { fries: 1 }, { payments: [{ method: 'cash' }] })).status,
  ).not.toBe(201);
});

test('signing in between two tries of a checkout makes one order', async () => {
  const [grill, ada, key] = [await restaurant(), await signUp(), randomUUID()];
  const order = await must(grill.checkOut({ fries: 1 }, {}, key));

  expect((await must(ada.checkOut(grill, { fries: 1 }, {}, key))).id).toBe(order.id);
});

test('an order sends no e-mail once its account says so', async () => {
  const [grill, ada] = [await restaurant(), await signUp()];
  const order = await ada.place(
    grill,
    { fries: 1 },
    { customer: { name: 'Ada', email: ada.email } },
  );
  // The shared worker has no mail server, and reaches neither of the milestones below.
  const store = await openStore();
  const { notifyGuest } = notificationActivities({ store, mailer: {} });
  const ref = { orderId: order.id, locationId: grill.id };

  const wanted = await notifyGuest(ref, { kind: 'ready' });
  await must(ada.put('/v1/account', DETAILS));
  const unwanted = await notifyGuest(ref, { kind: 'cancelled' });
  await store.db.close();

  expect({ wanted, unwanted }).toEqual({ wanted: [`${order.id}-ready`], unwanted: [] });
});
