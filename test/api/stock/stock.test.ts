import { randomUUID } from 'node:crypto';
import { must } from '../../support/http.js';
import { restaurant } from '../../support/restaurant.js';
import { sharedDatabase } from '../../support/servers/servers.js';
import { connect } from '../../support/socket.js';
import { eventually } from '../../support/wait.js';

const db = sharedDatabase();
const newKey = () => ({ 'idempotency-key': randomUUID() });
const put = (grill, id, details) =>
  grill.admin.put(`${grill.path}/ingredients/${id}`, { name: id, ...details });
const post = (grill, path, body, key = newKey()) =>
  grill.admin.post(`${grill.path}/ingredients/${path}`, body, key);
const move = (grill, kind, quantity, more = {}) =>
  must(post(grill, 'patty/movements', { kind, quantity, ...more }));
const eventsOf = async (grill, type) =>
  (
    await db
      .collection('outbox')
      .find({ 'envelope.event_type': type, 'envelope.payload.locationId': grill.id })
      .sort({ at: 1 })
      .toArray()
  ).map(({ envelope }) => envelope.payload);

async function openMenu(grill) {
  const socket = await connect();
  await socket.subscribe(`menu:${grill.id}`);
  return socket;
}

test('with 3 patties and a double sold, doubles go off and singles stay; a cancellation brings them back', async () => {
  const grill = await restaurant({ patties: 3 });
  const menu = await openMenu(grill);

  const order = await grill.place({ double: 1 });
  await menu.next({ type: 'availability', item: 'double', available: false });
  await menu.next({
    type: 'option_availability',
    item: 'burger',
    option: 'extra-patty',
    available: false,
  });
  expect(
    (await grill.checkOut([{ item: 'burger', quantity: 1, modifiers: ['extra-patty'] }])).body.code,
  ).toBe('sold_out');
  await eventually(async () =>
    expect(await eventsOf(grill, 'menu.availability.changed')).toHaveLength(1),
  );
  await must(grill.admin.post(`/v1/orders/${order.id}/cancel`));

  await menu.next({ type: 'availability', item: 'double', available: true });
  expect(
    menu.frames.filter(({ type, item }) => type === 'availability' && item !== 'double'),
  ).toEqual([]);
  await eventually(async () =>
    expect(await eventsOf(grill, 'menu.availability.changed')).toMatchObject([
      { item: 'double', available: false, cause: 'stock' },
      { item: 'double', available: true },
    ]),
  );
});

test('a variant goes off by itself, and comes back with a delivery', async () => {
  const recipe = (quantity) => [{ ingredient: 'patty', quantity }];
  const variants = [
    { id: 's', name: 'Single', price: 900 },
    { id: 't', name: 'Triple', price: 1500, recipe: recipe(3) },
  ];
  const grill = await restaurant({
    patties: 3,
    dishes: { burger: { name: 'Burger', price: 900, recipe: recipe(1), variants } },
  });
  const menu = await openMenu(grill);

  await move(grill, 'waste', 1);
  await menu.next({ type: 'variant_availability', item: 'burger', variant: 't', available: false });
  expect((await grill.checkOut([{ item: 'burger', quantity: 1, variant: 't' }])).body.code).toBe(
    'sold_out',
  );
  await move(grill, 'delivery', 1);
  await menu.next({ type: 'variant_availability', variant: 't', available: true });
});

test('"only 3 left today" needs no recipe, holds against a rush, and is no ingredient', async () => {
  const grill = await restaurant();
  const [menu, cook] = [await openMenu(grill), await grill.as('kitchen')];
  await must(cook.put(`${grill.path}/portions/fries`, { left: 3 }));
  await menu.next({ type: 'portions', item: 'fries', left: 3 });

  const answers = await Promise.all(Array.from({ length: 8 }, () => grill.checkOut({ fries: 1 })));
  const placed = answers.filter(({ status }) => status === 201).map(({ body }) => body);
  expect(placed).toHaveLength(3);
  await menu.next({ type: 'availability', item: 'fries', available: false });
  await must(grill.admin.post(`/v1/orders/${placed[0].id}/cancel`));
  await (await grill.tablet()).signal(placed[1], 'hand_over');
  await Promise.all(placed.slice(0, 2).map(grill.settled));

  expect((await grill.list('menu')).at(-1)).toMatchObject({ available: true, portionsLeft: 1 });
  expect(await grill.list('ingredients')).toMatchObject([{ id: 'patty' }]);
  await must(cook.delete(`${grill.path}/portions/fries`));
  await menu.next({ type: 'portions', item: 'fries', left: null });
  await grill.place({ fries: 20 });
  expect(await grill.problems()).toEqual([]);
});

test('a count that takes away what was reserved asks the latest guest, and a delivery withdraws the question', async () => {
  const grill = await restaurant({ patties: 3 });
  const [first, second] = [
    await grill.place({ burger: 1 }),
    await grill.place({ burger: 2, fries: 1 }),
  ];

  expect(await move(grill, 'count', 2)).toMatchObject({ onHand: 2, reserved: 3, available: -1 });
  await grill.becomes(second, { shortage: { lines: [{ id: 'l1', quantity: 1 }] } });
  expect((await grill.read(first)).shortage).toBeNull();
  await move(grill, 'delivery', 1);

  await grill.becomes(second, { shortage: null, revision: 1 });
});

test('an 86 of a dish on a ticket drops it after the time for an answer, unless the kitchen keeps its orders', async () => {
  const grill = await restaurant({ decideWithinSeconds: 2 });
  const [tablet, order] = [await grill.tablet(), await grill.place({ burger: 1, fries: 1 })];

  await must(grill.admin.put(`${grill.path}/86/items/fries`, { keepOrders: true }));
  await must(grill.admin.put(`${grill.path}/86/items/burger`, {}));
  await grill.becomes(order, {
    revision: 2,
    lines: [{ item: 'fries' }],
    tickets: [{ status: 'cancelled' }, {}],
  });
  await tablet.signal(order, 'hand_over');

  expect(await grill.settled(order)).toMatchObject({ payment: { held: 0, captured: 350 } });
  expect(await grill.stock()).toMatchObject({ onHand: 10, reserved: 0 });
  expect(await grill.problems()).toEqual([]);
});

test('the ledger values deliveries, waste and variance, and a count of the shelf adds what is cooking', async () => {
  const grill = await restaurant({ patties: 0 });
  await must(
    put(grill, 'patty', {
      unit: 'each',
      purchaseUnits: [{ id: 'case', name: 'Case', amount: 2, measure: 'dozen' }],
    }),
  );
  await move(grill, 'delivery', 1.5, { unit: 'case', price: 3600 });
  await move(grill, 'waste', 2, { reason: 'Dropped' });
  const order = await grill.place({ burger: 3 });
  await (await grill.tablet()).signal(order, 'start');
  await grill.becomes(order, { status: 'PREPARING' });

  expect(await move(grill, 'count', 30, { isShelfOnly: true })).toMatchObject({
    onHand: 33,
    reserved: 3,
  });
  expect((await grill.list('movements?kind=count,waste,delivery')).slice(0, 3)).toMatchObject([
    { kind: 'count', counted: 33, change: { onHand: -1 }, value: -100 },
    { kind: 'waste', reason: 'Dropped', value: -200 },
    { kind: 'delivery', change: { onHand: 36 }, value: 3600 },
  ]);
  expect((await grill.list('menu/costs'))[0]).toMatchObject({
    id: 'burger',
    cost: 100,
    margin: 900,
  });
  expect(
    (await post(grill, 'patty/movements', { kind: 'waste', quantity: 1, unit: 'kg' })).body,
  ).toMatchObject({ field: 'unit' });
  expect(
    (await post(grill, 'patty/movements', { kind: 'waste', quantity: 0.5 })).body,
  ).toMatchObject({ field: 'quantity' });
});

test('a batch turns ingredients into a prepared item at their cost, once under one key', async () => {
  const grill = await restaurant();
  const batch = (ingredient) => ({
    unit: 'ml',
    batch: { yield: 800, recipe: [{ ingredient, quantity: 1000 }] },
  });
  await must(put(grill, 'tomato', { unit: 'g' }));
  await must(put(grill, 'sauce', batch('tomato')));
  await must(
    post(grill, 'tomato/movements', { kind: 'delivery', quantity: 2, unit: 'kg', price: 600 }),
  );

  const key = newKey();
  await Promise.all([1, 2, 3].map(() => must(post(grill, 'sauce/batches', { batches: 1.5 }, key))));

  expect([await grill.stock('sauce'), await grill.stock('tomato')]).toMatchObject([
    { onHand: 1200, cost: { price: 450, quantity: 1200 } },
    { onHand: 500 },
  ]);
  expect((await post(grill, 'sauce/batches', {}, key)).status).toBe(422);
  expect((await post(grill, 'sauce/batches', {})).body.detail).toContain('Only 500 g of tomato');
  expect((await put(grill, 'tomato', { ...batch('sauce'), unit: 'g' })).body.detail).toContain(
    'made of itself',
  );
  expect((await grill.admin.delete(`${grill.path}/ingredients/tomato`)).body.detail).toContain(
    'sauce',
  );
  expect(await grill.problems()).toEqual([]);
});

test('a transfer leaves one location and arrives at the other, and never takes what is reserved', async () => {
  const [grill, other] = [await restaurant(), await restaurant()];
  await grill.place({ burger: 4 });
  const [body, key] = [{ to: other.id, quantity: 5 }, newKey()];

  await Promise.all([1, 2].map(() => must(post(grill, 'patty/transfers', body, key))));

  expect((await post(grill, 'patty/transfers', { ...body, quantity: 2 })).status).toBe(409);
  expect(
    (
      await (
        await grill.as('stock')
      ).post(`${grill.path}/ingredients/patty/transfers`, body, newKey())
    ).status,
  ).toBe(403);
  expect([await grill.stock(), await other.stock()]).toMatchObject([
    { onHand: 5, available: 1 },
    { onHand: 15 },
  ]);
  expect((await other.list('movements'))[0]).toMatchObject({
    kind: 'transfer_in',
    otherLocationId: grill.id,
  });
  expect([...(await grill.problems()), ...(await other.problems())]).toEqual([]);
});

test('a transfer keeps its cost, except into another currency', async () => {
  const [grill, ...others] = [
    await restaurant(),
    await restaurant(),
    await restaurant({ currency: 'JPY' }),
  ];
  await must(
    put(grill, 'patty', { name: 'Patty', unit: 'each', cost: { price: 900, quantity: 6 } }),
  );
  for (const { id } of others)
    await must(post(grill, 'patty/transfers', { to: id, quantity: 2 }, newKey()));

  expect([(await others[0].list('movements'))[0].value, (await others[0].stock()).cost]).toEqual([
    300,
    { price: 900, quantity: 6 },
  ]);
  expect((await others[1].stock()).cost).toBeNull();
});

test('whoever manages stock is told that it is low, once however often it falls', async () => {
  const grill = await restaurant();
  const person = {
    email: `${randomUUID()}@example.com`,
    password: 'a long password',
    name: 'Stores',
    role: 'stock',
    locations: [grill.id],
  };
  const { id } = await must(grill.admin.post('/v1/staff', person));
  await must(put(grill, 'patty', { name: 'Patty', unit: 'each', lowAt: 5 }));

  await Promise.all([3, 3, 1].map((quantity) => move(grill, 'waste', quantity)));
  await eventually(async () =>
    expect(await grill.list('notifications')).toMatchObject([
      { subject: expect.stringContaining('Patty is running low'), staffId: id },
    ]),
  );
  await move(grill, 'delivery', 20);
  await move(grill, 'count', 0);

  expect(await eventsOf(grill, 'stock.low')).toHaveLength(1);
});
