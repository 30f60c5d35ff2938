import { randomUUID } from 'node:crypto';
import { client, must } from '../../support/http.js';
import { card, restaurant } from '../../support/restaurant.js';

const A_BURGER = { add: [{ item: 'burger', quantity: 1 }], payments: [card('sandbox_ok')] };

const edit = (order, body, key = randomUUID(), caller = client(order.accessToken)) =>
  caller.post(`/v1/orders/${order.id}/edits`, body, { 'idempotency-key': key });

test('fries are sent, and later a burger is added: the stations get one of each, the burger as new', async () => {
  const grill = await restaurant();
  const order = await grill.place({ fries: 1 });
  const tablet = await grill.tablet();

  const edited = await must(edit(order, A_BURGER));

  expect(edited).toMatchObject({ revision: 2, totals: { total: 1350 }, payment: { held: 1350 } });
  const frame = await tablet.next({ order: { version: edited.version } });
  expect(frame.order).toMatchObject({
    lines: [
      { item: 'fries', quantity: 1, revision: 1 },
      { item: 'burger', quantity: 1, revision: 2 },
    ],
    tickets: [order.tickets[0], { station: 'grill', status: 'new', revision: 2 }],
  });

  await tablet.signal(order, 'ready', { revision: 1 });
  await grill.becomes(order, {
    status: 'PREPARING',
    tickets: [{ status: 'ready' }, { status: 'new' }],
  });
  await tablet.signal(order, 'hand_over', { revision: 2 });
  expect((await grill.settled(order)).payment).toEqual({ held: 0, captured: 1350, refunded: 0 });
  expect(await grill.stock()).toMatchObject({ onHand: 9, reserved: 0 });
  expect(await grill.problems()).toEqual([]);
});

test('a repeat gets the same outcome, at once and after the order closed, and a key is for one body', async () => {
  const grill = await restaurant();
  const order = await grill.place({ fries: 1 });
  const key = randomUUID();

  const answers = await Promise.all([1, 2, 3].map(() => edit(order, A_BURGER, key)));
  await (await grill.tablet()).signal(order, 'hand_over');
  await grill.settled(order);
  answers.push(await edit(order, A_BURGER, key));

  expect(answers).toMatchObject(Array(4).fill({ status: 200, body: { totals: { total: 1350 } } }));
  expect((await edit(order, { ...A_BURGER, payments: [] }, key)).status).toBe(422);
  expect((await edit(order, A_BURGER)).body.code).toBe('too_late');
  expect(await grill.stock()).toMatchObject({ onHand: 9, reserved: 0 });
});

test('each refusal has its status and field, and leaves the order as it was', async () => {
  const grill = await restaurant({ patties: 2 });
  const order = await grill.place({ burger: 1 });
  await must(grill.admin.put(`${grill.path}/86/items/fries`, {}));
  const adding = (item) => ({ ...A_BURGER, add: [{ item, quantity: 1 }] });

  for (const [body, status, code, field] of [
    [adding('double'), 409, 'sold_out', 'add'],
    [adding('fries'), 409, 'sold_out', 'add.0'],
    [adding('caviar'), 400, 'invalid_request', 'add.0.item'],
    [{ ...A_BURGER, payments: [card('sandbox_declined')] }, 402, 'payment_declined', 'payments'],
    [{ ...A_BURGER, payments: [{ method: 'cash' }] }, 403, 'forbidden', 'payments'],
    [{ ...A_BURGER, payments: [] }, 400, 'invalid_request', 'payments'],
    [{ remove: [{ id: 'l1', quantity: 1 }] }, 400, 'invalid_request', 'remove'],
    [{}, 400, 'invalid_request', 'add'],
  ]) {
    expect((await edit(order, body)).body).toMatchObject({ status, code, field });
  }

  expect(await grill.read(order)).toMatchObject({
    revision: 1,
    totals: order.totals,
    payment: order.payment,
    tickets: order.tickets,
  });
  expect(await grill.stock()).toMatchObject({ reserved: 1 });
});

test('once cooking has started only staff can add, and a cash order needs no payment', async () => {
  const grill = await restaurant({ guestsMayPayCash: true });
  const order = await grill.place({ fries: 1 }, { payments: [{ method: 'cash' }] });
  await (await grill.tablet()).signal(order, 'start');
  await grill.becomes(order, { status: 'PREPARING' });
  const body = { add: A_BURGER.add };

  expect((await edit(order, body)).body.code).toBe('too_late');
  expect(await must(edit(order, body, randomUUID(), await grill.as('counter')))).toMatchObject({
    cashDue: 1350,
  });
});

test('a key whose edit came too late is used up', async () => {
  const grill = await restaurant();
  const [order, key] = [await grill.place({ fries: 1 }), randomUUID()];
  const tablet = await grill.tablet();
  await tablet.signal(order, 'ready');
  await grill.becomes(order, { status: 'READY_FOR_PICKUP' });
  const late = await edit(order, A_BURGER, key, grill.admin);
  await tablet.signal(order, 'recall');
  await grill.becomes(order, { status: 'PREPARING' });

  const again = await edit(order, A_BURGER, key, grill.admin);
  const other = await edit(order, { ...A_BURGER, payments: [] }, key, grill.admin);

  expect([late, again, other].map(({ status }) => status)).toEqual([409, 409, 422]);
});

test('an edit is priced with its tax, needs no card while the hold covers it, and holds nothing', async () => {
  const grill = await restaurant({ tax: { percent: 10, included: false } });
  const order = await grill.place({ burger: 2 });
  const guest = client(order.accessToken);
  const quote = (body) => must(guest.post(`/v1/orders/${order.id}/edit-quotes`, body));
  const add = [{ item: 'double', quantity: 1 }];

  expect(await quote({ add })).toMatchObject({ totals: { total: 3740 }, increase: 1540 });
  expect(await quote({ add, remove: [{ id: order.lines[0].id, quantity: 2 }] })).toMatchObject({
    increase: 0,
  });
  expect(await grill.read(order)).toMatchObject({ payment: { held: 2200 } });
  expect(await grill.stock()).toMatchObject({ reserved: 2 });
});
