import { planStockImport } from '../../../importers/stock/plan-import.js';
import { dish, menuOf } from '../../domain/fixtures.js';
import { csv, xlsx } from '../files.js';

const RULES = {
  entry: (kind, value) => ({ kind, id: value.id, value }),
  ingredient: () => undefined,
};
const MENU = menuOf({ dish: [dish('tarte', 'Tarte fine', 700)] });
const plan = (bytes, options = {}) =>
  planStockImport({ bytes, pantry: new Map(), menu: MENU, currency: 'USD', ...options }, RULES);
const costs = ({ ingredients }) =>
  ingredients.map(({ name, unit, cost }) => `${name} ${cost?.price} for ${cost?.quantity} ${unit}`);
const saying = (words) => expect.stringContaining(words);

test('a cost is for the quantity that was bought, under whatever headings', async () => {
  const planned = await plan(
    csv(
      'Product description,Vendor name,Last invoice cost,Amount purchased,Measured in,Serving size,Minimum to keep',
      'Cumin,Acme,$6.00,250g,grams,2 g,n/a',
      'Cider vinegar,Acme,$4.00,2 L,litres,-,500 ml',
      'Napkins,Acme,$9.00,300,pcs,1,50',
    ),
  );
  expect(costs(planned)).toEqual([
    'Cumin 600 for 250 g',
    'Cider vinegar 400 for 2000 ml',
    'Napkins 900 for 300 each',
  ]);
  expect(planned.ingredients.map(({ lowAt }) => lowAt).slice(1)).toEqual([500, 50]);
  expect(planned.notes.at(-1)).toEqual(saying('not read: "Serving size"'));
});

test.each([
  ['Item,Unit,Pack size,Price,On hand', 'Tomatoes,case,12 x 400 g,9.60,1.5'],
  ['Item,Pack size,Price,On hand', 'Tomatoes,400g×12,9.60,1.5'],
  ['Item,Pack,Size,Case price,Cases in stock', 'Tomatoes,12,400 g,9.60,1.5'],
  ['Item,Unit,Pack size,Price,On hand', 'Tomatoes,kg,12x0.4,9.60,7.2'],
])('%s: %s is 4.8 kg for 9.60', async (...rows) => {
  const planned = await plan(csv(...rows));
  expect([costs(planned), planned.counts]).toEqual([
    ['Tomatoes 960 for 4800 g'],
    [{ ingredient: 'tomatoes', quantity: 7200 }],
  ]);
});

test('local names of units are known, and whose fluid ounce it is is asked once', async () => {
  const file = csv(
    'Insumo,Unidad,Precio',
    'Limón,pzas,1',
    'Tónica,Latas,2',
    'Jarabe,fl. oz,3',
    'Crema,pints,4',
  );
  expect(await plan(file)).toMatchObject({
    ingredients: [{ unit: 'each' }, { unit: 'each' }],
    needsMeasures: true,
    notes: [saying('--measures')],
  });
  expect(costs(await plan(file, { measures: 'uk' })).slice(2)).toEqual([
    'Jarabe 300 for 28 ml',
    'Crema 400 for 568 ml',
  ]);
  expect(costs(await plan(file, { measures: 'us' })).slice(2)).toEqual([
    'Jarabe 300 for 30 ml',
    'Crema 400 for 473 ml',
  ]);
});

test("recipes are known by the menu's dishes in them", async () => {
  const planned = await plan(
    xlsx({
      Fiches: [
        ['Préparation', 'Ingrédient', 'Quantité', 'Unité'],
        ['Tarte fine', 'Pomme', 0.2, 'kg'],
      ],
      Tarifs: [
        ['Ingrédient', 'Unité', 'Prix'],
        ['Pomme', 'kg', 3],
      ],
    }),
  );
  expect([costs(planned), planned.changes[0].value.recipe]).toEqual([
    ['Pomme 300 for 1000 g'],
    [{ ingredient: 'pomme', quantity: 200 }],
  ]);
});

test('a bare quantity is not guessed at, but warned of, and can be chosen', async () => {
  const file = csv('Ingredient,Quantity,Unit,Cost', 'Rice,5,kg,10.00');
  expect((await plan(file)).notes).toEqual([saying('not read: "Quantity"')]);
  expect(costs(await plan(file, { mapping: { pack: 'Quantity' } }))).toEqual([
    'Rice 1000 for 5000 g',
  ]);
});

test('blocks may repeat the headings under their own names', async () => {
  const planned = await plan(
    csv('DAIRY,Unit,Price', 'Butter,kg,8', 'Milk,l,1', 'FISH,Unit,Price', 'Cod,kg,14'),
  );
  expect([costs(planned), planned.skipped]).toEqual([
    ['Butter 800 for 1000 g', 'Milk 100 for 1000 ml', 'Cod 1400 for 1000 g'],
    [],
  ]);
});

test("costs and counts are held against the file's own figures", async () => {
  const notesOn = async (...rows) =>
    (
      await plan(
        csv(
          'Ingredient,Unit,Pack size,Price,Unit cost,On hand,Stock value',
          'Rice,kg,5,10.00,2.00,20,40.00',
          ...rows,
        ),
      )
    ).notes;
  expect(await notesOn('Total,,,,,,40.00')).toEqual([]);
  expect(
    await notesOn('Oil,l,,15.00,3.00,2,6.00', 'Salt,spoon,,1.00,,1,1.00', 'Total,,,,,,47.00'),
  ).toEqual([
    saying('"Unit cost" of "Oil" comes to $15.00, but the file says $3.00'),
    saying('"Stock value" of "Oil" comes to $30.00'),
    saying('is $47.00, but the rows that were read come to $46.00'),
  ]);
});

test.each([
  ['Unit,Pack size,Price,On hand', 'case,24,12.00,2', '1200 for 24 each', 48],
  ['Unit,Pack size,Price,On hand', 'can,24 x 330 ml,12.00,48', '1200 for 7920 ml', 15_840],
  ['Unit,Pack size,Price,Cases in stock', 'kg,25,12.00,3', '1200 for 25000 g', 75_000],
  ['Unit,Pack size,Price,On hand,Size', 'each,30,6.00,90,60 g', '600 for 30 each', 90],
  ['Unit,Price,On hand,Last purchased', 'kg,2.00,1,2024-03-01', '200 for 1000 g', 1000],
  ['Unit,Price per 100g,On hand', 'g,5.00,7', '500 for 100 g', 7],
  ['Unit,Unit cost (kg),On hand', 'g,5.00,7', '500 for 1000 g', 7],
])('%s: %s costs %s, with %d on hand', async (headings, cells, cost, quantity) => {
  const planned = await plan(csv(`Ingredient,${headings}`, `It,${cells}`));
  expect([costs(planned), planned.counts]).toEqual([
    [`It ${cost}`],
    [{ ingredient: 'it', quantity }],
  ]);
});

test('a shelf that repeats is no recipe', async () => {
  const file = csv(
    'Ingredient,Unit,Qty in stock,Price,Storage name',
    'Flour,kg,25,2,Pantry',
    'Rice,kg,5,3,Pantry',
  );
  expect(costs(await plan(file))).toEqual(['Flour 200 for 1000 g', 'Rice 300 for 1000 g']);
});
