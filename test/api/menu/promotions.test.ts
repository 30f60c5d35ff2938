import { Redis } from 'ioredis';
import { Keyring } from '../../../platform/keyring.js';
import { Carts } from '../../../store/orders/carts.js';
import { must } from '../../support/http.js';
import { card, restaurant } from '../../support/restaurant.js';
import { sharedDatabase } from '../../support/servers/servers.js';
import { eventually } from '../../support/wait.js';

const db = sharedDatabase();

async function withCode(terms, settings?) {
  const grill = await restaurant(settings);
  await must(grill.admin.put(`${grill.path}/promotions/hello`, terms));
  return {
    ...grill,
    uses: async () => (await must(grill.admin.get(`${grill.path}/promotions/HELLO`))).uses,
  };
}

test('of five checkouts at once with a one-use code, one gets it and none is charged more', async () => {
  const grill = await withCode({ percentOff: 50, maxUses: 1 });

  const answers = await Promise.all(
    Array.from({ length: 5 }, () => grill.checkOut({ burger: 1 }, { promoCode: 'Hello' })),
  );

  expect(answers.map(({ body }) => body.code ?? body.payment.held).sort()).toEqual([
    500,
    ...Array(4).fill('promo_unavailable'),
  ]);
  expect(await db.collection('sandbox_payments').countDocuments({ locationId: grill.id })).toBe(1);
  expect(await grill.stock()).toMatchObject({ reserved: 1 });
});

test('a declined card frees the code and keeps the cart, and a placed order ends the cart', async () => {
  const grill = await withCode({ amountOff: 300, maxUses: 1 });
  const basket = { type: 'pickup', lines: [{ item: 'burger', quantity: 1 }], promoCode: 'HELLO' };
  const cart = await must(grill.guest.post(`${grill.path}/carts`, basket));
  const checkOut = (token) =>
    grill.checkOut(basket.lines, { ...basket, cartId: cart.id, payments: [card(token)] });
  const readCart = () => grill.guest.get(`${grill.path}/carts/${cart.id}`);

  expect((await checkOut('sandbox_declined')).status).toBe(402);
  await eventually(async () => expect(await grill.uses()).toBe(0));
  expect((await readCart()).body).toMatchObject({
    status: 'CART_ACTIVE',
    basket,
    totals: { total: 700 },
    refusal: null,
  });

  expect((await checkOut('sandbox_ok')).body).toMatchObject({
    promoCode: 'HELLO',
    totals: { total: 700 },
  });
  expect((await readCart()).status).toBe(404);
});

test('a guest is known again however they spell their address or number', async () => {
  const grill = await withCode({ percentOff: 10, maxUsesPerGuest: 1 });
  const as = (details) =>
    grill.checkOut({ fries: 1 }, { promoCode: 'HELLO', customer: { name: 'A guest', ...details } });
  const { body: first } = await as({ email: 'guest@example.com', phone: '+44 20 7946 0123' });

  const details = [
    {},
    { email: 'Guest+again@example.com' },
    { phone: '020 7946 0123' },
    { email: 'other@example.com' },
  ];
  const answers = [];
  for (const each of details) answers.push((await as(each)).body.detail ?? 'placed');
  expect(answers).toEqual([
    expect.stringContaining('needs your e-mail'),
    ...Array(2).fill('You have already used the code HELLO.'),
    'placed',
  ]);

  await grill.admin.post(`/v1/orders/${first.id}/cancel`);
  await grill.settled(first);
  expect((await as({ email: 'guest@example.com' })).status).toBe(201);
});

test('three lines of 1.05 with 10% off: the quote, the charge and the report agree', async () => {
  const grill = await withCode(
    { percentOff: 10 },
    { dishes: { roll: { name: 'Roll', price: 105 } } },
  );
  const lines = Array(3).fill({ item: 'roll', quantity: 1 });
  const { totals } = await must(
    grill.guest.post(`${grill.path}/quotes`, { type: 'pickup', lines, promoCode: 'HELLO' }),
  );
  const order = await grill.place(lines, { promoCode: 'HELLO' });
  await (await grill.tablet()).signal(order, 'hand_over');
  const { payment, day } = await grill.settled(order);
  const { sales } = await must(
    grill.admin.get(`${grill.path}/reports/sales?from=${day}&to=${day}`),
  );

  expect([totals.total, payment.captured, sales]).toEqual([283, 283, 283]);
  expect(order.lines.map(({ total }) => total)).toEqual([94, 94, 95]);
  expect(await grill.problems()).toEqual([]);
});

test('an order that a code makes free needs no card', async () => {
  const grill = await withCode({ percentOff: 100 });
  expect(await grill.place({ burger: 1 }, { promoCode: 'HELLO', payments: [] })).toMatchObject({
    status: 'ORDER_PLACED',
    totals: { total: 0 },
  });
});

test('a cart whose dish someone else bought says so, and is refused before any charge', async () => {
  const grill = await restaurant({ patties: 2 });
  const basket = {
    type: 'pickup',
    lines: [
      { item: 'burger', quantity: 1 },
      { item: 'fries', quantity: 1 },
    ],
  };
  const { id } = await must(grill.guest.post(`${grill.path}/carts`, basket));
  await grill.place({ double: 1 });
  await must(grill.admin.put(`${grill.path}/menu/items/fries`, { name: 'Fries', price: 400 }));

  const cart = await must(grill.guest.get(`${grill.path}/carts/${id}`));

  expect(cart).toMatchObject({
    changes: [{ kind: 'sold_out' }, { kind: 'price_changed' }],
    totals: { total: 400 },
    refusal: { code: 'sold_out' },
  });
  expect((await grill.checkOut(basket.lines, { cartId: id })).body.code).toBe('sold_out');
  expect(await db.collection('sandbox_payments').countDocuments({ locationId: grill.id })).toBe(1);
  expect(
    await must(
      grill.guest.put(`${grill.path}/carts/${id}`, { ...basket, lines: basket.lines.slice(1) }),
    ),
  ).toMatchObject({ changes: [], refusal: null });
});

test('a cart expires', async () => {
  const redis = new Redis(`${process.env.TEST_REDIS_URL}`);
  const keys = new Keyring({ HOTPASS_SECRET: 'any' });
  const { id } = await new Carts(redis, keys, 60_000).save('here', {});
  const brief = await new Carts(redis, keys, 50).save('here', {});

  await eventually(async () =>
    expect(await new Carts(redis, keys).get('here', brief.id)).toBeNull(),
  );
  expect(await new Carts(redis, keys).get('here', id)).toMatchObject({ id });
  redis.disconnect();
});

test.each([{}, { percentOff: 10, amountOff: 100 }, { percentOff: 101 }])(
  'the promotion %j is refused',
  async (terms) => {
    const grill = await restaurant();
    expect((await grill.admin.put(`${grill.path}/promotions/bad`, terms)).body).toMatchObject({
      status: 400,
      field: 'percentOff',
    });
  },
);
