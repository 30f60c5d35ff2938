import { randomUUID } from 'node:crypto';
import { serve } from '../../support/account.js';
import { client, must } from '../../support/http.js';
import { purchase, SETTINGS } from '../../support/restaurant.js';
import { sharedDatabase } from '../../support/servers/servers.js';
import { CASH, codeOf, EVERY_APPROVAL, restaurantWithTills, send } from '../../support/till.js';
import { TO_THE_DOOR, ZONE } from '../../support/delivery.js';

const database = sharedDatabase();

async function staffed(settings = {}) {
  const place = await restaurantWithTills(settings);
  const [cashier, manager] = [
    await place.hire('Cashier', 'counter', '0042'),
    await place.hire('Manager', 'manager', '97531864'),
  ];
  const till = await place.pairTill('Front till');
  return { place, cashier, manager, till, atTill: await place.signIn(till, cashier.pin) };
}

test('a PIN acts as its person at that screen, opens no settings, and ends with the person or the PIN', async () => {
  const { place, cashier, manager, till, atTill } = await staffed({ tillsNeedPin: true });
  const asManager = await place.signIn(till, manager.pin);
  const sell = (by) =>
    send(by, `${place.path}/orders`, purchase({ fries: 1 }, { payments: [CASH] }));

  expect(await codeOf(sell(till))).toBe('403 pin_needed');
  await must(sell(atTill));
  expect((await place.list('audit'))[0]).toMatchObject({
    action: 'cash.taken',
    byName: 'Cashier',
    screenName: 'Front till',
  });
  expect(await codeOf(asManager.put(place.path, SETTINGS))).toBe('403 forbidden');
  expect(await codeOf(asManager.put(`/v1/staff/${cashier.id}/pin`, { pin: '1234' }))).toBe(
    '403 forbidden',
  );
  expect(
    JSON.stringify([
      await database.collection('staff').findOne({ _id: manager.id }),
      await place.list('audit'),
    ]),
  ).not.toContain(manager.pin);

  await must(place.admin.delete(`/v1/staff/${cashier.id}`));
  await must(place.admin.put(`/v1/staff/${manager.id}/pin`, { pin: '86420975' }));
  expect([(await sell(atTill)).status, (await sell(asManager)).status]).toEqual([401, 401]);
});

test("a person sets their own PIN, but not a short one, a number or a colleague's", async () => {
  const { place, cashier, manager } = await staffed();
  const own = client(
    (await must(client().post('/v1/tokens', { email: cashier.email, password: cashier.password })))
      .token,
  );
  const set = async (pin, id = cashier.id) =>
    (await own.put(`/v1/staff/${id}/pin`, { pin })).status;

  expect([
    await set('123'),
    await set(1234),
    await set(manager.pin),
    await set('5555', manager.id),
    await set('5555'),
  ]).toEqual([400, 400, 409, 403, 204]);
  expect((await own.post(`${place.path}/pin-tokens`, { pin: '5555' })).status).toBe(403);
});

test('guessing is cut short, a right PIN between guesses buys no more, and the log tells', async () => {
  const { place, cashier, till } = await staffed();
  const guess = async (pin) => (await till.post(`${place.path}/pin-tokens`, { pin })).status;
  const statuses = [];
  for (let count = 0; count < 11; count++) {
    if (count === 5) await place.signIn(till, cashier.pin);
    statuses.push(await guess(`900${count}`));
  }

  expect(statuses).toEqual([...Array(10).fill(403), 429]);
  expect((await place.list('audit'))[0]).toMatchObject({
    action: 'pin.guessed',
    subjectName: 'Front till',
  });
  await place.signIn(await place.pairTill(), cashier.pin);
});

test("each action that the location names waits for a manager's PIN, under the same key, and names both", async () => {
  const { place, cashier, manager, atTill } = await staffed({
    approvals: EVERY_APPROVAL,
    patties: 9,
  });
  const shift = await place.openShift(atTill);
  const paid = async () => `/v1/orders/${(await place.ringUp(atTill, { burger: 1, fries: 1 })).id}`;
  const sold = await place.ringUp(atTill, { burger: 1 });
  await serve(place, sold);
  const reason = 'It has its reason';
  const actions = {
    'order.cancelled': [`${await paid()}/cancel`, { reason }],
    'order.void': [`${await paid()}/edits`, { remove: [{ id: 'l2', quantity: 1 }], reason }],
    'order.undo': [`${await paid()}/payments/undo`, { reason }],
    'order.comp': [`${await paid()}/adjustments`, { kind: 'comp', reason }],
    'order.discount': [`${await paid()}/adjustments`, { kind: 'discount', percentOff: 10, reason }],
    'refund.succeeded': [`/v1/orders/${sold.id}/refunds`, { reason }],
    'shift.paid_out': [`${shift}/movements`, { kind: 'paid_out', amount: 100, reason }],
    'shift.no_sale': [`${shift}/movements`, { kind: 'no_sale', reason }],
    'order.override': [`${place.path}/orders`, purchase({ burger: 20 }, { override: { reason } })],
  };

  for (const [action, [path, body]] of Object.entries(actions)) {
    const key = randomUUID();
    for (const pin of [undefined, cashier.pin])
      expect([action, await codeOf(send(atTill, path, body, { key, pin }))]).toEqual([
        action,
        '403 approval_needed',
      ]);
    await must(send(atTill, path, body, { key, pin: manager.pin }));
  }

  const audit = await place.list('audit?area=money&limit=200');
  for (const action of Object.keys(actions))
    expect(audit.filter((entry) => entry.action === action)).toMatchObject([
      { byName: 'Cashier', approvedByName: 'Manager', reason },
    ]);
  const byPerson = await place.list(`reports/exceptions?from=${place.today}&to=${place.today}`);
  expect(byPerson.find(({ action }) => action === 'order.comp')).toMatchObject({
    name: 'Cashier',
    count: 1,
    amount: 1350,
  });
});

test("a cashier's ways around the approvals each show under their name", async () => {
  const deliveryZones = [ZONE];
  const { place, atTill } = await staffed({
    approvals: EVERY_APPROVAL,
    tenders: [{ id: 'bank', name: 'Bank' }],
    deliveryZones,
  });
  await must(place.admin.put(`${place.path}/promotions/HALF`, { percentOff: 50 }));
  await place.ringUp(atTill, { burger: 1 }, { promoCode: 'HALF' });
  await place.ringUp(atTill, { double: 1 }, { payments: [{ method: 'external', tender: 'bank' }] });
  // The checkout's answer has the guest's own token, with which a cashier can pose as them.
  const posed = await place.ringUp(atTill, { fries: 1 });
  await must(client(posed.accessToken).post(`/v1/orders/${posed.id}/cancel`, {}));
  await must(send(atTill, `/v1/orders/${posed.id}/payments`, CASH));
  const quoted = await place.ringUp(
    atTill,
    { burger: 1, fries: 1 },
    { payments: [{ ...CASH, later: true }] },
  );
  await must(
    send(atTill, `/v1/orders/${quoted.id}/edits`, { remove: [{ id: 'l1', quantity: 1 }] }),
  );
  const delivery = await place.ringUp(atTill, { fries: 1 }, TO_THE_DOOR);

  expect(
    await codeOf(atTill.post(`/v1/orders/${delivery.id}/delivery/resolve`, { choice: 'refund' })),
  ).toBe('403 approval_needed');
  expect(
    await place.list(`reports/exceptions?from=${place.today}&to=${place.today}`),
  ).toMatchObject([
    { name: 'Cashier', action: 'order.paid_externally', amount: 1400 },
    { name: 'Cashier', action: 'order.removal', amount: 1000 },
    { name: 'Cashier', action: 'order.discount', amount: 500 },
    { name: 'Cashier', action: 'cash.returned', amount: 350 },
  ]);
});

test('an unpaid order that nobody has started is cancelled with no manager, and a released PUT keeps the approvals', async () => {
  const { place, atTill } = await staffed({ approvals: ['void'] });
  await must(place.admin.put(place.path, SETTINGS));
  const [unpaid, paid] = [
    await place.ringUp(atTill, { fries: 1 }, { payments: [{ ...CASH, later: true }] }),
    await place.ringUp(atTill, { fries: 1 }),
  ];

  expect((await atTill.post(`/v1/orders/${unpaid.id}/cancel`, {})).status).toBe(200);
  expect(await codeOf(atTill.post(`/v1/orders/${paid.id}/cancel`, {}))).toBe('403 approval_needed');
  expect(await codeOf(send(atTill, `/v1/orders/${paid.id}/refunds`, {}))).toBe('403 forbidden');
});
