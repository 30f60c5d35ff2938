import { DAY, iso, MINUTE } from '../../../domain/time.js';
import { keyed } from '../../support/buying.js';
import { client, must } from '../../support/http.js';
import { card, purchase, restaurant, SETTINGS } from '../../support/restaurant.js';
import { eventually } from '../../support/wait.js';

const CASH = { payments: [{ method: 'cash' }] };
const WITH_BANK = { payments: [card('sandbox_3ds')] };
const DECLINED = { payments: [card('sandbox_declined')] };
const LIMITED = { status: 409, body: { code: 'guest_limit' } };

const atCounter = async (grill, dishes, more = {}) =>
  (await grill.as('counter')).post(`${grill.path}/orders`, purchase(dishes, more), keyed());

test("a guest's order, and its edits, keep to the most items; the counter's need not", async () => {
  const grill = await restaurant({ guestLimits: { maxItems: 5 } });
  await must(grill.admin.put(grill.path, SETTINGS));

  expect(await grill.checkOut({ burger: 3, fries: 3 })).toMatchObject(LIMITED);
  const order = await grill.place({ fries: 5 });
  const more = { add: [{ item: 'fries', quantity: 1 }], payments: [card('sandbox_ok')] };
  expect(
    await client(order.accessToken).post(`/v1/orders/${order.id}/edits`, more, keyed()),
  ).toMatchObject(LIMITED);
  expect((await atCounter(grill, { fries: 50 })).status).toBe(201);
  expect(await grill.stock()).toMatchObject({ reserved: 0 });
});

test('of eight unpaid orders at once a stranger gets two, and another after cancelling one', async () => {
  const grill = await restaurant({ guestsMayPayCash: true, guestLimits: { maxUnpaidOrders: 2 } });
  for (let paid = 0; paid < 3; paid++) await grill.place({ fries: 1 });
  const tomorrow = { ...CASH, scheduledFor: iso(Date.now() + DAY) };

  const answers = await Promise.all(
    Array.from({ length: 8 }, () => grill.checkOut({ burger: 1 }, tomorrow)),
  );

  answers.sort((a, b) => a.status - b.status);
  expect(answers).toMatchObject([{ status: 201 }, { status: 201 }, ...Array(6).fill(LIMITED)]);
  expect(await grill.checkOut({ burger: 1 }, WITH_BANK)).toMatchObject(LIMITED);
  expect(await grill.list('orders')).toHaveLength(5);
  expect((await atCounter(grill, { fries: 1 }, CASH)).status).toBe(201);
  await must(grill.admin.post(`/v1/orders/${answers[0].body.id}/cancel`));
  await grill.settled(answers[0].body);
  expect((await grill.checkOut({ burger: 1 }, CASH)).status).toBe(201);
});

test("a large checkout that waits for its guest's bank does not move the promise to others", async () => {
  const grill = await restaurant({
    patties: 500,
    stations: [
      { id: 'grill', name: 'Grill', capacity: 8 },
      { id: 'fry', name: 'Fryer' },
    ],
  });
  expect((await grill.checkOut({ burger: 99, double: 99 }, WITH_BANK)).status).toBe(202);
  // The answer can come before the order is stored, and only stored orders are in the queue.
  await eventually(async () =>
    expect(await grill.list('orders')).toMatchObject([{ status: 'PAYMENT_PENDING' }]),
  );

  const { firstPromisedAt, createdAt } = await grill.place({ burger: 1 });

  expect(Date.parse(firstPromisedAt) - Date.parse(createdAt)).toBe(5 * MINUTE);
});

test('declined cards from one address are slowed after about ten, with one case that is closed once', async () => {
  const grill = await restaurant();
  const statuses = [];
  for (let tries = 0; tries < 20; tries++)
    statuses.push((await grill.checkOut({ fries: 1 }, DECLINED)).status);

  expect(statuses).toEqual([...Array(12).fill(402), ...Array(8).fill(429)]);
  expect((await atCounter(grill, { fries: 1 })).status).toBe(201);
  const cases = await grill.list('cases');
  expect(cases).toMatchObject([{ kind: 'card_testing' }]);

  const resolve = (who, resolution) =>
    must(who.post(`${grill.path}/cases/${cases[0].id}/resolve`, { resolution }));
  await resolve(await grill.as('manager'), 'Told the provider');
  expect(await resolve(grill.admin, 'Nothing to do')).toMatchObject({
    resolution: 'Told the provider',
    resolvedBy: { role: 'manager' },
  });
});

test('a cafeteria, whose good cards share an address with some declined ones, is not slowed', async () => {
  const grill = await restaurant();
  for (let guest = 0; guest < 14; guest++) {
    expect((await grill.checkOut({ fries: 1 }, DECLINED)).status).toBe(402);
    await grill.place({ fries: 1 });
  }
  expect(await grill.list('cases')).toEqual([]);
});
