import { csv, xlsx } from '../files.js';
import { imported, saying } from './importing.js';

test('Square: a row for each variation, each with a token of its own', async () => {
  const { lines, dishes, skipped } = await imported(
    csv(
      'Token,Item Name,Variation Name,Description,Categories,Reporting Category,Price,Online Sale Price,Archived,Option Value 1',
      'T1,Flapjack,Regular,Oats,"Bakes, Snacks",Snacks,2.50,2.00,N,',
      'T2,Tote bag,Regular,,,,9.00,,N,',
      'T3,Cocoa,Mug,Rich,"Drinks, Winter",,3.00,,N,Mug',
      'T4,Cocoa,Flask,,"Drinks, Winter",,variable,,N,Flask',
      'T5,Cocoa,Thimble,,"Drinks, Winter",,1.00,,N,Thimble',
      'T6,Eggnog,Regular,,Drinks,Drinks,4.00,,Y,',
    ),
  );

  expect(lines).toEqual([
    'Snacks: Flapjack 250',
    'Drinks: Cocoa Mug 300, Thimble 100',
    'Tote bag 900',
  ]);
  expect(dishes[1]).toMatchObject({ price: 100, description: 'Rich', externalId: 'T3' });
  expect(skipped).toEqual({ 5: saying('"variable"'), 7: 'it is archived' });
});

test('Toast: modifiers among the items, and two items of one name', async () => {
  const { lines, dishes, skipped } = await imported(
    csv(
      'Item ID,GUID,Name,Base Price,Archived,Modifier',
      '1.7E+18,a-1,Wrap,8.00,No,No',
      '1.7E+18,a-2,No onion,0.00,No,Yes',
      '1.7E+18,a-3,Wrap,9.00,No,No',
    ),
  );

  expect(lines).toEqual(['Wrap 800', 'Wrap 900']);
  expect(dishes.map(({ externalId }) => externalId)).toEqual(['a-1', 'a-3']);
  expect(skipped).toEqual({ 3: saying('is a modifier') });
});

test('Loyverse: Spanish headings, a price for the store, and variants without a name', async () => {
  const { lines, dishes, skipped } = await imported(
    csv(
      'Handle,REF,Nombre,Categoria,Descripción,Vendido por peso,Opción 1 valor,Opción 2 valor,Coste,Disponibles para la venta [Sol],Precio [Sol]',
      'arepa,1,Arepa,Platos,<p>Con ma&iacute;z</p>,N,Sencilla,Queso,900,Y,3000',
      'arepa,2,,,,,Doble,Queso,900,Y,5000',
      'arepa,3,,,,,Triple,Queso,900,N,7000',
      'queso,4,Queso,Platos,,Y,,,0,Y,20000',
      'tinto,5,Tinto,,,N,,,0,N,1500',
    ),
    { currency: 'CLP' },
  );

  expect(lines).toEqual(['Platos: Arepa Sencilla / Queso 3000, Doble / Queso 5000', 'Tinto 1500']);
  expect(dishes).toMatchObject([{ description: 'Con maíz', hidden: false }, { hidden: true }]);
  expect(skipped).toEqual({ 4: saying('not for sale'), 5: saying('by weight') });
});

test('Shopify: HTML, rows for pictures, and drafts with all their variants', async () => {
  const { lines, dishes, skipped } = await imported(
    csv(
      'Handle,Title,Body (HTML),Product Category,Type,Published,Option1 Value,Variant Price,Variant Compare At Price,Image Src,Status',
      'dal,Dal,"<h2>Mild</h2><p>Lentils &amp; <a href=""/r"">rice</a></p><script>x()</script>",Uncategorized,Mains,true,Default Title,7.00,9.00,a.png,active',
      'dal,,,,,,,,,b.png,',
      'lassi,Lassi,,,Drinks,false,Mango,3.00,,,draft',
      'lassi,,,,,,Salt,3.00,,,',
    ),
  );

  expect(lines).toEqual(['Mains: Dal 700']);
  expect(dishes[0].description).toBe('Mild\nLentils & rice');
  expect(skipped).toEqual({ 3: saying('picture'), 4: saying('draft'), 5: saying('draft') });
});

test('Clover: shared modifier groups with their limits, and an order of its own', async () => {
  const { lines, dishes, menu, skipped, notes } = await imported(
    xlsx({
      Instructions: [
        ['Term', 'Description'],
        ['Price', 'What you charge'],
      ],
      Items: [
        ['Clover ID', 'Name', 'Price', 'Price Type', 'Hidden?', 'Modifier Groups', 'Categories'],
        ['C1', 'Voucher', null, 'Variable', 'No'],
        ['C2', 'Scone', 2, 'Fixed', 'Yes', 'Spreads', 'Bakes'],
        ['C3', 'Cortado', 3.1, 'Fixed', 'No', 'Milk', 'Coffee'],
        [null, null, null, null, null, 'Extras: any'],
      ],
      'Modifier Groups': [
        ['Modifier Group Name', 'Modifier', 'Price', 'Required Quantity', 'Max Quantity'],
        ['Milk', 'Whole', 0, 1, 1],
        [null, 'Soy', 0.4],
        ['Extras: any', 'Soy', 1],
        [null, 'Shot', 0.9],
      ],
      Categories: [
        ['Category Name', 'Item Sort Order'],
        ['Coffee', 'Cortado'],
        ['Bakes', 'Scone'],
      ],
    }),
  );

  expect(lines).toEqual(['Coffee: Cortado 310', 'Bakes: Scone 200']);
  expect(dishes).toMatchObject([
    { modifierGroups: [{ shared: 'milk' }, { shared: 'extras-any' }] },
    { modifierGroups: [], hidden: true },
  ]);
  expect([...menu.entries.group.values()]).toMatchObject([
    { min: 1, max: 1, options: [{ id: 'whole' }, { id: 'soy', price: 40 }] },
    { min: 0, max: 2, options: [{ id: 'soy-2' }, { id: 'shot' }] },
  ]);
  expect(skipped).toEqual({ 2: saying('"Variable"'), 3: saying('without "Spreads"') });
  expect(notes).toEqual([saying('"Instructions"')]);
});
