import { csv, refusal, xlsx } from '../files.js';
import { imported, plan, saying } from './importing.js';

test.each([
  'Category;Dish;Price (€);Description',
  'Categoría;Plato;Precio;Descripción',
  'tipo;produto;preço;descrição',
  'Catégorie;Désignation;Prix TTC;Description',
  'Warengruppe;Gericht;Preis in EUR;Beschreibung',
  'Portata;Piatto;Prezzo;Descrizione',
])('reads %s under a title, in a code page', async (header) => {
  const text = `Chez Nous\n\n${header}\nDesserts;Crème;6,50;Brûlée\n`.replace('€', '\x80');
  const { dishes } = await imported(Buffer.from(text, 'latin1'), { currency: 'EUR' });

  expect(dishes).toMatchObject([
    { category: 'Desserts', name: 'Crème', price: 650, description: 'Brûlée' },
  ]);
});

test.each([
  ['on its first row', ['Category,Name,Price', 'Soups,Leek,4', ',Pea,5', 'Pies,Leek,6']],
  [
    'on a row of its own',
    ['Category,Name,Price', 'Soups,,', ',Leek,4', ',Pea,5', 'Pies,,', ',Leek,6'],
  ],
  ['as a heading', ['Name,Price', 'Soups:,', 'Leek,4', 'Pea,5', '', '-- Pies --', 'Leek,6']],
  ['in any case', ['Category,Name,Price', 'Soups,Leek,4', 'SOUPS,Pea,5', 'Pies,Leek,6']],
])('a category may stand %s', async (_how, rows) => {
  const { lines, skipped } = await imported(csv(...rows));

  expect(lines).toEqual(['Soups: Leek 400', 'Soups: Pea 500', 'Pies: Leek 600']);
  expect(skipped).toEqual({});
});

test("a workbook's sheets are its categories", async () => {
  const sheet = (name) => [
    ['Name', 'Price'],
    [name, 4],
  ];
  const { lines } = await imported(xlsx({ Soups: sheet('Leek'), Pies: sheet('Leek') }));

  expect(lines).toEqual(['Soups: Leek 400', 'Pies: Leek 400']);
});

test('a blank category means none where the others are on every row', async () => {
  const { lines } = await imported(
    csv('Category,Name,Price', 'Soups,Leek,4', 'Soups,Pea,5', ',Roll,1'),
  );

  expect(lines.at(-1)).toBe('Roll 100');
});

test.each([
  ['among dishes', ['Leek,4', 'Pea,', 'Miso,5'], null],
  ['at the top', ['Pea,', 'Leek,4', 'Miso,5'], null],
  ['at the top, all in capitals', ['PEA,', 'LEEK,4', 'MISO,5'], null],
  ['under a heading in capitals', ['SOUPS', 'Leek,4', 'Pea,', 'Miso,5'], 'SOUPS'],
])('a dish without a price is not taken for a heading %s', async (_where, rows, category) => {
  const { dishes, skipped } = await imported(csv('Name,Price', ...rows));

  expect(dishes).toMatchObject([{ category }, { category }]);
  expect(Object.values(skipped)).toEqual([saying('price is missing')]);
});

test.each([
  ['rows', ['Name,Size,Price', 'Tea,Small,2', 'Tea,Large,3', 'Bun,,1']],
  ['rows without a name', ['Name,Size,Price', 'Tea,,', ',Small,2', ',Large,3', 'Bun,,1']],
  ['rows with a code each', ['SKU,Name,Size,Price', 'a,Tea,Small,2', 'b,Tea,Large,3', 'c,Bun,,1']],
  ['columns', ['Name,Price,Small,Large', 'Tea,,2,3', 'Bun,1,-,']],
  ['notes on the price', ['Name,Price,Price (Small),Price (Large)', 'Tea,,2,3', 'Bun,1,,']],
])('sizes in %s become variants', async (_how, rows) => {
  expect((await imported(csv(...rows))).lines).toEqual(['Tea Small 200, Large 300', 'Bun 100']);
});

test('a description may go on in the next row, and is HTML only if it has tags', async () => {
  const { dishes } = await imported(
    csv('Name,Price,Description', 'Pho,9,Broth <hot> &', ',,noodles'),
  );

  expect(dishes[0].description).toBe('Broth <hot> & noodles');
});

test('each row that cannot be used is listed, and the others are imported', async () => {
  const { lines, skipped } = await imported(
    csv(
      'Name,Price,Description',
      'Bun,$1.20,',
      'Toast,$2/$3,',
      'Tart,€4,',
      ',5,',
      'bun,1.20,',
      'Bun,1.30,',
      'Naan,2,95',
      `${'x'.repeat(201)},1,`,
      `Essay,1,${'x'.repeat(2001)}`,
      'Total,99,',
    ),
  );

  expect(lines).toEqual(['Bun 120']);
  expect(skipped).toEqual({
    3: saying('not a single number'),
    4: saying('not in USD'),
    5: saying('name is missing'),
    6: 'it repeats row 2',
    7: saying('another price'),
    8: saying('split over two cells'),
    9: saying('200 characters'),
    10: saying('2000 characters'),
    11: saying('a total'),
  });
});

test('an ambiguous column is refused with the way to choose, which settles it', async () => {
  const file = csv('Dish,Cost price,Eat-in price,Takeaway price', 'Pho,3,9,8');

  expect(await plan(file)).toEqual(refusal(/--column price="Takeaway price"/));
  const { lines, columns } = await imported(file, { mapping: { price: 'Takeaway price' } });
  expect(lines).toEqual(['Pho 800']);
  expect(columns.map(({ takenFor }) => takenFor)).toEqual(['name', null, null, 'price']);
});

test('running numbers are not taken for names', async () => {
  expect(await plan(csv('Item,Description,Price', '1,Pho,9'))).toEqual(refusal(/--column name=/));
});

test('an id that two dishes share is a fault, unless its column is left unread', async () => {
  const file = csv('Code,Name,Price', 'A,Pho,9', 'A,Bun,1');

  expect((await imported(file)).skipped).toEqual({ 3: saying('also that of row 2') });
  expect((await imported(file, { mapping: { id: '' } })).lines).toHaveLength(2);
});

test('a price such as 1.250 is not guessed', async () => {
  const file = csv('Name;Price', 'Banquet;1.250');

  expect((await imported(file)).skipped).toEqual({ 2: saying('--decimal-mark') });
  expect((await imported(file, { decimalMark: ',' })).lines).toEqual(['Banquet 125000']);
});

test.each([
  [5001, /5,000 dishes/],
  [100_001, /100,000 rows/],
])('%d dishes are too many', async (length, limit) => {
  const rows = Array.from({ length }, (_, index) => `Dish ${index},1`).join('\n');

  expect(await plan(csv('Name,Price', rows))).toEqual(refusal(limit, 'too_large'));
});

test('names the dishes that guests could order for nothing', async () => {
  const file = csv('Name,Price,Hidden', 'Open Food,0.00,no', 'Staff meal,0,yes', 'Tea,2.50,no');

  expect((await plan(file)).notes).toEqual([expect.stringMatching(/price of 0.*: "Open Food"\.$/)]);
});

test.each([
  ['among other words', 'Our Dish Title,Food Category,Selling Price Today'],
  ['by their cells', 'Danie,Kategoria,Cena'],
])('columns are found %s, and the import says so', async (_how, header) => {
  const { lines, notes } = await imported(csv('Spring 2027', header, 'Leek soup,Soups,4.50'));

  expect(lines).toEqual(['Soups: Leek soup 450']);
  expect(notes).toContainEqual(saying('is taken for the dish name'));
});

test('what the cells leave open is asked, with a guess', async () => {
  expect((await plan(csv('Danie,Opis,Price', 'Leek soup,Hot,4'))).refusal.guess).toEqual({
    column: 'name',
    heading: 'Danie',
  });
  expect((await plan(csv('Dish,Cena', 'Leek soup,4'))).refusal.guess).toEqual({
    column: 'price',
    heading: 'Cena',
  });
});

test('a column that matters and is not read gets a warning', async () => {
  const { notes } = await imported(
    csv('Dish,Price,Na wynos,Stock status,Cost,Chef', 'Pho,9,$8.50,low,0,Kim'),
  );

  expect(notes).toEqual([expect.stringMatching(/not read: "Na wynos", "Stock status"\.$/)]);
});

test.each([[{}], [{ name: 'WRAPS' }]])(
  'blocks have their own names and sizes, also with the choice %j',
  async (mapping) => {
    const file = csv(
      ...['WRAPS,,Price', 'Falafel,With pickles,6', 'Halloumi,,7'],
      ...['Cold drinks', 'Item,,Small,Large (500 ml)', 'Ayran,,2,3', 'Water,,1,-'],
      ...['PIDE,,Price,Price', 'Meat,,Half,Whole', 'Lamb,,5,9', 'Plain,,Half,Whole', 'Cheese,,4,7'],
      ...['SWEETS', 'Baklava,,3'],
    );
    const { lines, skipped, dishes } = await imported(file, { mapping });

    expect(lines).toEqual([
      'WRAPS: Falafel 600',
      'WRAPS: Halloumi 700',
      'Cold drinks: Ayran Small 200, Large 500 ml 300',
      'Cold drinks: Water Small 100',
      'PIDE / Meat: Lamb Half 500, Whole 900',
      'PIDE / Plain: Cheese Half 400, Whole 700',
      'SWEETS: Baklava 300',
    ]);
    expect([skipped, dishes[0].description]).toEqual([{}, 'With pickles']);
  },
);

test('a name that stands twice is two dishes if a cell tells them apart, and is named if it is skipped', async () => {
  const file = csv(
    'Item,Price,Served as',
    'Bacon,4,Side',
    'Bacon,2,Extra',
    'Egg,1,Extra',
    'Egg,2,Extra',
  );

  expect((await imported(file)).lines).toEqual(['Bacon 400', 'Bacon (Extra) 200', 'Egg 100']);
  expect((await plan(file)).skipped).toMatchObject([{ row: 5, name: 'Egg' }]);
});

test.each(['Online Item Visibility', 'Status'])(
  '%s hides what is hidden or unavailable',
  async (heading) => {
    const { dishes } = await imported(
      csv(`Item,Price,${heading}`, 'Bun,1,visible', 'Pie,2,hidden', 'Tart,3,Unavailable'),
    );

    expect(dishes.map(({ hidden }) => hidden)).toEqual([false, true, true]);
  },
);

test.each(['Lobster,,Market price', 'Lobster,Whole,MP'])(
  'the dish %s opens no block',
  async (row) => {
    const { lines, skipped } = await imported(
      csv('Name,Description,Price', 'Soup,,4', row, 'Pie,,5'),
    );

    expect([lines, Object.keys(skipped)]).toEqual([['Soup 400', 'Pie 500'], ['3']]);
  },
);

test.each(['Unavailable', 'Gluten free available', 'Not for sale'])(
  'a "no" under %s hides nothing',
  async (heading) => {
    expect((await imported(csv(`Item,Price,${heading}`, 'Bun,1,no'))).dishes).toMatchObject([
      { hidden: false },
    ]);
  },
);

test("a block's names are under its title, wherever that stands", async () => {
  const file = csv(
    'Price,,WRAPS',
    '6,With pickles,Falafel',
    'Price,,SOUPS',
    '4,Mild,Lentil',
    '---',
  );

  expect((await imported(file)).lines).toEqual(['WRAPS: Falafel 600', 'SOUPS: Lentil 400']);
});
