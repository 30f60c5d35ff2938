import { isRefused } from '../../../domain/refusal.js';
import { DISH_NAME, PRICE } from '../../../importers/columns.js';
import { readTables } from '../../../importers/table/read-tables.js';
import { csv, refusal } from '../files.js';

const COLUMNS = { name: DISH_NAME, price: PRICE };

async function read(bytes: Uint8Array, mapping?: Record<string, string>) {
  const tables = await readTables(bytes, COLUMNS, { mapping });
  if (isRefused(tables)) return tables;
  const [table] = tables;
  return table.rows.map((row) => [table.text(row, 'name'), table.text(row, 'price')]);
}

test.each([
  'ITEM_NAME,unitPrice',
  'Nombre del artículo,Precio [Centro]',
  'produto,preco R$',
  'Nom de l’article,Prix (€)',
  'Gericht:,Preis EUR',
  'Piatto,Prezzo*',
])('the headings %s are understood', async (header) => {
  expect(await read(csv(header, 'Soup,4'))).toEqual([['Soup', '4']]);
});

test('titles, blank columns, repeated headers and a footer are passed over', async () => {
  const bytes = csv(
    'Prices, spring, 2024',
    'Mill Lane, Leeds',
    ';Price;;Dish',
    ';4,50;;Soup',
    ';PRICE;;DISH',
    ';2,00;;Tea',
    'Total;6,50',
    'Printed by: Ana',
  );
  expect(await read(bytes)).toEqual([
    ['Soup', '4,50'],
    ['Tea', '2,00'],
  ]);
});

test('a precise heading wins over a vague one', async () => {
  expect(await read(csv('Name,Item,Amount,Price', 'Ana,Soup,8,4'))).toEqual([['Soup', '4']]);
});

test('two equally good headings are reported, and a mapping settles them', async () => {
  const bytes = csv('Dish,Price (small),Price (large)', 'Soup,4,6');
  expect(await read(bytes)).toEqual(
    refusal(/^Row 1: both "Price \(small\)" and "Price \(large\)"/),
  );
  expect(await read(bytes, { price: 'price (large)' })).toEqual([['Soup', '6']]);
});

test('a mapping names columns in any language', async () => {
  expect(await read(csv('Danie;Cena', 'Żurek;12'), { name: 'Danie', price: 'Cena' })).toEqual([
    ['Żurek', '12'],
  ]);
});

test('a missing column is named, at the row that came nearest', async () => {
  expect(await read(csv('Menu', 'Dish,Weight', 'Soup,4'))).toEqual(refusal(/^Row 2: .* the price/));
});

test('a header alone is refused', async () => {
  expect(await read(csv('Dish,Price'))).toEqual(refusal(/no rows/));
});
