import { randomUUID } from 'node:crypto';
import { serve } from '../../support/account.js';
import { deliverer } from '../../support/delivery.js';
import { must } from '../../support/http.js';
import { purchase } from '../../support/restaurant.js';
import { sharedDatabase } from '../../support/servers/servers.js';
import { CASH, codeOf, restaurantWithTills, send } from '../../support/till.js';

const database = sharedDatabase();

test('a shift expects its float, sales and movements, and a short count is named in the closing check', async () => {
  const place = await restaurantWithTills({ tax: { percent: 10, included: false } });
  await place.hire('Cashier', 'counter', '1111');
  const cashier = await place.signIn(await place.pairTill(), '1111');
  const shift = await place.openShift(cashier);
  const order = await place.ringUp(cashier, { burger: 2 }, { tip: 100 });
  await serve(place, order, await place.place({ fries: 1 }));
  await must(send(place.admin, `/v1/orders/${order.id}/refunds`, { amount: 300 }));
  for (const [kind, amount] of Object.entries({
    paid_in: 500,
    paid_out: 1200,
    drop: 4000,
    no_sale: 0,
  }))
    expect(
      (await send(cashier, `${shift}/movements`, { kind, amount, reason: 'As it says' })).status,
    ).toBe(201);

  expect(await must(cashier.get(shift))).toMatchObject({ figures: null, expected: null });
  expect((await must(place.admin.get(shift))).figures).toMatchObject({
    cash: { taken: 2300, refunded: -300, paidIn: 500, paidOut: -1200, dropped: -4000 },
    location: { sales: 2350, tax: 235 - 27, tips: 100, refunds: 300 - 27, cards: 385 },
  });
  expect(await must(send(cashier, `${shift}/close`, { counted: 7000 }))).toMatchObject({
    expected: 7300,
    counted: 7000,
    difference: -300,
  });

  expect(await place.problems()).toEqual([
    {
      kind: 'cash_over_or_short',
      detail:
        'The front drawer was $3.00 short when Cashier counted it. It was also used by test-admin.',
    },
  ]);
  expect(await place.balances()).toEqual({
    'provider:sandbox': 385,
    sales: -2350,
    'tax:10': -235 + 27,
    tips: -100,
    refunds: 300 - 27,
    paid_in: -500,
    paid_out: 1200,
    safe: 1000,
    over_short: 300,
  });
});

test('a repeat gets its first answer, and bad input posts nothing', async () => {
  const place = await restaurantWithTills();
  const till = await place.pairTill();
  const shift = await place.openShift(till);
  const unpaid = await place.ringUp(till, { burger: 1 }, { payments: [{ ...CASH, later: true }] });
  const [drop, key] = [{ kind: 'drop', amount: 1000, reason: 'Too full' }, randomUUID()];
  const move = (body, how?) => send(till, `${shift}/movements`, body, how);
  const pay = (body) => send(till, `/v1/orders/${unpaid.id}/payments`, body);
  const open = (drawer) => send(till, `${place.path}/drawers/${drawer}/shifts`, { float: 1 });

  await Promise.all([1, 2, 3].map(() => must(move(drop, { key }))));
  const whileOpen = [
    await codeOf(move({ ...drop, amount: 5 }, { key })),
    await codeOf(send(place.admin, `${shift}/movements`, { ...drop, amount: 9001 })),
    await codeOf(move({ ...drop, reason: ' ' })),
    await codeOf(open('front')),
    await codeOf(open('nowhere')),
    await codeOf(pay({ ...CASH, drawer: 'nowhere' })),
    await codeOf(place.admin.delete(`${place.path}/drawers/front`)),
  ];
  const closes = await Promise.all(
    [9000, 9000].map((counted) => till.post(`${shift}/close`, { counted })),
  );
  const closed = await place.journal();
  const onceClosed = [
    await codeOf(move(drop)),
    await codeOf(pay(CASH)),
    await codeOf(send(till, `${place.path}/orders`, purchase({ fries: 1 }, { payments: [CASH] }))),
  ];

  expect(whileOpen).toEqual([
    '422 idempotency_key_reused',
    '409 conflict',
    '400 invalid_request',
    '409 conflict',
    '404 not_found',
    '400 invalid_request',
    '409 conflict',
  ]);
  expect(closes.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect(onceClosed).toEqual(Array(3).fill('409 conflict'));
  expect(closed.map(({ kind }) => kind)).toEqual(['float', 'drop', 'count']);
  expect(await place.journal()).toEqual(closed);
  expect(await place.problems()).toEqual([]);
});

test('no amount that a cashier drops is refused, since that would tell them what the count should be', async () => {
  const place = await restaurantWithTills();
  const till = await place.pairTill();
  const shift = await place.openShift(till);

  await must(send(till, `${shift}/movements`, { kind: 'drop', amount: 10_001, reason: 'A guess' }));

  expect((await must(place.admin.get(shift))).figures.expected).toBe(-1);
});

test("each till's cash goes into its own drawer, and a program's that names none is reported", async () => {
  const place = await restaurantWithTills();
  const [front, back] = [await place.pairTill(), await place.pairTill()];
  await place.openShift(front, 'front', 0);
  await place.openShift(back, 'back', 0);

  await place.ringUp(front, { burger: 1 });
  await place.ringUp(back, { fries: 1 });
  const stray = await place.ringUp(await place.as('counter'), { double: 1 });

  expect(await place.balances()).toEqual({
    'cash:front': 1000,
    'cash:back': 350,
    'cash:unassigned': 1400,
    guests: -2750,
  });
  expect(await place.problems()).toMatchObject([{ kind: 'cash_outside_shift', orderId: stray.id }]);
});

test('cash for tomorrow counts today, and a shift that outlasts its day is reported', async () => {
  const place = await restaurantWithTills();
  const shift = await place.openShift(place.admin);
  const scheduledFor = new Date(Date.now() + 2 * 86_400_000).toISOString();
  await place.ringUp(place.admin, { burger: 1 }, { scheduledFor });
  const check = (day) => must(place.admin.get(`${place.path}/reconciliation?day=${day}`));
  expect(await check(place.today)).toMatchObject({ cashExpected: 1000, balanced: true });
  expect(await check(scheduledFor.slice(0, 10))).toMatchObject({ cashExpected: 0, orders: 1 });

  await database
    .collection('shifts')
    .updateOne({ _id: shift.split('/').at(-1) }, { $set: { day: '2025-01-01' } });

  expect((await check('2025-01-01')).problems).toMatchObject([{ kind: 'shift_not_counted' }]);
});

test('the closing check notices an entry that was taken out of the journal', async () => {
  const place = await restaurantWithTills();
  const shift = await place.openShift(place.admin);
  const order = await place.settled(await place.ringUp(place.admin, { water: 1 }));
  await must(send(place.admin, `${shift}/close`, { counted: 10_202 }));
  expect(await place.problems()).toEqual([]);

  await database.collection('journal').deleteOne({ orderId: order.id, kind: 'payment' });

  expect(await place.kindsOfProblem()).toEqual(Array(3).fill('journal_mismatch'));
});

test("a courier's cash is a drawer, which is counted like any other", async () => {
  const place = await deliverer({ guestsMayPayCash: true });
  await must(place.admin.put(`${place.path}/drawers/front`, { name: 'Front' }));
  const [courier, order] = [
    await place.hire('Courier'),
    await place.cooked('ready', { payments: [CASH] }),
  ];
  for (const action of ['claim', 'pick_up']) await must(courier.tap(order, action));
  await must(
    courier.tap(order, 'deliver', { code: (await place.progress(order)).code, cash: 1200 }),
  );
  await place.settled(order);

  const pocket = (await place.list('drawers')).find(({ isCourier }) => isCourier);
  const count = await must(
    send(place.admin, `${place.path}/shifts/${pocket.openShift}/close`, { counted: 1200 }),
  );

  expect([pocket.name, count.expected]).toEqual(['Courier', 1200]);
  expect(await place.list('drawers')).toMatchObject([{ id: 'front' }]);
  expect(await place.problems()).toEqual([]);
});
