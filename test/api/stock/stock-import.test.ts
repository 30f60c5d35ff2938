import { csv, xlsx } from '../../importers/files.js';
import { must } from '../../support/http.js';
import { restaurant } from '../../support/restaurant.js';

const send = (grill, file, { query = '', as = grill.admin } = {}) =>
  as.post(`${grill.path}/stock/import${query}`, file, { 'content-type': 'text/csv' });

const WORKBOOK = xlsx({
  Recipes: [
    ['Dish', 'Option', 'Ingredient', 'Qty', 'Unit'],
    ['Burger', null, 'Patty', 1, null],
    [null, null, 'house sauce', { raw: '2.0000000000000001E-2' }, 'l'],
    [null, 'Extra patty', 'Patty', 2, null],
    ['Fries', null, 'Potatoes', '7 oz', null],
    ['House sauce', null, 'Eggs', 4, 'pcs'],
  ],
  Ingredients: [
    ['Ingredient', 'Unit', 'Pack size', 'Price', 'Allergens', 'On hand', 'Low at', 'Yield'],
    ['Potatoes', 'kg', 25, 18.5, 'none', 40, 10, null],
    ['Eggs', 'dozen', null, 3, 'Egg', 5, null, null],
    ['House sauce', 'litres', null, null, null, 1, null, 0.5],
  ],
});

test('a workbook brings ingredients, opening stock and recipes, and a repeat changes nothing', async () => {
  const grill = await restaurant();
  expect(await must(send(grill, WORKBOOK, { query: '?dryRun' }))).toMatchObject({
    created: 3,
    recipes: 4,
  });
  expect((await send(grill, WORKBOOK, { as: await grill.as('stock') })).status).toBe(403);
  expect(await grill.list('ingredients')).toHaveLength(1);

  expect(await must(send(grill, WORKBOOK))).toEqual({
    created: 3,
    updated: 0,
    unchanged: 0,
    recipes: 4,
    changes: [
      ...['Potatoes', 'Eggs', 'House sauce'].map((name) => ({
        name,
        change: 'created',
        fields: [],
      })),
      ...['Burger', 'Fries'].map((name) => ({ name, change: 'recipe', fields: [] })),
    ],
    skipped: [],
    notes: [],
  });
  await must(
    grill.admin.post(`${grill.path}/ingredients/potatoes/movements`, {
      kind: 'waste',
      quantity: 1,
      unit: 'pack',
    }),
  );
  const { version } = await must(grill.guest.get(`${grill.path}/menu`));
  expect(await must(send(grill, WORKBOOK))).toMatchObject({ created: 0, updated: 0, unchanged: 3 });

  expect(await grill.stock('potatoes')).toMatchObject({
    onHand: 15_000,
    lowAt: 10_000,
    cost: { price: 1850, quantity: 25_000 },
    allergens: [],
  });
  expect(await grill.stock('house-sauce')).toMatchObject({
    batch: { yield: 500, recipe: [{ ingredient: 'eggs', quantity: 4 }] },
  });
  expect(await must(grill.admin.get(`${grill.path}/menu/items/burger`))).toMatchObject({
    recipe: [
      { ingredient: 'patty', quantity: 1 },
      { ingredient: 'house-sauce', quantity: 20 },
    ],
    modifierGroups: [{ options: [{ recipe: [{ quantity: 2 }] }] }],
  });
  expect(await must(grill.guest.get(`${grill.path}/menu`))).toMatchObject({
    version,
    items: [{ knownAllergens: ['eggs'] }, {}, {}],
  });
  expect((await grill.list('menu/costs')).at(-1)).toMatchObject({ id: 'fries', cost: 15 });
});

test('a row that cannot be used is named with its cause, and takes its whole recipe with it', async () => {
  const grill = await restaurant();
  const ingredients = csv(
    'Zutat;Einheit;Preis;Bestand;Allergene',
    'Mehl;kg;1,20;2,5;wheat',
    'Milch;pint;1;;',
    'Salz;g;;;salt',
    'Patty;kg;;;',
    'mehl;g;;;',
    'Zucker;g;;;',
  );
  const recipes = csv(
    'Dish,Ingredient,Quantity',
    'Burger,Mehl,50',
    'Burger,Patty,0.5',
    'Pizza,Mehl,200',
    'Fries,Zucker,5E+00',
    'Mehl,Mehl,1',
  );

  expect((await must(send(grill, ingredients))).skipped).toEqual([
    { row: 3, reason: expect.stringContaining('UK pint') },
    { row: 4, reason: expect.stringContaining('"salt" is no allergen') },
    { row: 5, reason: expect.stringContaining('stocked in each') },
    { row: 6, reason: expect.stringContaining('earlier row') },
  ]);
  expect(await must(send(grill, recipes))).toMatchObject({
    recipes: 1,
    notes: [expect.stringContaining('off the menu')],
    skipped: [
      { row: 2, reason: 'row 3 of the same recipe is skipped' },
      { row: 3, reason: expect.stringContaining('whole pieces') },
      { row: 4, reason: expect.stringContaining('neither on the menu') },
      { row: 6, reason: expect.stringContaining('needs a yield') },
    ],
  });
  expect(await grill.stock('mehl')).toMatchObject({
    onHand: 2500,
    cost: { price: 120, quantity: 1000 },
  });
  expect((await send(grill, csv('a,b', '1,2'))).body.detail).toContain('Ingredient and Unit');
});
