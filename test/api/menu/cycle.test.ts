import { cafeteria, inDays } from '../../support/cafeteria.js';
import { must } from '../../support/http.js';
import { card } from '../../support/restaurant.js';
import { codeOf, send } from '../../support/till.js';

const at = (days) => ({ scheduledFor: `${inDays(days)}T12:00:00Z` });
const THREE = [{ item: 'burger', quantity: 3 }];

async function withCycle(settings = {}) {
  const place = await cafeteria(settings);
  const cycle = { startsOn: inDays(0), days: [['burger'], ['double']], portions: [THREE] };
  await must(
    place.admin.put(`${place.path}/menu/cycle`, {
      ...cycle,
      exceptions: [{ day: inDays(3), items: [] }],
    }),
  );
  const served = async (days) =>
    (await must(place.guest.get(`${place.path}/menu?day=${inDays(days)}`))).items.filter(
      ({ isInCycle }) => isInCycle,
    );
  return { ...place, served };
}

test('a dish of the cycle is served on its days only, and an exception takes a day’s place', async () => {
  const place = await withCycle();
  const menus = await Promise.all([0, 1, 2, 3].map(place.served));
  expect(menus.map((dishes) => dishes.map(({ id }) => id))).toEqual([
    ['burger'],
    ['double'],
    ['burger'],
    [],
  ]);
  expect(await codeOf(place.checkOut({ double: 1 }))).toBe('409 closed');
  expect(await codeOf(place.admin.delete(`${place.path}/portions/burger`))).toBe('409 conflict');
  expect(await place.place({ double: 1, fries: 1 }, at(1))).toMatchObject({ day: inDays(1) });
  expect(
    await codeOf(
      place.admin.put(`${place.path}/menu/cycle`, { startsOn: inDays(0), days: [['pie']] }),
    ),
  ).toBe('400 invalid_request');
});

test.each([0, 2])(
  'planned portions %i days ahead are sold once, and come back with a cancellation',
  async (days) => {
    const place = await withCycle();
    const answers = await Promise.all(
      Array.from({ length: 6 }, () => place.checkOut({ burger: 1 }, days ? at(days) : {})),
    );
    expect(answers.map(({ body }) => body.code ?? 'sold').sort()).toEqual([
      ...Array(3).fill('sold'),
      ...Array(3).fill('sold_out'),
    ]);
    expect(await place.served(days)).toMatchObject([{ available: false, portionsLeft: 0 }]);

    const { body: order } = answers.find(({ status }) => status === 201);
    await must(place.admin.post(`/v1/orders/${order.id}/cancel`, {}));
    await place.settled(order);
    expect(await place.served(days)).toMatchObject([{ available: true, portionsLeft: 1 }]);
    const { dishes, ingredients } = await must(
      place.admin.get(`${place.path}/production?day=${inDays(days)}`),
    );
    expect(dishes).toMatchObject([{ id: 'burger', booked: 2, expected: 1, toMake: 3 }]);
    expect(ingredients).toMatchObject([{ id: 'patty', quantity: 3 }]);
  },
);

test('beyond six days a card is charged at once, and a cancellation refunds it', async () => {
  expect(await codeOf((await cafeteria()).checkOut({ fries: 1 }, at(10)))).toBe(
    '400 invalid_request',
  );
  const hours = [
    { days: ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'], from: '11:00', to: '14:00' },
  ];
  const place = await cafeteria({ preOrderDays: 21, hours });
  expect(await place.list(`slots?day=${inDays(20)}`)).toHaveLength(12);
  const order = await place.place({ fries: 1 }, at(20));
  await place.becomes(order, { payment: { captured: 350 } });
  const edit = { add: [{ item: 'soup', quantity: 1 }], payments: [card('sandbox_ok')] };
  await must(send(place.admin, `/v1/orders/${order.id}/edits`, edit));
  await place.becomes(order, { payment: { captured: 750 } });
  await must(place.admin.post(`/v1/orders/${order.id}/cancel`, {}));
  expect(await place.settled(order)).toMatchObject({ payment: { captured: 750, refunded: 750 } });
  expect(await place.balances()).toEqual({});
});

test('a scale’s label gives a dish and its weight, which decides the price and the stock', async () => {
  const place = await cafeteria();
  const salad = { name: 'Salad', price: 1790, recipe: [{ ingredient: 'patty', quantity: 8 }] };
  await must(place.admin.put(`${place.path}/menu/items/salad`, salad));
  const line = await must(place.guest.get(`${place.path}/menu/barcodes/2100012002509`));
  expect(line).toEqual({ item: 'salad', grams: 250 });

  const order = await place.ringUp(place.admin, [{ ...line, quantity: 1 }]);
  expect(order.lines).toMatchObject([{ unitPrice: 448, grams: 250, variantName: '250 g' }]);
  await place.settled(order);
  expect(await place.stock()).toMatchObject({ onHand: 8 });
  expect(await codeOf(place.checkOut({ salad: 1 }))).toBe('400 invalid_request');
  expect(await codeOf(place.guest.get(`${place.path}/menu/barcodes/2100012002505`))).toBe(
    '404 not_found',
  );
  expect(
    await codeOf(
      place.admin.put(`${place.path}/menu/items/pie`, { ...salad, barcodes: ['0012345678905'] }),
    ),
  ).toBe('400 invalid_request');
});

test('nutrition is summed through batches, where every ingredient has it', async () => {
  const { admin, guest, path } = await cafeteria();
  const put = (end, body) => must(admin.put(`${path}/${end}`, body));
  await put('ingredients/patty', {
    name: 'Patty',
    unit: 'each',
    nutrition: { kcal: 250, fat: 20 },
  });
  await put('ingredients/oil', { name: 'Oil', unit: 'ml', nutrition: { kcal: 800 } });
  await put('ingredients/sauce', {
    name: 'Sauce',
    unit: 'g',
    batch: { yield: 1000, recipe: [{ ingredient: 'oil', quantity: 500 }] },
  });
  await put('menu/items/burger', {
    name: 'Burger',
    price: 1,
    recipe: [
      { ingredient: 'patty', quantity: 1 },
      { ingredient: 'sauce', quantity: 20 },
    ],
  });
  await put('menu/items/fries', { name: 'Fries', price: 1, nutrition: { kcal: 310 } });

  const { items } = await must(guest.get(`${path}/menu`));
  expect(Object.fromEntries(items.map(({ id, nutrition }) => [id, nutrition]))).toEqual({
    burger: { kcal: 330 },
    double: { kcal: 500, fat: 40 },
    fries: { kcal: 310 },
  });
});
