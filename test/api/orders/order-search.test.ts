import { randomUUID } from 'node:crypto';
import { must } from '../../support/http.js';
import { restaurant } from '../../support/restaurant.js';
import { eventually } from '../../support/wait.js';

const REGULAR = { name: 'Zoë Regular', email: 'regular@example.com', phone: '+44 7700 900123' };

async function withGuests() {
  const grill = await restaurant();
  const orders = [];
  for (const customer of [
    REGULAR,
    { name: 'Zoe Other' },
    { ...REGULAR, email: 'Regular+lunch@example.com' },
  ])
    orders.push(await grill.place({ burger: 1 }, { customer, note: 'Ring twice' }));
  const find = async (q, more = '') =>
    (await grill.list(`orders?q=${encodeURIComponent(q)}${more}`)).map(({ number }) => number);
  return { grill, orders, find };
}

test('orders are found by number and by guest, at their own location only', async () => {
  const [{ grill, find }] = [await withGuests(), await withGuests()];

  const found = {};
  for (const q of [
    '#2',
    'REGULAR@example.com',
    '07700 900123',
    'zoe',
    'regular zoë',
    'zo',
    '.*',
    '{"$ne":1}',
  ])
    found[q] = await find(q);

  expect(found).toEqual({
    '#2': [2],
    'REGULAR@example.com': [3, 1],
    '07700 900123': [3, 1],
    zoe: [3, 2, 1],
    'regular zoë': [3, 1],
    zo: [],
    '.*': [],
    '{"$ne":1}': [],
  });
  expect(await find('zoe', '&type=delivery')).toEqual([]);
  expect((await (await grill.as('kitchen')).get(`${grill.path}/orders?q=zoe`)).status).toBe(403);
});

test('a guest is corrected, and erased from all of their orders once those are closed', async () => {
  const { grill, orders, find } = await withGuests();
  const details = (order) => `/v1/orders/${order.id}/customer`;
  await must(grill.admin.put(details(orders[1]), { name: 'Corrected' }));
  expect(await grill.list('guests')).toMatchObject([
    { name: 'Zoë Regular', orders: 2 },
    { name: 'Corrected', orders: 1 },
  ]);

  await must(grill.admin.post(`/v1/orders/${orders[2].id}/cancel`, {}));
  expect((await grill.admin.delete(details(orders[2]))).body.detail).toMatch(/open order/);
  await must(grill.admin.post(`/v1/orders/${orders[0].id}/cancel`, {}));
  await must(grill.admin.delete(details(orders[2])));

  expect([await find('zoe'), await find('corrected')]).toEqual([[], [2]]);
  expect((await grill.list('orders')).map(({ note }) => note)).toEqual([
    undefined,
    'Ring twice',
    undefined,
  ]);
});

test('one timeline tells of status, money, stock and notifications', async () => {
  const grill = await restaurant();
  const order = await grill.place({ burger: 2 });
  await (await grill.tablet()).signal(order, 'hand_over');
  await grill.settled(order);
  await must(
    grill.admin.post(
      `/v1/orders/${order.id}/refunds`,
      { amount: 500 },
      { 'idempotency-key': randomUUID() },
    ),
  );

  await eventually(async () => {
    const { items, workflowUrl } = await must(grill.admin.get(`/v1/orders/${order.id}/timeline`));
    const told = (wanted) =>
      items.filter(({ strand }) => strand === wanted).map(({ what }) => what);
    expect(told('money')).toEqual([
      'Held on a card: $20.00',
      'Charged to a card: $20.00',
      'Refund asked for: $5.00',
      'Refunded: $5.00',
    ]);
    expect(told('stock')).toEqual(['Reserved: Patty, 2', 'Used: Patty, 2']);
    expect(told('notification').at(-1)).toMatch(/A refund for order 1.*not sent/);
    expect(told('status').length).toBe((await grill.read(order)).history.length);
    expect(workflowUrl).toMatch(`/workflows/order-${order.id}`);
  });
  const page = (query) => must(grill.admin.get(`/v1/orders/${order.id}/timeline?${query}`));
  const [two, first] = [await page('limit=2'), await page('limit=1')];
  const second = await page(`limit=1&cursor=${first.nextCursor}`);
  expect([first.items, second.items]).toEqual(two.items.map((item) => [item]));
});
