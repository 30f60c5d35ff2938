import { randomUUID } from 'node:crypto';
import { client, must } from '../../support/http.js';
import { card, purchase, restaurant } from '../../support/restaurant.js';

const CASH = { method: 'cash' };
const keyed = (key = randomUUID()) => ({ 'idempotency-key': key });
const pay = (till, order, payment, key?) =>
  till.post(`/v1/orders/${order.id}/payments`, payment, keyed(key));

/** An order of 30.00 that its guest will pay for at the counter. */
async function openOrder() {
  const grill = await restaurant({ guestsMayPayCash: true });
  const order = await grill.place({ burger: 3 }, { payments: [CASH] });
  const closing = () => must(grill.admin.get(`${grill.path}/reconciliation`));
  return { grill, order, closing, till: await grill.as('counter'), tablet: await grill.tablet() };
}

test.each([
  [CASH, CASH],
  [card('sandbox_ok'), CASH],
  [card('sandbox_ok'), card('sandbox_ok')],
])(
  'two tills take %j and %j for one order: 30.00 is collected, and the second is refused',
  async (one, other) => {
    const { grill, order, till, tablet } = await openOrder();

    const answers = await Promise.all([pay(till, order, one), pay(grill.admin, order, other)]);
    await tablet.signal(order, 'hand_over');

    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect((await grill.settled(order)).payment).toMatchObject({ held: 0, captured: 3000 });
    expect(await grill.problems()).toEqual([]);
  },
);

test('an order is paid in parts, and is not handed over before the last', async () => {
  const { grill, order, till, tablet, closing } = await openOrder();

  expect((await pay(till, order, card('sandbox_declined', 1000))).status).toBe(402);
  await must(pay(till, order, card('sandbox_ok', 1000)));
  expect(await must(pay(till, order, { ...CASH, amount: 1500 }))).toMatchObject({
    cashDue: 500,
    cashTaken: 1500,
  });
  expect((await pay(till, order, { ...CASH, amount: 501 })).body.detail).toBe(
    '$5.00 is left to pay.',
  );
  await tablet.signal(order, 'hand_over');
  await tablet.next({ type: 'refused', code: 'unpaid' });
  await must(pay(till, order, CASH));
  await tablet.signal(order, 'hand_over');

  expect((await grill.settled(order)).tenders).toMatchObject([
    { method: 'cash', captured: 2000 },
    { method: 'card', captured: 1000 },
  ]);
  expect(await closing()).toMatchObject({ balanced: true, cashExpected: 2000 });
  const audited = (await grill.list('audit')).filter(({ action }) => action === 'cash.taken');
  expect(audited).toMatchObject(
    [500, 1500].map((amount) => ({ by: { role: 'counter' }, after: { amount } })),
  );

  await must(grill.admin.post(`/v1/orders/${order.id}/refunds`, { amount: 300 }, keyed()));
  expect(await closing()).toMatchObject({ balanced: true, cashExpected: 1800 });
});

test('a repeat takes no more, also after the order closed, and its key serves no other payment', async () => {
  const { grill, order, till, tablet } = await openOrder();
  const [key, part] = [randomUUID(), { ...CASH, amount: 1000 }];

  await Promise.all([must(pay(till, order, part, key)), must(pay(till, order, part, key))]);
  expect(await grill.read(order)).toMatchObject({ cashTaken: 1000 });
  expect((await pay(till, order, CASH, key)).status).toBe(422);
  await must(pay(till, order, CASH));
  await tablet.signal(order, 'hand_over');
  await grill.settled(order);

  expect(await must(pay(till, order, part, key))).toMatchObject({ cashTaken: 3000 });
  expect((await pay(till, order, part)).body.code).toBe('too_late');
});

test('what a guest adds to an order that a cashier took cash for is still to pay', async () => {
  const grill = await restaurant();
  const [till, tablet] = [await grill.as('counter'), await grill.tablet()];
  const body = purchase({ burger: 1 }, { payments: [CASH] });
  const order = await must(till.post(`${grill.path}/orders`, body, keyed()));
  const more = { add: [{ item: 'fries', quantity: 1 }] };

  const edited = client(order.accessToken).post(`/v1/orders/${order.id}/edits`, more, keyed());

  expect(await must(edited)).toMatchObject({ cashTaken: 1000, cashDue: 350 });
  await tablet.signal(order, 'hand_over');
  expect(await tablet.next({ type: 'refused' })).toMatchObject({ code: 'unpaid' });
  await must(pay(till, order, CASH));
  await tablet.signal(order, 'hand_over');
  expect((await grill.settled(order)).payment.captured).toBe(1350);
  expect(await grill.problems()).toEqual([]);
});

test("a cashier's own cash order is paid as it is rung up, and what an edit frees goes back", async () => {
  const grill = await restaurant();
  const till = await grill.as('counter');
  const body = purchase({ burger: 3 }, { payments: [CASH], tip: 200 });
  const order = await must(till.post(`${grill.path}/orders`, body, keyed()));
  expect(order).toMatchObject({ cashDue: 0, cashTaken: 3200, isPayLater: false });

  await must(
    till.post(`/v1/orders/${order.id}/edits`, { remove: [{ id: 'l1', quantity: 1 }] }, keyed()),
  );
  expect((await pay(till, order, card('sandbox_ok'))).status).toBe(409);
  expect(await must(pay(till, order, CASH))).toMatchObject({ cashDue: 0, cashTaken: 2200 });
  await (await grill.tablet()).signal(order, 'hand_over');
  await grill.settled(order);

  const report = await must(
    grill.admin.get(`${grill.path}/reports/sales?from=${order.day}&to=${order.day}`),
  );
  expect(report).toMatchObject({ sales: 2000, tips: 200 });
});

test('a location cannot choose a provider that has no keys', async () => {
  await expect(restaurant({ paymentProvider: 'stripe' })).rejects.toThrow('STRIPE_SECRET_KEY');
});

test('a refused payment is told the same again, although it would now go through', async () => {
  const { order, till } = await openOrder();
  const [key, tooMuch] = [randomUUID(), { ...CASH, amount: 3350 }];
  const first = await pay(till, order, tooMuch, key);
  const add = [{ item: 'fries', quantity: 1 }];
  await must(till.post(`/v1/orders/${order.id}/edits`, { add }, keyed()));

  const [again, other] = [await pay(till, order, tooMuch, key), await pay(till, order, CASH, key)];

  expect([first.status, again.status, other.status]).toEqual([409, 409, 422]);
  expect(again.body.detail).toBe(first.body.detail);
  expect(await must(pay(till, order, tooMuch))).toMatchObject({ cashDue: 0 });
});
