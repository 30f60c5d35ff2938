import { randomUUID } from 'node:crypto';
import { must } from '../../support/http.js';
import { card, restaurant } from '../../support/restaurant.js';
import { sharedDatabase } from '../../support/servers/servers.js';
import { eventually } from '../../support/wait.js';

const db = sharedDatabase();

async function sold(more = {}) {
  const grill = await restaurant({ guestsMayPayCash: true });
  const order = await grill.place({ burger: 3 }, more);
  if (order.cashDue > 0)
    await grill.admin.post(
      `/v1/orders/${order.id}/payments`,
      { method: 'cash' },
      { 'idempotency-key': randomUUID() },
    );
  await (await grill.tablet()).signal(order, 'hand_over');
  await grill.becomes(order, { status: 'COMPLETED' });
  const refund = (body, key = randomUUID()) =>
    grill.admin.post(`/v1/orders/${order.id}/refunds`, body, { 'idempotency-key': key });
  return { grill, order, refund };
}

test('a line and then the rest go back to the card and the cash that paid, once each', async () => {
  const { grill, order, refund } = await sold({
    payments: [card('sandbox_ok', 2400), { method: 'cash' }],
  });
  const [key, line] = [randomUUID(), { lines: [{ id: 'l1', quantity: 1 }], reason: 'Cold' }];

  const first = await refund(line, key);
  expect(first).toMatchObject({ status: 201, body: { amount: 1000 } });
  expect((await refund(line, key)).body.id).toBe(first.body.id);
  expect((await refund({}, key)).status).toBe(422);
  await grill.becomes(order, { status: 'COMPLETED', payment: { captured: 3000, refunded: 1000 } });
  expect(await db.collection('sandbox_payments').findOne({ orderId: order.id })).toMatchObject({
    refunded: 800,
  });

  expect((await refund({})).body.amount).toBe(2000);
  await grill.becomes(order, { status: 'REFUNDED', payment: { refunded: 3000 } });
  expect(
    await must(grill.admin.get(`${grill.path}/reports/sales?from=${order.day}&to=9999-12-31`)),
  ).toMatchObject({ orders: 1, sales: 3000, refunds: 3000 });
  expect(await grill.problems()).toEqual([]);
});

test('refunds made at once never exceed what was captured', async () => {
  const { grill, order, refund } = await sold();

  const answers = await Promise.all(Array.from({ length: 6 }, () => refund({ amount: 1200 })));

  expect(answers.map(({ status, body }) => body.code ?? status).sort()).toEqual([
    201,
    201,
    ...Array(4).fill('refund_exceeds_payment'),
  ]);
  await grill.becomes(order, { payment: { refunded: 2400 } });
  expect(await db.collection('sandbox_payments').findOne({ orderId: order.id })).toMatchObject({
    refunded: 2400,
  });
});

test('a refund that the provider refuses fails, and becomes a case', async () => {
  const { grill, order, refund } = await sold();
  await grill.settled(order);
  await db
    .collection('sandbox_payments')
    .updateOne({ orderId: order.id }, { $set: { refunded: 2500 } });

  await must(refund({ amount: 1000 }));

  await eventually(async () =>
    expect(await grill.list('cases')).toMatchObject([{ kind: 'refund_failed' }]),
  );
  expect((await must(grill.admin.get(`/v1/orders/${order.id}/refunds`))).items).toMatchObject([
    { status: 'failed' },
  ]);
  expect((await grill.read(order)).payment.refunded).toBe(0);
});

test('a refund that was refused stays refused under its key, once the order could be refunded', async () => {
  const grill = await restaurant();
  const order = await grill.place({ burger: 1 });
  const [path, key] = [`/v1/orders/${order.id}/refunds`, { 'idempotency-key': randomUUID() }];
  const early = await grill.admin.post(path, {}, key);
  await (await grill.tablet()).signal(order, 'hand_over');
  await grill.settled(order);

  const later = [
    await grill.admin.post(path, {}, key),
    await grill.admin.post(path, { amount: 1 }, key),
  ];

  expect([early, ...later].map(({ status }) => status)).toEqual([409, 409, 422]);
  expect((await grill.read(order)).payment.refunded).toBe(0);
});

test('ten at 23.90 with tax included and a quarter off cost 179.25, and go back one by one to the cent', async () => {
  const grill = await restaurant({
    tax: { percent: 20, included: true },
    dishes: { steak: { name: 'Steak', price: 2390 } },
  });
  await must(grill.admin.put(`${grill.path}/promotions/QUARTER`, { percentOff: 25 }));
  const order = await grill.place({ steak: 10 }, { promoCode: 'QUARTER' });
  await (await grill.tablet()).signal(order, 'hand_over');
  const path = `/v1/orders/${order.id}/refunds`;
  expect((await grill.settled(order)).payment.captured).toBe(17_925);

  const body = { lines: [{ id: 'l1', quantity: 1 }] };
  for (let n = 0; n < 10; n++)
    await must(grill.admin.post(path, body, { 'idempotency-key': randomUUID() }));

  await grill.becomes(order, { status: 'REFUNDED', payment: { refunded: 17_925 } });
  expect(await grill.problems()).toEqual([]);
  const first = await must(grill.admin.get(`${path}?limit=7`));
  const rest = await must(grill.admin.get(`${path}?limit=7&cursor=${first.nextCursor}`));
  expect([...first.items, ...rest.items]).toEqual((await must(grill.admin.get(path))).items);
  expect([first.items.length, rest.items.length, rest.nextCursor]).toEqual([7, 3, null]);
});
