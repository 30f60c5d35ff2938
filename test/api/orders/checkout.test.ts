import { randomUUID } from 'node:crypto';
import { client } from '../../support/http.js';
import { card, purchase, restaurant, SETTINGS } from '../../support/restaurant.js';
import { sharedDatabase, sharedTemporal } from '../../support/servers/servers.js';

const db = sharedDatabase();
const temporal = sharedTemporal();
const providerLedger = (locationId) =>
  db.collection('sandbox_payments').find({ locationId }).toArray();

test('an order goes from checkout to hand-over, and the day adds up', async () => {
  const grill = await restaurant({ tax: { percent: 10, included: false } });
  const placed = await grill.checkOut({ burger: 2, fries: 1 }, { tip: 200 });

  expect(placed.status).toBe(201);
  expect(placed.body).toMatchObject({
    number: 1,
    status: 'ORDER_PLACED',
    totals: { subtotal: 2350, discount: 0, fees: 0, tax: 235, tip: 200, total: 2785 },
    payment: { held: 2785, captured: 0, refunded: 0 },
    tickets: [
      { station: 'grill', status: 'new' },
      { station: 'fry', status: 'new' },
    ],
  });
  expect(await grill.stock()).toMatchObject({ onHand: 10, reserved: 2, available: 8 });

  const tablet = await grill.tablet();
  await tablet.signal(placed.body, 'ready');
  await grill.becomes(placed.body, {
    status: 'READY_FOR_PICKUP',
    payment: { held: 0, captured: 2785 },
  });
  await tablet.signal(placed.body, 'hand_over');
  const { history } = await grill.settled(placed.body);

  expect(history.map(({ from, to, by }) => `${from} ${to} ${by}`)).toEqual([
    'CART_ACTIVE PAYMENT_PENDING guest',
    'PAYMENT_PENDING PAYMENT_AUTHORIZED system',
    'PAYMENT_AUTHORIZED ORDER_PLACED system',
    'ORDER_PLACED ORDER_CONFIRMED kitchen',
    'ORDER_CONFIRMED PREPARING kitchen',
    'PREPARING READY_FOR_PICKUP kitchen',
    'READY_FOR_PICKUP COMPLETED kitchen',
  ]);
  expect(await grill.stock()).toMatchObject({ onHand: 8, reserved: 0, wasted: 0 });
  const { day } = placed.body;
  expect((await grill.admin.get(`${grill.path}/reports/sales?from=${day}&to=${day}`)).body).toEqual(
    {
      orders: 1,
      items: 3,
      sales: 2585,
      tips: 200,
      refunds: 0,
      topItems: [
        { name: 'Burger', quantity: 2 },
        { name: 'Fries', quantity: 1 },
      ],
    },
  );
  expect(await grill.problems()).toEqual([]);
});

test('of 50 guests who want one of 10 portions at once, 10 get one and 40 pay nothing', async () => {
  const grill = await restaurant({ patties: 10 });
  const final = async (key = randomUUID()) => {
    const answer = await grill.checkOut({ burger: 1 }, {}, key);
    return answer.status === 202 ? final(key) : answer;
  };
  const answers = await Promise.all(Array.from({ length: 50 }, () => final()));

  const placed = answers.filter(({ status }) => status === 201);
  expect(new Set(placed.map(({ body }) => body.number)).size).toBe(10);
  expect(
    answers
      .filter(({ status }) => status !== 201)
      .map(({ status, body }) => [status, body.code, body.detail]),
  ).toEqual(Array(40).fill([409, 'sold_out', expect.stringContaining('Burger')]));
  expect(await providerLedger(grill.id)).toEqual(
    Array(10).fill(expect.objectContaining({ status: 'held' })),
  );
  expect(await grill.stock()).toMatchObject({ onHand: 10, reserved: 10, available: 0 });
});

test('a lost answer can be asked for again: at once, after the sell-out, and after Temporal forgot', async () => {
  const grill = await restaurant({ patties: 1 });
  const key = randomUUID();
  const again = () => grill.checkOut({ burger: 1 }, {}, key);
  const answers = await Promise.all(Array.from({ length: 12 }, again));
  const order = answers[0].body;

  await (await grill.tablet()).signal(order, 'hand_over');
  await temporal.workflow.getHandle(`order-${order.id}`).result();
  answers.push(await again());
  await temporal.workflowService.deleteWorkflowExecution({
    namespace: 'default',
    workflowExecution: { workflowId: `order-${order.id}` },
  });
  answers.push(await again());

  expect(answers.map(({ status, body }) => [status, body.id, body.accessToken])).toEqual(
    Array(14).fill([201, order.id, order.accessToken]),
  );
  expect(await providerLedger(grill.id)).toMatchObject([{ status: 'captured', captured: 1000 }]);
  expect(await grill.list('orders')).toMatchObject([
    { status: 'COMPLETED', tickets: [{ station: 'grill' }] },
  ]);
});

test('a key is for one body, and a refusal is its outcome for good', async () => {
  const grill = await restaurant({ patties: 1 });
  const key = randomUUID();
  expect((await grill.checkOut({ burger: 2 }, {}, key)).body.code).toBe('sold_out');
  await grill.admin.post(`${grill.path}/ingredients/patty/movements`, {
    kind: 'delivery',
    quantity: 5,
  });

  expect((await grill.checkOut({ burger: 2 }, {}, key)).body.code).toBe('sold_out');
  expect(await grill.checkOut({ burger: 1 }, {}, key)).toMatchObject({
    status: 422,
    body: { code: 'idempotency_key_reused' },
  });
  expect((await grill.checkOut({ burger: 2 })).status).toBe(201);
});

test('a declined card frees the stock, and is declined again when repeated', async () => {
  const grill = await restaurant({ patties: 1 });
  const key = randomUUID();
  const declined = () =>
    grill.checkOut({ burger: 1 }, { payments: [card('sandbox_declined')] }, key);

  expect(await declined()).toMatchObject({ status: 402, body: { code: 'payment_declined' } });
  expect(await grill.stock()).toMatchObject({ available: 1, reserved: 0 });
  expect((await declined()).status).toBe(402);
  expect((await grill.checkOut({ burger: 1 })).status).toBe(201);
});

test('when the second of three cards declines, the first is voided and the third never tried', async () => {
  const grill = await restaurant();
  const payments = [card('sandbox_ok', 400), card('sandbox_declined', 100), card('sandbox_ok')];

  expect((await grill.checkOut({ burger: 1 }, { payments })).status).toBe(402);

  await grill.settled((await grill.list('orders'))[0]);
  expect(await providerLedger(grill.id)).toMatchObject([
    { status: 'voided', amount: 400 },
    { status: 'declined' },
  ]);
  expect(await grill.problems()).toEqual([]);
});

test.each(['sandbox_slow', 'sandbox_flaky', 'sandbox_lost_answer'])(
  '%s gives one hold and one order',
  async (token) => {
    const grill = await restaurant();

    expect(await grill.place({ burger: 1 }, { payments: [card(token)] })).toMatchObject({
      status: 'ORDER_PLACED',
    });
    expect(await providerLedger(grill.id)).toMatchObject([{ status: 'held', amount: 1000 }]);
  },
);

test('a checkout that stays undecided is answered 202, and its guest can call it off', async () => {
  const grill = await restaurant();
  const key = randomUUID();
  const tryIt = () =>
    grill.checkOut({ burger: 1 }, { payments: [card('sandbox_unavailable')] }, key);
  const { status, body: order } = await tryIt();
  expect([status, order.status]).toEqual([202, 'PAYMENT_PENDING']);

  const cancelled = await client(order.accessToken).post(`/v1/orders/${order.id}/cancel`);

  expect(cancelled).toMatchObject({ status: 200, body: { status: 'REJECTED' } });
  expect(await tryIt()).toMatchObject({ status: 409, body: { code: 'cancelled' } });
  expect(await grill.stock()).toMatchObject({ reserved: 0 });
});

test('with 3 patties and a double sold, a single is on, but not with an extra patty', async () => {
  const grill = await restaurant({ patties: 3 });
  await grill.place({ double: 1 });

  const { items } = (await grill.guest.get(`${grill.path}/menu`)).body;
  expect(Object.fromEntries(items.map(({ id, available }) => [id, available]))).toEqual({
    burger: true,
    double: false,
    fries: true,
  });
  expect(
    (await grill.checkOut([{ item: 'burger', quantity: 1, modifiers: ['extra-patty'] }])).body.code,
  ).toBe('sold_out');
  expect(
    (
      await grill.checkOut([
        { item: 'burger', quantity: 1 },
        { item: 'burger', quantity: 1 },
      ])
    ).body.code,
  ).toBe('sold_out');
  expect((await grill.checkOut({ burger: 1 })).status).toBe(201);
});

test('a price that changed since the quote is refused, and leaves a placed order as it was', async () => {
  const grill = await restaurant();
  const { totals } = (
    await grill.guest.post(`${grill.path}/quotes`, {
      type: 'pickup',
      lines: [{ item: 'fries', quantity: 1 }],
    })
  ).body;
  const earlier = await grill.place({ fries: 1 }, { expectedTotal: totals.total });
  await grill.admin.put(`${grill.path}/menu/items/fries`, { name: 'Chips', price: 400 });

  expect(await grill.checkOut({ fries: 1 }, { expectedTotal: totals.total })).toMatchObject({
    status: 409,
    body: { code: 'price_changed' },
  });
  expect(await providerLedger(grill.id)).toHaveLength(1);
  expect(await grill.read(earlier)).toMatchObject({ lines: [{ name: 'Fries', total: 350 }] });
});

test('1,000 yen go to the provider as 1000, and the currency is fixed from then on', async () => {
  const grill = await restaurant({ currency: 'JPY' });
  await grill.place({ burger: 1 });

  expect(await providerLedger(grill.id)).toMatchObject([{ amount: 1000 }]);
  expect(await grill.admin.put(grill.path, SETTINGS)).toMatchObject({
    status: 409,
    body: { field: 'currency' },
  });
});

test('cash is for the counter unless the location allows it, and counts at hand-over', async () => {
  const grill = await restaurant();
  const cash = { payments: [{ method: 'cash' }] };
  expect((await grill.checkOut({ burger: 1 }, cash)).status).toBe(403);

  const counter = await grill.as('counter');
  const { body: order } = await counter.post(
    `${grill.path}/orders`,
    purchase({ burger: 1 }, cash),
    { 'idempotency-key': randomUUID() },
  );
  expect(order.payment).toEqual({ held: 0, captured: 0, refunded: 0 });
  await (await grill.tablet('counter')).signal(order, 'hand_over');

  expect((await grill.settled(order)).payment.captured).toBe(1000);
  expect(await grill.problems()).toEqual([]);
});

test("a guest's contact details stay out of the order, its history and its events", async () => {
  const grill = await restaurant();
  const customer = {
    name: 'Zebedee Quill',
    email: 'zebedee@example.com',
    phone: '+44 20 7946 0123',
  };
  const order = await grill.place({ burger: 1 }, { customer });
  await (await grill.tablet()).signal(order, 'hand_over');
  const workflow = temporal.workflow.getHandle(`order-${order.id}`);
  await workflow.result();

  const history = JSON.stringify(await workflow.fetchHistory());
  const payloads = [...history.matchAll(/"data":"([^"]+)"/g)].map(([, data]) =>
    Buffer.from(data, 'base64').toString(),
  );
  const stored = await Promise.all(
    ['orders', 'outbox', 'audit', 'notifications'].map((name) =>
      db
        .collection(name)
        .find({ $or: [{ locationId: grill.id }, { 'envelope.payload.locationId': grill.id }] })
        .toArray(),
    ),
  );
  expect(payloads.join()).toContain('Burger');
  expect(JSON.stringify([payloads, stored])).not.toMatch(/zebedee|7946 0123/i);
  expect((await grill.admin.get(`/v1/orders/${order.id}/customer`)).body).toEqual(customer);
});

test.each([
  [30_000, 20, 'pickup', { total: 30_000, tax: 5000 }],
  [1025, 9, 'delivery', { total: 1225, fees: 200, tax: 101 }],
])(
  '%i with %i%% tax included, for %s, is charged as quoted',
  async (price, percent, type, totals) => {
    const at = { lat: 50, lng: 4 };
    const grill = await restaurant({
      tax: { percent, included: true },
      deliveryZones: [{ id: 'town', center: at, radiusMeters: 1000, fee: 200 }],
      dishes: { dish: { name: 'Dish', price } },
    });
    const address = type === 'delivery' ? { text: '1 High Street', ...at } : undefined;

    expect(await grill.place({ dish: 1 }, { type, address })).toMatchObject({
      totals,
      payment: { held: totals.total },
    });
  },
);

test('a dish that could not be ready before closing is refused before any charge', async () => {
  const clock = (minutes) => new Date(Date.now() + minutes * 60_000).toISOString().slice(11, 16);
  const days = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
  const grill = await restaurant({
    hours: [{ days, from: clock(-60), to: clock(23) }],
    dishes: {
      roast: { name: 'Roast', price: 1000, prepSeconds: 1800 },
      tea: { name: 'Tea', price: 200, prepSeconds: 60 },
    },
  });

  expect(await grill.checkOut({ roast: 1 })).toMatchObject({
    status: 409,
    body: { code: 'closed' },
  });
  expect(await providerLedger(grill.id)).toEqual([]);
  expect((await grill.checkOut({ tea: 1 })).status).toBe(201);
});
