import { randomUUID } from 'node:crypto';
import { must, tokenFor } from '../../support/http.js';
import { card } from '../../support/restaurant.js';
import { connect } from '../../support/socket.js';
import { diningRoom, line } from '../../support/tables.js';
import { CASH, codeOf, EVERY_APPROVAL, send } from '../../support/till.js';
import { eventually } from '../../support/wait.js';

const OK = card('sandbox_ok');
const TAX = { tax: { percent: 8.875, included: false } };

test('a table is one sale: drinks go at once, mains wait to be fired, and serving waits for no payment', async () => {
  const place = await diningRoom(TAX);
  const floor = await connect();
  await floor.subscribe(`floor:${place.id}`, await tokenFor('counter', [place.id]));
  const table = await place.seat('t1', { guests: 2 });
  await table.order(
    line('fries', { seat: 1, course: 1 }),
    line('burger', { seat: 1, course: 2 }),
    line('wine', { course: 2 }),
  );
  await table.order(line('double', { seat: 2, course: 2 }));
  await floor.next({ type: 'check', check: { id: table.id, totals: { subtotal: 5250 } } });

  const [wine, starter, ...mains] = await table.rounds();
  expect([wine, starter, ...mains]).toMatchObject([
    { table: '1', tickets: [{ station: 'bar', status: 'new' }], totals: { total: 0 } },
    { tickets: [{ station: 'fry', status: 'new' }], lines: [{ seat: 1 }] },
    { tickets: [{ status: 'held' }], round: { check: table.id, course: 2, isHeld: true } },
    { tickets: [{ status: 'held' }] },
  ]);
  expect(await place.stock()).toMatchObject({ reserved: 3 });
  const tablet = await place.tablet();
  await tablet.signal(starter, 'hand_over');
  await place.becomes(starter, { status: 'COMPLETED' });

  await table.do('fire', { course: 2 });
  for (const main of mains) await place.becomes(main, { tickets: [{ status: 'new' }] });
  await table.order(line('fries', { course: 2 }));
  expect((await table.rounds()).at(-1).tickets).toMatchObject([{ status: 'new' }]);
  await place.serve(table);
  expect(await place.kindsOfProblem()).toEqual(['check_left_open']);
  expect(await codeOf(table.ask('close'))).toBe('409 unpaid');

  // 56.00 with 8.875% of tax, rounded once.
  expect(await table.do('payments', { ...OK, tip: 500 })).toMatchObject({ due: 0 });
  expect(await table.do('close')).toMatchObject({
    status: 'closed',
    totals: { tax: 497, tip: 500, total: 6597 },
    payment: { captured: 6597 },
  });
  expect(await place.summary()).toMatchObject({ orders: 1, items: 5, sales: 6097, tips: 500 });
  expect(await place.balances()).toEqual({
    'provider:sandbox': 6597,
    sales: -5600,
    'tax:8.875': -497,
    tips: -500,
  });
  expect(await place.stock()).toMatchObject({ onHand: 7, reserved: 0 });
  expect(await place.problems()).toEqual([]);
  const rebuilt = `${place.path}/reports/rebuild?from=${place.today}&to=${place.today}`;
  expect(await must(place.admin.post(rebuilt))).toMatchObject({ corrected: [] });
  expect(await place.seat('t1')).toMatchObject({ status: 'open' });
});

test('a bill splits by seat, by a shared bottle and by amount, each payer gets a receipt, and it can be refunded', async () => {
  const serviceCharge = { percent: 12.5, fromGuests: 3 };
  const place = await diningRoom({ ...TAX, tableService: { serviceCharge } });
  const table = await place.seat('t1', { guests: 3 });
  const { totals, lines } = await table.order(
    line('burger', { seat: 1 }),
    line('double', { seat: 2 }),
    line('wine'),
  );
  const third = { lines: [{ id: lines[2].id, sharedBy: 3 }] };
  expect(totals).toMatchObject({ fees: 613, tax: 489, total: 6002 });

  await table.do('payments', { ...OK, seat: 1, tip: 100 });
  expect(await codeOf(table.ask('payments', { ...CASH, seat: 1 }))).toBe('409 conflict');
  expect(await codeOf(table.ask('payments', { ...CASH, seat: 2, amount: 1 }))).toBe(
    '409 price_changed',
  );
  expect(await codeOf(table.ask('payments', { ...CASH, amount: 6002 }))).toBe('409 conflict');
  await table.do('payments', { method: 'external', tender: 'voucher', ...third });
  await table.do('payments', { ...CASH, ...third, tip: 50 });
  await table.do('payments', { ...CASH, amount: 200 });
  await table.do('payments', { ...OK, ...third });
  const { payments, due } = await table.do('payments', { ...OK, seat: 2 });

  expect(due).toBe(0);
  expect(payments.map(({ amount }) => amount)).toEqual([1225, 1021, 1020, 200, 1021, 1515]);
  const parts = [];
  for (const { id } of payments)
    parts.push((await must(place.admin.get(`/v1/orders/${table.id}/receipt?payment=${id}`))).part);
  expect(parts[0]).toMatchObject({ amount: 1225, tip: 100, dishes: ['Burger'] });
  expect(parts.reduce((tax, { taxes }) => tax + taxes[0].tax, 0)).toBe(489);

  await table.do('close');
  await place.serve(table);
  const refund = { lines: [{ id: lines[0].id, quantity: 1 }] };
  expect(await must(send(place.admin, `/v1/orders/${table.id}/refunds`, refund))).toMatchObject({
    amount: 1089,
    status: 'succeeded',
  });
  expect(await place.problems()).toEqual([]);
});

test('two waiters add at once, two payers are charged once, and a round that meets the close is taken or refused', async () => {
  const place = await diningRoom({ patties: 100 });
  const opening = () => send(place.admin, `${place.path}/checks`, { table: 't1' });
  const opened = await Promise.all([opening(), opening()]);
  expect(opened.map(({ status }) => status).sort()).toEqual([201, 409]);
  const table = place.checkOf(opened.find(({ status }) => status === 201).body);

  const key = randomUUID();
  const twice = () => table.do('rounds', { lines: [line('fries')] }, { key });
  await Promise.all([table.order(line('burger')), table.order(line('double')), twice(), twice()]);
  expect(await table.read()).toMatchObject({ due: 2750, orders: { length: 3 } });
  const paid = await Promise.all([table.ask('payments', OK), table.ask('payments', OK)]);
  expect(paid.map(({ status }) => status).sort()).toEqual([200, 409]);

  const [round, close] = await Promise.all([
    table.ask('rounds', { lines: [line('burger')] }),
    table.ask('close'),
  ]);
  expect([round.status, close.status]).toEqual(round.status === 201 ? [201, 409] : [409, 200]);
  if (round.status === 201) await table.do('payments', CASH);
  await table.do('close');
  expect(await codeOf(table.ask('rounds', { lines: [line('burger')] }))).toBe('409 too_late');
  await place.serve(table);
  expect(await place.stock()).toMatchObject({ onHand: round.status === 201 ? 96 : 97 });
  expect(await place.problems()).toEqual([]);
});

test('of tables that want the last portions at once, each gets its whole round or none of it', async () => {
  const place = await diningRoom({ patties: 3 });
  const tables = await Promise.all(['t1', 't2', 't3', 't4'].map((id) => place.seat(id)));
  const lines = [
    line('fries', { course: 1 }),
    line('burger', { course: 2 }),
    line('burger', { course: 3 }),
  ];

  const answers = await Promise.all(tables.map((table) => table.ask('rounds', { lines })));

  const served = answers.filter(({ status }) => status === 201).length;
  expect(served).toBeLessThanOrEqual(1);
  for (const [index, { status, body }] of answers.entries()) {
    if (status === 201) continue;
    expect(body).toMatchObject({ code: 'sold_out', detail: expect.stringContaining('Burger') });
    expect(await tables[index].read()).toMatchObject({ lines: [], orders: [], due: 0 });
  }
  await eventually(async () => expect((await place.stock()).reserved).toBe(2 * served));
  const inKitchen = (await place.everyOrder()).filter(({ tickets }) => tickets.length > 0);
  expect(inKitchen).toHaveLength(3 * served);
});

test('a party moves, splits off a tab and is merged, and its comp and its tickets follow', async () => {
  const place = await diningRoom();
  const [first, second] = [
    await place.seat('t1', { guests: 2 }),
    await place.seat('t2', { guests: 3 }),
  ];
  const tab = place.checkOf(
    await must(place.admin.post(`${place.path}/checks`, { name: 'By the bar' })),
  );
  await first.order(line('burger', { quantity: 3, course: 2 }), line('wine'));
  const [wine, burgers] = (await first.read()).lines;
  await first.do('adjustments', {
    kind: 'comp',
    lines: [{ id: wine.id, quantity: 1 }],
    reason: 'Corked',
  });

  expect(await codeOf(first.ask('moves', { table: 't2' }))).toBe('409 conflict');
  expect(await first.do('moves', { table: 't3' })).toMatchObject({ table: 't3', tableName: '3' });
  await place.becomes({ id: burgers.order }, { table: '3' });
  expect(await codeOf(place.admin.delete(`${place.path}/tables/t3`))).toBe('409 conflict');
  expect((await place.admin.delete(`${place.path}/tables/t1`)).status).toBe(204);
  await first.do('moves', { seat: 2, lines: [{ id: burgers.id, quantity: 1 }] });
  await first.do('moves', { toCheck: tab.id, lines: [{ id: burgers.id, quantity: 1 }] });
  expect(await first.do('moves', { toCheck: second.id })).toMatchObject({
    status: 'void',
    mergedInto: second.id,
  });

  expect(await second.read()).toMatchObject({
    guests: 5,
    due: 2000,
    lines: [{ comp: 2500 }, { quantity: 1, isHeld: true }, { quantity: 1, seat: 2 }],
  });
  await place.becomes({ id: burgers.order }, { table: '2' });
  await tab.do('voids', { lines: [{ id: 'l1' }], reason: 'Gone home' });
  await place.becomes({ id: burgers.order }, { lines: [{ quantity: 2 }] });
  expect(await tab.do('close')).toMatchObject({ status: 'void' });
  expect(await codeOf(second.ask('moves', { toCheck: tab.id }))).toBe('409 too_late');
  await second.do('payments', CASH);
  await second.do('close');
  // It was paid for, so it is fired.
  await place.becomes({ id: burgers.order }, { tickets: [{ status: 'new' }] });
  await place.serve(second);
  expect(await place.summary()).toMatchObject({
    orders: 1,
    sales: 2000,
    comps: 2500,
    cancelled: 0,
  });
  expect(await place.problems()).toEqual([]);
});

test('two checks that are merged into each other at once lose no dish', async () => {
  const place = await diningRoom();
  const tables = [await place.seat('t1'), await place.seat('t2')];
  await Promise.all(tables.map((table) => table.order(line('fries'))));

  await Promise.all(
    tables.map((table, index) => table.ask('moves', { toCheck: tables[1 - index].id })),
  );

  const open = await place.list('checks');
  expect(open.flatMap(({ lines }) => lines)).toHaveLength(2);
});

test('voids and walk-outs need a manager and name them, and cooked food is waste', async () => {
  const place = await diningRoom({ approvals: EVERY_APPROVAL });
  const [waiter, colleague, manager] = [
    await place.hire('Waiter', 'counter', '1111'),
    await place.hire('Colleague', 'counter'),
    await place.hire('Manager', 'manager', '9999'),
  ];
  const phone = await place.signIn(await place.pairTill(), waiter.pin);
  const shift = await place.openShift(phone);
  const table = await place.seat('t1', {}, phone);
  const { lines, orders } = await table.order(
    line('burger', { quantity: 3 }),
    line('double', { course: 2 }),
    line('fries', { course: 2 }),
  );
  await (await place.tablet()).signal({ id: orders[0] }, 'start');
  await place.becomes({ id: orders[0] }, { status: 'PREPARING' });
  const reason = 'Changed their mind';

  const one = { lines: [{ id: lines[0].id, quantity: 1 }], reason };
  expect(await codeOf(table.ask('voids', one))).toBe('403 approval_needed');
  expect(await codeOf(send(phone, `/v1/orders/${orders[0]}/cancel`, {}))).toBe(
    '403 approval_needed',
  );
  expect(await codeOf(send(phone, `/v1/orders/${orders[0]}/edits`, { add: [line('fries')] }))).toBe(
    '409 conflict',
  );
  expect(await codeOf(send(phone, `/v1/orders/${table.id}/cancel`, {}))).toBe('409 conflict');
  await table.do('voids', one, { pin: manager.pin });
  await table.do('voids', { lines: [{ id: lines[2].id }], reason });
  await table.do('moves', { waiter: colleague.id });
  await table.do('card', card('sandbox_ok', 500));
  expect(await must(send(phone, `${shift}/close`, { counted: 10_000 }))).toMatchObject({
    openChecks: [table.id],
  });

  expect(await codeOf(table.ask('walk-out', { reason }))).toBe('403 approval_needed');
  expect(await table.do('walk-out', { reason }, { pin: manager.pin })).toMatchObject({
    status: 'closed',
    payments: [{ method: 'card', amount: 500 }, { amount: 1500 }],
  });
  await place.becomes({ id: orders[1] }, { status: 'CANCELLED' });
  await place.serve(table);
  expect(await place.stock()).toMatchObject({ onHand: 7, reserved: 0, wasted: 1 });
  const audit = await place.list('audit');
  expect(audit.filter(({ action }) => action === 'order.walk_out')).toMatchObject([
    { byName: 'Waiter', approvedByName: 'Manager', after: { amount: 1500 } },
  ]);
  expect(await place.summary()).toMatchObject({
    voids: 2400,
    people: [{ name: 'Colleague', orders: 1 }],
  });
  expect(await place.balances()).toMatchObject({
    'external:Walk-out (unpaid)': 1500,
    'provider:sandbox': 500,
  });
  expect(await must(send(place.admin, `/v1/orders/${table.id}/refunds`, {}))).toMatchObject({
    amount: 500,
  });
  expect(await place.problems()).toEqual([]);
});

test('a tab is charged on its held card, and a card that it did not need is let go', async () => {
  const place = await diningRoom();
  const [used, unused] = [await place.seat('t1'), await place.seat('t2')];
  for (const tab of [used, unused]) {
    expect(await tab.do('card', card('sandbox_ok', 3000))).toMatchObject({
      heldCard: { amount: 3000 },
      payments: [],
    });
    await tab.order(line('wine'));
  }

  expect(await codeOf(used.ask('card', card('sandbox_ok', 100)))).toBe('409 conflict');
  expect(await codeOf(used.ask('payments', { method: 'tab', tip: 501 }))).toBe('409 conflict');
  await used.do('payments', { method: 'tab', tip: 300 });
  await unused.do('payments', CASH);
  expect((await used.do('close')).payment).toEqual({ held: 0, captured: 2800, refunded: 0 });
  expect((await unused.do('close')).payment).toMatchObject({ held: 0 });
  await place.serve(used, unused);
  expect(await place.problems()).toEqual([]);
});

test('what the kitchen cannot make comes off an open check, and goes back from a closed one', async () => {
  const place = await diningRoom({ decideWithinSeconds: 2 });
  const [open, byCard, inCash] = await Promise.all(['t1', 't2', 't3'].map((id) => place.seat(id)));
  await open.order(line('double', { course: 2 }), line('fries', { course: 2 }));
  for (const [table, payment] of [
    [byCard, OK],
    [inCash, CASH],
  ]) {
    await table.order(line('wine'), line('burger', { course: 1 }));
    await table.do('payments', payment);
    await table.do('close');
    await (await place.tablet()).signal((await table.rounds())[1], 'refuse');
  }

  await must(place.admin.put(`${place.path}/86/items/double`, {}));

  await open.becomes({ due: 350, lost: [{ name: 'Double burger', quantity: 1 }] });
  await byCard.becomes({ payment: { captured: 3500, refunded: 1000 } });
  await eventually(async () =>
    expect(await place.list('cases')).toMatchObject([
      { kind: 'check_overpaid', orderId: inCash.id },
    ]),
  );
  expect(await codeOf(open.ask('rounds', { lines: [line('double')] }))).toBe('409 sold_out');
});

test('money for a dish that was not made goes back to the card that paid for it, with its service charge', async () => {
  const place = await diningRoom({
    tableService: { serviceCharge: { percent: 10, fromGuests: 2 } },
  });
  const [tablet, cashier] = [await place.tablet(), await place.as('counter')];
  const table = await place.seat('t1', { guests: 2 });
  await table.order(line('burger', { seat: 1 }));
  await table.order(line('fries', { seat: 1 }));
  const { orders } = await table.order(line('wine', { seat: 2 }));
  for (const seat of [1, 2]) await table.do('payments', { ...OK, seat });

  await tablet.signal({ id: orders[0] }, 'refuse');
  await table.becomes({ due: 0, payments: [{ amount: 385 }, { amount: 2750 }] });
  await table.do('close');
  const cancel = (by) => by.post(`/v1/orders/${orders[1]}/cancel`);
  expect(await codeOf(cancel(cashier))).toBe('403 forbidden');
  await must(cancel(place.admin));

  await place.becomes(table, {
    tenders: [
      { method: 'cash' },
      { captured: 385, refunded: 385 },
      { captured: 2750, refunded: 0 },
    ],
  });
  await tablet.signal({ id: orders[2] }, 'hand_over');
  await place.settled({ id: orders[2] });
  expect(await place.problems()).toEqual([]);
});

test('a tip stays with the waiter who earned it, a split keeps the service charge, and a paid dish outlives a walk-out', async () => {
  const tableService = { serviceCharge: { percent: 10, fromGuests: 6 } };
  const place = await diningRoom({ tableService, approvals: ['discount'] });
  const [waiter, colleague] = [
    await place.hire('Waiter', 'counter', '1111'),
    await place.hire('Colleague', 'counter'),
  ];
  const phone = await place.signIn(await place.pairTill(), waiter.pin);
  const [party, split, small] = [
    await place.seat('t1', { guests: 6 }, phone),
    await place.seat('t2'),
    await place.seat('t3'),
  ];
  await small.order(line('fries'));
  const { lines } = await party.order(line('burger', { quantity: 3, course: 2 }));
  const one = [{ id: lines[0].id, quantity: 1 }];

  expect(await codeOf(party.ask('moves', { toCheck: small.id, lines: one }))).toBe(
    '403 approval_needed',
  );
  await party.do('moves', { toCheck: split.id, lines: one });
  expect((await split.read()).totals.fees).toBe(100);
  await party.do('payments', { ...CASH, lines: one, tip: 200 });
  await party.do('moves', { waiter: colleague.id });

  expect(await party.as(place.admin).do('walk-out', { reason: 'They left' })).toMatchObject({
    lines: [{ quantity: 1 }],
    payments: [{ amount: 1100 }],
  });
  await place.becomes(
    { id: lines[0].order },
    { lines: [{ quantity: 2 }], tickets: [{ status: 'new' }] },
  );
  expect((await place.summary()).people).toMatchObject([
    { name: 'Colleague', netTips: 0 },
    { name: 'Waiter', netTips: 200 },
  ]);
  expect(await place.list('audit')).toContainEqual(
    expect.objectContaining({ action: 'check.handed_over', byName: 'Waiter' }),
  );
});

test("erasing a tab's guest takes their name off its rounds too", async () => {
  const place = await diningRoom();
  const tab = place.checkOf(
    await must(place.admin.post(`${place.path}/checks`, { name: 'A regular' })),
  );
  await tab.order(line('wine', { note: 'For a regular' }));
  await tab.do('payments', CASH);
  await tab.do('close');
  await place.serve(tab);

  await must(place.admin.delete(`/v1/orders/${tab.id}/customer`));

  expect(JSON.stringify([await tab.read(), await tab.rounds()])).not.toContain('regular');
});
