import { randomUUID } from 'node:crypto';
import { serve } from '../../support/account.js';
import { must } from '../../support/http.js';
import { card, purchase } from '../../support/restaurant.js';
import { CASH, codeOf, restaurantWithTills, send } from '../../support/till.js';
import { eventually } from '../../support/wait.js';

const LATER = { payments: [{ ...CASH, later: true }] };
const at = (order, what) => `/v1/orders/${order.id}/${what}`;

test.each([
  ['cancelled', 1350, (place, order) => must(place.admin.post(at(order, 'cancel'), {}))],
  [
    'handed over without its main dish',
    1000,
    async (place, order) => {
      await must(send(place.admin, at(order, 'edits'), { remove: [{ id: 'l1', quantity: 1 }] }));
      await serve(place, order);
    },
  ],
])(
  'cash for an order that was %s stays owed, and is named, until it is handed back once',
  async (_, owed, close) => {
    const place = await restaurantWithTills();
    const order = await place.ringUp(place.admin, { burger: 1, fries: 1 });
    await close(place, order);

    expect(await place.settled(order)).toMatchObject({ cashDue: -owed });
    expect(await place.list('cash-owed')).toMatchObject([{ id: order.id }]);
    expect(await must(place.admin.get(`${place.path}/reconciliation`))).toMatchObject({
      cashExpected: 1350,
      problems: [{ kind: 'cash_not_returned', orderId: order.id }],
    });
    expect(await place.balances()).toMatchObject({ guests: -owed });
    expect((await place.admin.delete(place.path)).body.detail).toMatch(/still owed cash/);
    const handBack = (amount, key = randomUUID()) =>
      send(place.admin, at(order, 'payments'), { ...CASH, amount }, { key });
    expect(await codeOf(handBack(-owed - 1))).toBe('409 conflict');

    const [key, other] = [randomUUID(), randomUUID()];
    const answers = await Promise.all(
      [key, key, other, other].map((each) => handBack(-owed, each)),
    );

    expect([
      [200, 200, 409, 409],
      [409, 409, 200, 200],
    ]).toContainEqual(answers.map(({ status }) => status));
    expect(await place.read(order)).toMatchObject({ cashDue: 0, cashTaken: 1350 - owed });
    expect([await place.list('cash-owed'), await place.problems()]).toEqual([[], []]);
    expect(await place.balances()).not.toHaveProperty('guests');
  },
);

test('a comp after the card was charged gives the difference back, and only the rest can be refunded', async () => {
  const place = await restaurantWithTills({ tax: { percent: 25, included: true } });
  const order = await place.place({ burger: 2 });
  await (await place.tablet()).signal(order, 'ready');
  await place.becomes(order, { payment: { captured: 2000 } });
  const [comp, key] = [
    { kind: 'comp', lines: [{ id: 'l1', quantity: 1 }], reason: 'Burnt' },
    randomUUID(),
  ];

  for (let count = 0; count < 2; count++)
    expect(await must(send(place.admin, at(order, 'adjustments'), comp, { key }))).toMatchObject({
      totals: { discount: 1000, tax: 200, total: 1000 },
    });
  await serve(place, order);

  expect(await place.read(order)).toMatchObject({
    status: 'COMPLETED',
    payment: { captured: 2000, refunded: 1000 },
  });
  expect(await place.balances()).toEqual({
    'provider:sandbox': 1000,
    sales: -1600,
    comps: 800,
    'tax:25': -200,
  });
  expect(await place.problems()).toEqual([]);
  expect(await must(send(place.admin, at(order, 'refunds'), {}))).toMatchObject({ amount: 1000 });
  expect([(await place.read(order)).status, await place.problems()]).toEqual(['REFUNDED', []]);
});

test('an adjustment that makes no sense is refused', async () => {
  const place = await restaurantWithTills();
  const order = await place.ringUp(place.admin, { burger: 1 }, LATER);
  const fieldOf = async (body) => {
    const { status, body: problem } = await send(place.admin, at(order, 'adjustments'), {
      kind: 'discount',
      reason: 'Why not',
      ...body,
    });
    return `${status} ${problem.field}`;
  };

  expect([
    await fieldOf({}),
    await fieldOf({ percentOff: 5, amountOff: 5 }),
    await fieldOf({ percentOff: 5, reason: '' }),
    await fieldOf({ amountOff: 1001 }),
    await fieldOf({ percentOff: 5, lines: [{ id: 'l1', quantity: 2 }] }),
  ]).toEqual([
    '400 percentOff',
    '400 amountOff',
    '400 reason',
    '409 amountOff',
    '400 lines.0.quantity',
  ]);
  expect((await place.read(order)).totals.total).toBe(1000);
});

test('a voucher and cash pay with tips, a wrong card is undone, and a refund goes back to each in one e-mail', async () => {
  const place = await restaurantWithTills({
    tenders: [{ id: 'voucher', name: 'Meal voucher' }],
    guestsMayPayCash: true,
  });
  const voucher = { method: 'external', tender: 'voucher' };
  const order = await place.ringUp(
    place.admin,
    { burger: 2 },
    { ...LATER, customer: { name: 'A guest', email: 'guest@example.com' } },
  );
  const pay = (payment) => send(place.admin, at(order, 'payments'), payment);
  expect(await codeOf(place.checkOut({ fries: 1 }, { payments: [voucher] }))).toBe('403 forbidden');
  expect(await codeOf(pay({ ...voucher, tender: 'cheque' }))).toBe('400 invalid_request');

  await must(pay({ ...voucher, amount: 800, tip: 100 }));
  expect(await must(pay({ ...card('sandbox_ok'), tip: 999 }))).toMatchObject({
    cashDue: 0,
    lastPayment: { method: 'card', amount: 2199 },
  });
  expect(
    await must(send(place.admin, at(order, 'payments/undo'), { reason: 'Wrong card' })),
  ).toMatchObject({ cashDue: 1200, totals: { tip: 100 } });
  await must(pay({ ...CASH, tip: 50 }));
  await serve(place, order);

  expect(await place.balances()).toEqual({
    'external:voucher': 900,
    'cash:unassigned': 1250,
    sales: -2000,
    tips: -150,
  });
  expect((await must(place.admin.get(at(order, 'receipt')))).tenders).toMatchObject([
    { name: 'Meal voucher', amount: 900 },
    { method: 'cash', amount: 1250 },
  ]);
  expect((await must(send(place.admin, at(order, 'refunds'), {}))).parts).toEqual([
    { method: 'cash', amount: 1250, status: 'succeeded' },
    { method: 'external', amount: 900, status: 'succeeded' },
  ]);
  const refundMails = async () =>
    (await place.list('notifications')).filter(({ subject }) => /refund/i.test(subject));
  await eventually(async () =>
    expect(await refundMails()).toMatchObject([{ text: expect.stringContaining('$21.50') }]),
  );
  expect(JSON.stringify(await must(place.admin.get(at(order, 'timeline'))))).not.toContain(
    'Charged to a card',
  );
  expect(await place.problems()).toEqual([]);
});

test('a checkout by an external tender is released when it is cancelled after cooking', async () => {
  const place = await restaurantWithTills({ tenders: [{ id: 'bank', name: 'Bank terminal' }] });
  const order = await place.ringUp(
    place.admin,
    { burger: 1 },
    { payments: [{ method: 'external', tender: 'bank' }] },
  );
  await (await place.tablet()).signal(order, 'ready');
  await eventually(async () =>
    expect(await place.balances()).toEqual({ 'external:bank': 1000, guests: -1000 }),
  );

  await must(place.admin.post(at(order, 'cancel'), {}));

  expect(await place.settled(order)).toMatchObject({ payment: { captured: 1000, refunded: 1000 } });
  expect([await place.balances(), await place.problems()]).toEqual([{}, []]);
});

test('cash is rounded to the smallest coin, and its refunds come to no more than was paid', async () => {
  const place = await restaurantWithTills({ currency: 'CHF', smallestCoin: 5 });
  const order = await place.settled(await place.ringUp(place.admin, { water: 1 }));
  expect(await place.balances()).toEqual({ 'cash:unassigned': 200, rounding: 2, sales: -202 });

  for (const amount of [98, 98, 6]) await must(send(place.admin, at(order, 'refunds'), { amount }));

  expect(await place.balances()).toEqual({ refunds: 202, sales: -202 });
  expect(await place.problems()).toEqual([]);
});

test('receipts are numbered without gaps, as soon as they are paid at the till, and a bill has no number', async () => {
  const place = await restaurantWithTills();
  const numberOf = async (order) =>
    (await must(place.admin.get(at(order, 'receipt')))).receiptNumber;
  const unpaid = await place.ringUp(place.admin, { fries: 1 }, LATER);
  const paid = await Promise.all([1, 2, 3, 4].map(() => place.ringUp(place.admin, { fries: 1 })));

  expect(await numberOf(unpaid)).toBeUndefined();
  const numbers = await Promise.all([...paid, ...paid].map(numberOf));

  expect(numbers.slice(0, 4).sort()).toEqual([1, 2, 3, 4]);
  expect(numbers.slice(4)).toEqual(numbers.slice(0, 4));
});

test('an override sells after closing time and corrects the count, under a name, and is not for guests', async () => {
  const place = await restaurantWithTills({ patties: 1, hours: [] });
  const override = { reason: 'There are more in the fridge' };
  expect(await codeOf(send(place.admin, `${place.path}/orders`, purchase({ burger: 1 })))).toBe(
    '409 closed',
  );
  expect(await codeOf(place.checkOut({ burger: 1 }, { override }))).toBe('403 forbidden');

  await serve(place, await place.ringUp(place.admin, { burger: 3 }, { override }));

  expect(await place.stock()).toMatchObject({ onHand: 0, reserved: 0 });
  expect((await place.list('movements')).find(({ kind }) => kind === 'count')).toMatchObject({
    by: { role: 'admin' },
    ...override,
  });
  expect(await place.problems()).toEqual([]);
});

test('an open price is typed by staff, and by nobody else', async () => {
  const place = await restaurantWithTills();
  await must(
    place.admin.put(`${place.path}/menu/items/misc`, {
      name: 'Corkage',
      price: 0,
      hasOpenPrice: true,
    }),
  );
  const line = (item, price?) => [{ item, quantity: 2, price }];
  const detailOf = async (by, lines) =>
    (await send(by, `${place.path}/orders`, purchase(lines))).body.detail;

  expect([
    await detailOf(place.guest, line('misc', 1)),
    await detailOf(place.admin, line('misc')),
    await detailOf(place.admin, line('burger', 1)),
  ]).toEqual([
    'Corkage is sold only at the counter.',
    'Corkage needs a price.',
    'Burger has a fixed price.',
  ]);
  expect((await place.ringUp(place.admin, line('misc', 750))).totals.total).toBe(1500);
});
