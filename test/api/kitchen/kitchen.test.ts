import { client, must } from '../../support/http.js';
import { standInPrinter } from '../../support/printer.js';
import { restaurant } from '../../support/restaurant.js';
import { sharedDatabase } from '../../support/servers/servers.js';
import { connect } from '../../support/socket.js';

const database = sharedDatabase();

test('the kitchen refuses an order: nothing is kept, and only what was started is waste', async () => {
  const grill = await restaurant();
  const order = await grill.place({ burger: 1, double: 1 });
  const tablet = await grill.tablet();

  await tablet.signal(order, 'start', { lineId: 'l1' });
  await tablet.signal(order, 'refuse');

  expect(await grill.settled(order)).toMatchObject({
    status: 'CANCELLED',
    payment: { held: 0, captured: 0 },
  });
  expect(await grill.stock()).toMatchObject({ onHand: 9, reserved: 0, wasted: 1 });
  expect(await grill.problems()).toEqual([]);
});

test('food cooked for an order that was cancelled meanwhile is wasted in one tap, once', async () => {
  const grill = await restaurant();
  const order = await grill.place({ burger: 1, double: 1 });
  const [cook, tablet] = [await grill.as('kitchen'), await grill.tablet()];
  const waste = (ticket = 't1') => cook.post(`/v1/orders/${order.id}/tickets/${ticket}/waste`);
  await tablet.signal(order, 'start', { lineId: 'l1' });
  expect([(await waste()).status, (await waste('t9')).status]).toEqual([409, 404]);

  await must(grill.admin.post(`/v1/orders/${order.id}/cancel`));
  expect(await tablet.signal(order, 'ready')).toMatchObject({ code: 'too_late' });
  await Promise.all([must(waste()), must(waste()), must(waste())]);

  expect(await grill.stock()).toMatchObject({ onHand: 7, reserved: 0, wasted: 3 });
  await grill.settled(order);
  expect(await grill.problems()).toEqual([]);
});

test('flags are for staff to see, and for open orders', async () => {
  const grill = await restaurant();
  const order = await grill.place({ burger: 1 });
  const flag = (flags) => grill.admin.post(`/v1/orders/${order.id}/flags`, flags);

  await must(flag({ isVip: true }));
  expect(await must(flag({ isExpedited: true }))).toMatchObject({ isVip: true, isExpedited: true });
  expect(await must(flag({ isVip: false }))).toMatchObject({ isVip: false, isExpedited: true });
  expect(await must(client(order.accessToken).get(`/v1/orders/${order.id}`))).not.toHaveProperty(
    'isVip',
  );
  await must(grill.admin.post(`/v1/orders/${order.id}/cancel`));
  expect((await flag({ isVip: true })).body.code).toBe('too_late');
});

test("the station report counts bumped tickets against each one's estimate", async () => {
  const dishes = {
    burger: { name: 'Burger', price: 1000, station: 'grill', prepSeconds: 3600 },
    water: { name: 'Water', price: 100, station: 'grill', prepSeconds: 0 },
  };
  const grill = await restaurant({ dishes });
  const tablet = await grill.tablet();
  const { day } = await grill.place({ burger: 1 });
  let order;
  for (const item of Object.keys(dishes)) {
    order = await grill.place({ [item]: 1 });
    await tablet.signal(order, 'hand_over');
    await grill.settled(order);
  }

  expect(await grill.list(`reports/stations?from=${day}&to=${order.day}`)).toEqual([
    {
      station: 'grill',
      tickets: 2,
      onTime: 0.5,
      meanSeconds: expect.any(Number),
      p95Seconds: expect.any(Number),
    },
  ]);
});

test('staff see how each printer is, and their reprint is marked', async () => {
  const printer = await standInPrinter();
  const grill = await restaurant({
    stations: [
      { id: 'grill', name: 'Grill', printer: printer.address },
      { id: 'fry', name: 'Fryer' },
    ],
    autoAccept: { printer: true },
  });
  const order = await grill.place([
    { item: 'burger', quantity: 1, modifiers: ['extra-patty'], note: '<b>\n=1+1\x1bp' },
    { item: 'fries', quantity: 1 },
  ]);
  const reprint = (ticket) => grill.admin.post(`/v1/orders/${order.id}/tickets/${ticket}/reprint`);
  await grill.becomes(order, { status: 'ORDER_CONFIRMED' });

  await must(reprint('t1'));

  expect(printer.tickets[0]).toMatch(/1 x Burger\n *\+ Extra patty\nNote: <b> =1\+1 p$/);
  expect(printer.tickets[1]).toMatch(/^REPRINT - DO NOT COOK TWICE\n#1 Grill[^]*1 x Burger/);
  expect(printer.strangeCodes).toEqual([]);
  expect(await grill.list('printers')).toEqual([{ station: 'grill', fault: null }]);
  printer.trouble = 'paper';
  expect(await grill.list('printers')).toEqual([
    { station: 'grill', fault: 'The printer is out of paper.' },
  ]);
  expect((await reprint('t1')).body).toMatchObject({
    status: 409,
    detail: 'The printer is out of paper.',
  });
  expect((await reprint('t2')).body.detail).toBe('This station has no printer.');
});

describe('a tablet', () => {
  const add = (grill) => must(grill.admin.post(`${grill.path}/devices`, { name: 'By the grill' }));
  const pair = (grill, code) => grill.guest.post(`${grill.path}/pairings`, { code });

  test('is paired once, cooks at its own location, and is cut off when revoked', async () => {
    const [grill, rival] = [await restaurant(), await restaurant()];
    const { id, code } = await add(grill);
    expect((await pair(rival, code)).status).toBe(400);
    const typed = `${code.slice(0, 3)} ${code.slice(3)}`.toLowerCase();
    const answers = await Promise.all([pair(grill, typed), pair(grill, typed)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 400]);
    const { token } = answers.find(({ status }) => status === 201).body;

    const [order, socket] = [await grill.place({ burger: 1 }), await connect()];
    await socket.subscribe(`kitchen:${grill.id}`, token);
    await socket.signal(order, 'accept');
    expect((await grill.becomes(order, { status: 'ORDER_CONFIRMED' })).history.at(-1).byId).toBe(
      id,
    );
    expect((await client(token).get(`${rival.path}/orders`)).status).toBe(403);
    expect(await grill.list('devices')).toEqual([
      {
        id,
        name: 'By the grill',
        role: 'kitchen',
        pairedAt: expect.any(String),
        seenAt: expect.any(String),
        isOffline: false,
      },
    ]);

    expect((await rival.admin.delete(`${rival.path}/devices/${id}`)).status).toBe(404);
    await must(grill.admin.delete(`${grill.path}/devices/${id}`));
    expect((await client(token).get(`${grill.path}/orders`)).status).toBe(401);
    await socket.next({ type: 'refused', code: 'unauthenticated' });
  });

  test('is not paired by an old code, nor after twenty wrong ones', async () => {
    const grill = await restaurant();
    const [old, fresh] = [await add(grill), await add(grill)];
    await database
      .collection('devices')
      .updateOne({ _id: old.id }, { $set: { 'code.expiresAt': Date.now() - 1 } });

    for (let tries = 0; tries < 20; tries++) expect((await pair(grill, old.code)).status).toBe(400);

    expect((await pair(grill, fresh.code)).status).toBe(429);
  });
});
