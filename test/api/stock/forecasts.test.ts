import { loadDemand } from '../../../application/stock/demand.js';
import { MANAGER, portions } from '../../domain/fixtures.js';
import { serve } from '../../support/account.js';
import { daysAgo, everyDay, importRows } from '../../support/history.js';
import { must } from '../../support/http.js';
import { restaurant } from '../../support/restaurant.js';
import { openStore, sharedDatabase } from '../../support/servers/servers.js';

const database = sharedDatabase();
let store;
beforeAll(async () => (store = await openStore()));
afterAll(() => store.db.close());

const read = (grill, what) => must(grill.admin.get(`${grill.path}/${what}`));
const expectedOf = ({ items }) =>
  Object.fromEntries(items.map(({ id, days }) => [id, days[0].expected]));

/** It has sold 20 plates of pasta a day, each with 150 ml of a sauce that is made by the litre. */
async function trattoria(settings = {}) {
  const grill = await restaurant(settings);
  await must(grill.admin.put(`${grill.path}/ingredients/tomato`, { name: 'Tomato', unit: 'g' }));
  const batch = { yield: 1000, recipe: portions({ tomato: 1200 }) };
  await store.ingredients.describe(
    grill.id,
    { id: 'sauce', name: 'Sauce', unit: 'ml', batch },
    MANAGER,
  );
  await must(
    grill.admin.post(`${grill.path}/ingredients/sauce/movements`, {
      kind: 'count',
      quantity: 3500,
    }),
  );
  const pasta = { name: 'Pasta', price: 900, recipe: portions({ sauce: 150 }) };
  await must(grill.admin.put(`${grill.path}/menu/items/pasta`, pasta));
  await importRows(grill, everyDay(35, { Pasta: 20, Fries: 4 }));
  return grill;
}

test('a location without sales says so, and forecasts nothing', async () => {
  const grill = await restaurant();
  expect(await read(grill, 'forecasts/items')).toEqual({
    basis: { daysOfHistory: 0, lastDay: null, notes: [expect.stringMatching(/no whole day/)] },
    items: [],
    nextCursor: null,
  });
});

test("a location's own completed orders are forecast with their options, but not today's", async () => {
  const grill = await restaurant({ patties: 50 });
  const lines = [
    { item: 'burger', quantity: 3 },
    { item: 'burger', quantity: 2, modifiers: ['extra-patty'] },
  ];
  const [sold, cancelled, todays] = [
    await grill.place(lines),
    await grill.place({ double: 2 }),
    await grill.place({ burger: 9 }),
  ];
  await must(grill.admin.post(`/v1/orders/${cancelled.id}/cancel`));
  await serve(grill, sold, todays);
  await grill.settled(cancelled);
  await database
    .collection('orders')
    .updateMany({ _id: { $in: [sold.id, cancelled.id] } }, { $set: { day: daysAgo(1) } });

  const dishes = await read(grill, 'forecasts/items');
  expect(dishes.basis).toMatchObject({ daysOfHistory: 1, notes: [expect.stringMatching(/rough/)] });
  expect(expectedOf(dishes)).toEqual({ burger: 5 });
  expect(expectedOf(await read(grill, 'forecasts/ingredients'))).toEqual({ patty: 7 });
});

test('imported sales are forecast by day and in pages, with nothing on a holiday', async () => {
  const grill = await trattoria({ holidays: [{ day: daysAgo(-2), hours: [] }] });
  const first = await read(grill, `forecasts/items?from=${daysAgo(-1)}&days=2&limit=1`);
  const second = await read(
    grill,
    `forecasts/items?from=${daysAgo(-1)}&days=2&cursor=${first.nextCursor}`,
  );

  expect(expectedOf(first)).toEqual({ fries: 4 });
  expect(second).toEqual({
    basis: { daysOfHistory: 35, lastDay: daysAgo(1), notes: [] },
    items: [
      {
        id: 'pasta',
        name: 'Pasta',
        days: [
          { day: daysAgo(-1), open: true, expected: 20, likely: 20, low: 14, high: 26 },
          { day: daysAgo(-2), open: false, expected: 0, likely: 0, low: 0, high: 0 },
        ],
      },
    ],
    nextCursor: null,
  });
  expect(expectedOf(await read(grill, 'forecasts/ingredients'))).toEqual({
    sauce: 3000,
    tomato: 3600,
  });
});

test('stock is ordered for what is bought, not for what is prepared', async () => {
  const grill = await trattoria({ holidays: [{ day: daysAgo(-1), hours: [] }] });
  const demand = await loadDemand(store, await store.locations.get(grill.id), daysAgo(0), 2);

  expect(demand.daysOfHistory).toBe(35);
  expect(Object.fromEntries(demand.byIngredient)).toEqual({
    tomato: [
      // Twenty plates by pure chance, of 180 g each, are about 800 g either way.
      { day: daysAgo(0), expected: expect.closeTo(3600), deviation: expect.closeTo(800, -2) },
      { day: daysAgo(-1), expected: 0, deviation: 0 },
    ],
  });
});

test("tomorrow's prep list allows for what today will still use", async () => {
  const grill = await trattoria();
  await grill.place({ pasta: 8 });
  const cook = await grill.as('kitchen');
  const list = (query = '') => must(cook.get(`${grill.path}/prep-list?${query}`));

  expect(await list()).toMatchObject({
    day: daysAgo(-1),
    items: [{ id: 'sauce', needed: 3000, available: 2300, leftOver: 500, yield: 1000, batches: 3 }],
  });
  expect((await list('cover=high')).items).toMatchObject([{ batches: 4 }]);
  expect((await list(`day=${daysAgo(0)}`)).items).toMatchObject([{ needed: 1800, batches: 0 }]);
  expect((await cook.get(`${grill.path}/prep-list?day=${daysAgo(1)}`)).body.field).toBe('day');
});
