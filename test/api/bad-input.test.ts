import { randomUUID } from 'node:crypto';
import { client, must } from '../support/http.js';
import { card, purchase, restaurant, SETTINGS } from '../support/restaurant.js';

let grill;
beforeAll(async () => (grill = await restaurant()));

const line = (more) => ({ lines: [{ item: 'burger', quantity: 1, ...more }] });
const fries = (count) => Array(count).fill({ item: 'fries', quantity: 1 });

test.each([
  ['lines', 'must not be empty', { lines: [] }],
  ['lines', 'at most 200 entries', { lines: fries(201) }],
  ['lines.0.quantity', 'at least 1', line({ quantity: 0 })],
  ['lines.0.quantity', 'at most 999', line({ quantity: 1000 })],
  ['lines.0.quantity', 'a whole number', line({ quantity: 1.5 })],
  ['lines.0.item', '"pizza" is not on the menu', line({ item: 'pizza' })],
  ['lines.0.item', 'must be text', line({ item: { $ne: null } })],
  ['lines.0.modifiers', '"ham" is not an option', line({ modifiers: ['ham'] })],
  ['lines.0.price', 'has a fixed price', line({ price: 1 })],
  ['lines.0.cost', 'is not a known field', line({ cost: 1 })],
  ['note', 'at most 500 characters', { note: 'x'.repeat(501) }],
  ['tip', 'minor unit', { tip: 1.5 }],
  ['tip', 'at least 0', { tip: -1 }],
  ['type', 'one of: pickup, dine_in, delivery', { type: 'drone' }],
  ['customer', 'is required', { customer: undefined }],
  [
    'customer.email',
    'one e-mail address',
    { customer: { name: 'A', email: 'a@example.com, b@example.com' } },
  ],
  ['payments', 'come to 999, but the total is 1000', { payments: [card('sandbox_ok', 999)] }],
  ['payments.0.method', 'one of: card, cash', { payments: [{ method: 'cheque' }] }],
])('a checkout with a bad %s is told "%s", and changes nothing', async (field, words, change) => {
  const { status, headers, body } = await grill.checkOut({ burger: 1 }, change);

  expect([status, headers.get('content-type')]).toEqual([
    400,
    expect.stringContaining('application/problem+json'),
  ]);
  expect(body).toMatchObject({
    status: 400,
    code: 'invalid_request',
    field,
    detail: expect.stringContaining(words),
  });
  expect(await grill.list('orders')).toEqual([]);
});

test.each([
  ['', 'currency', { ...SETTINGS, currency: 'DOLLARS' }],
  ['', 'timeZone', { ...SETTINGS, timeZone: 'Mars/Olympus' }],
  ['', 'acceptWithinSeconds', { ...SETTINGS, acceptWithinSeconds: 1 }],
  ['', 'stations', { ...SETTINGS, stations: [SETTINGS.stations[0], SETTINGS.stations[0]] }],
  ['/ingredients/salt', 'unit', { name: 'Salt', unit: 'pinch' }],
  ['/ingredients/a%20b', 'ingredient', { name: 'Salt', unit: 'g' }],
  ['/menu/items/soup', 'price', { name: 'Soup', price: 4.5 }],
  ['/menu/items/soup', 'name', { name: '  ', price: 450 }],
  ['/menu/items/soup', 'station', { name: 'Soup', price: 450, station: 'hob' }],
])('PUT L%s with a bad %s names it', async (path, field, body) => {
  expect(await grill.admin.put(grill.path + path, body)).toMatchObject({
    status: 400,
    body: { field },
  });
});

test('requests that cannot be read get a problem too', async () => {
  const orders = `${grill.path}/orders`;
  const key = { 'idempotency-key': randomUUID() };
  const answers = await Promise.all([
    grill.guest.post(orders, '{"type":', key),
    grill.guest.post(orders, 'null', key),
    grill.guest.post(orders, purchase({ burger: 1 })),
    grill.guest.post(orders, purchase({ burger: 1 }), { 'idempotency-key': 'short' }),
    grill.guest.post(orders, { note: 'x'.repeat(300_000) }, key),
    grill.admin.get(`${orders}?cursor=nonsense`),
    grill.admin.get(`${grill.path}/reconciliation?day=2027-02-30`),
    grill.guest.get('/v1/locations/%E0%A4%A/menu'),
    grill.guest.get('/v1/locations/nowhere/menu'),
    grill.guest.get('/v1/nothing'),
  ]);

  expect(answers.map(({ status, body }) => `${status} ${body.field ?? body.code}`)).toEqual([
    '400 body',
    '400 type',
    '400 idempotency-key',
    '400 idempotency-key',
    '413 too_large',
    '400 cursor',
    '400 day',
    '400 invalid_request',
    '404 not_found',
    '404 not_found',
  ]);
});

test("an order at the limits is taken, and a guest's text comes back as it was written", async () => {
  const own = await restaurant();
  const note = '<script>=1+1</script>\n$set \u001b@ 🍔'.padEnd(500, '.');

  const order = await own.place([{ item: 'fries', quantity: 999, note }, ...fries(199)], { note });

  expect(await own.read(order)).toMatchObject({ note, totals: { total: 350 * 1198 } });
  expect(order.lines[0].note).toBe(note);
});

test('what has a PUT has a GET and a DELETE, and past orders stay whole', async () => {
  const own = await restaurant();
  const order = await own.place({ double: 1 });
  const [dish, patty] = [`${own.path}/menu/items/double`, `${own.path}/ingredients/patty`];
  for (const path of [own.path, dish])
    expect((await own.admin.put(path, await must(own.admin.get(path)))).status).toBe(200);
  expect([
    (await own.admin.delete(patty)).status,
    (await own.admin.delete(own.path)).status,
  ]).toEqual([409, 409]);
  await (await own.tablet()).signal(order, 'hand_over');
  const sold = await own.settled(order);

  for (const path of [dish, `${own.path}/menu/items/burger`, patty, own.path]) {
    expect([(await own.admin.delete(path)).status, (await own.admin.get(path)).status]).toEqual([
      204, 404,
    ]);
  }
  expect(await must(client(order.accessToken).get(`/v1/orders/${order.id}`))).toMatchObject({
    lines: sold.lines,
    totals: sold.totals,
  });
});

test('a list is read page by page, with nothing missed or repeated', async () => {
  const own = await restaurant();
  for (let count = 0; count < 5; count++) await own.place({ fries: 1 });
  const pages = [];

  for (let cursor = ''; cursor !== null;) {
    const page = await must(own.admin.get(`${own.path}/orders?limit=2&cursor=${cursor}`));
    pages.push(page.items.map(({ number }) => number));
    cursor = page.nextCursor;
  }

  expect(pages).toEqual([[5, 4], [3, 2], [1]]);
});

test('health, readiness and metrics stand outside /v1', async () => {
  const get = (path, headers?) => client().get(path, headers);

  expect((await get('/healthz')).status).toBe(200);
  expect((await get('/readyz')).body).toEqual({ mongo: true, temporal: true, redis: true });
  expect((await get('/metrics')).body).toContain('hotpass_http_request_duration_seconds_count');
  expect((await get('/metrics', { 'x-forwarded-for': '192.0.2.1' })).status).toBe(403);
});
