import { dishKey } from '../../domain/menu/dish-key.js';
import { readPriceList } from '../../importers/price-list.js';
import { csv, refusal, xlsx } from './files.js';

const read = (bytes: Uint8Array) => readPriceList(bytes, { currency: 'GBP' });
const dishes = [
  { name: 'Leek soup', price: 435 },
  { name: 'Tea', price: 200 },
];

test('a dish that is listed twice at one price counts once', async () => {
  expect(await read(csv('Dish,Price', 'Leek soup,£4.35', 'Tea,2', 'LEEK  SOUP,4.35'))).toEqual({
    dishes,
  });
});

test("a workbook's price sheets are joined, and its other sheets ignored", async () => {
  const bytes = xlsx({
    Help: [['Fill in the next sheets']],
    Food: [
      ['Dish', 'Price'],
      ['Leek soup', { raw: '4.3499999999999996' }],
    ],
    Drinks: [
      ['Price', 'Item'],
      [2, 'Tea'],
    ],
  });
  expect(await read(bytes)).toEqual({ dishes });
});

test.each([
  ['tea,3', /^Row 3: "tea" has another price in row 2/],
  ['Soup,market price', /^Row 3: the amount "market price"/],
  ['Soup', /^Row 3: the amount is missing/],
  [',4', /^Row 3: the dish name is missing/],
  ['#REF!,4', /^Row 3: .*formula/],
  ['Soup,4,35', /^Row 3: "35" lies beyond the last heading/],
  [`${'a'.repeat(201)},4`, /^Row 3: .*limit of 200 characters/],
])('the row %s refuses the file', async (row, detail) => {
  expect(await read(csv('Dish,Price', 'Tea,2', row))).toEqual(refusal(detail));
});

test("a refusal names a workbook's sheet", async () => {
  const bytes = xlsx({ Food: [['Dish', 'Price'], [], ['Soup', -4]] });
  expect(await read(bytes)).toEqual(refusal(/^Row 3 of sheet "Food": .*negative/));
});

test.each([
  ['Price (USD)', /not in GBP/],
  ['Price (pence)', /minor units/],
])('the heading %s is not ignored', async (heading, detail) => {
  expect(await read(csv(`Dish,${heading}`, 'Tea,200'))).toEqual(refusal(detail));
});

test('more dishes than a location holds are refused', async () => {
  const rows = Array.from({ length: 5001 }, (_, index) => `Dish ${index},1`);
  expect(await read(csv('Dish,Price', ...rows))).toEqual(refusal(/5,000 dishes/, 'too_large'));
});

test('an unknown currency is refused', async () => {
  expect(await readPriceList(csv(), { currency: 'pounds' })).toEqual(refusal(/currency code/));
});

test('names match whatever their case and spacing, but not their spelling', () => {
  expect(dishKey(' Chef’s  PIE (large)')).toBe(dishKey("chef's pie(Large)"));
  expect(dishKey('Pâté')).not.toBe(dishKey('Pâte'));
});
