import { csv, zip } from '../../importers/files.js';
import { must } from '../../support/http.js';
import { restaurant } from '../../support/restaurant.js';

const FILE = csv('Name,Price', 'Burger,11', 'Fries,3.50', 'Shake,4', 'Pie,$2/$3');

const upload = ({ admin, path }, file, query = '') =>
  admin.post(`${path}/menu/import${query}`, file);

async function prices({ guest, path }) {
  const { items } = await must(guest.get(`${path}/menu`));
  return Object.fromEntries(items.map(({ id, price }) => [id, price]));
}

function manyDishes(length: number) {
  return csv(
    'Category,Name,Price',
    ...Array.from({ length }, (_, n) => `Part ${n % 50},Dish ${n},5`),
  );
}

test('a dry run says what the import then does, and repeating it changes nothing', async () => {
  const grill = await restaurant();
  const before = await prices(grill);
  const preview = await must(upload(grill, FILE, '?dryRun'));

  expect(preview).toMatchObject({
    created: 1,
    updated: 1,
    unchanged: 1,
    skipped: [{ row: 5, reason: expect.stringContaining('$2/$3') }],
    changes: [
      { id: 'burger', change: 'updated', fields: ['price'], priceBefore: 1000, price: 1100 },
      { id: 'shake', change: 'created', price: 400 },
    ],
  });
  expect(await prices(grill)).toEqual(before);

  expect(await must(upload(grill, FILE))).toEqual(preview);
  expect(await prices(grill)).toEqual({ ...before, burger: 1100, shake: 400 });
  const versions = await grill.list('menu/versions');
  expect(await must(upload(grill, FILE))).toMatchObject({ unchanged: 3, changes: [] });
  expect(await grill.list('menu/versions')).toEqual(versions);
});

test('an import into the draft waits to be published', async () => {
  const grill = await restaurant();
  await must(upload(grill, FILE, '?draft'));
  expect(await prices(grill)).not.toHaveProperty('shake');

  await must(grill.admin.post(`${grill.path}/menu/draft/publish`));
  expect(await prices(grill)).toHaveProperty('shake');
});

test('the query settles columns, the encoding and the decimal mark', async () => {
  const grill = await restaurant({ dishes: {} });
  const file = Buffer.from('Danie;Cena\nGo\xb3\xb9bki;1.250', 'latin1');
  const query = '?column=name=Danie&column=price=Cena&encoding=windows-1250&decimalMark=,';

  expect((await must(upload(grill, file, query))).changes).toMatchObject([
    { name: 'Gołąbki', price: 125_000 },
  ]);
  expect((await upload(grill, file, '?column=cost=Cena')).body.detail).toMatch(/name, price, id/);
  expect((await upload(grill, FILE, '?dry-run')).status).toBe(400);
});

test.each(['csv', 'xlsx'])('a %s export imports again, here and elsewhere', async (format) => {
  const [grill, other] = [await restaurant(), await restaurant({ dishes: {} })];
  const { bytes } = await grill.admin.get(`${grill.path}/menu/export?format=${format}`);

  expect(await must(upload(grill, bytes))).toMatchObject({
    unchanged: 3,
    changes: [],
    skipped: [],
  });
  await must(upload(other, bytes));
  expect(await other.list('menu/items')).toEqual(await grill.list('menu/items'));
});

test('a location is told all that it lacks for an export, and takes none of it', async () => {
  const grill = await restaurant();
  const bare = await restaurant({ dishes: {}, stations: [{ id: 'pass', name: 'Pass' }] });
  await must(bare.admin.delete(`${bare.path}/ingredients/patty`));
  const { bytes } = await grill.admin.get(`${grill.path}/menu/export`);

  expect((await upload(bare, bytes)).body.detail).toContain(
    'stations (grill, fry) and ingredients (patty)',
  );
  expect(await prices(bare)).toEqual({});
});

test('5,000 dishes come in at once, and one more is refused whole', async () => {
  const grill = await restaurant({ dishes: {} });
  expect(await must(upload(grill, manyDishes(5000)))).toMatchObject({ created: 5000 });

  const { status, body } = await upload(grill, csv('Name,Price', 'Dish 0,9', 'Another,1'));
  expect([status, body.detail]).toEqual([413, expect.stringContaining('5000 dishes')]);
  expect(await prices(grill)).toHaveProperty('dish-0', 500);
});

test.each([
  ['20 MB', () => Buffer.alloc(20 * 1024 * 1024 + 1, 'a')],
  ['5,000 dishes', () => manyDishes(5001)],
  ['100 MB', () => zip({ 'xl/sharedStrings.xml': ' '.repeat(101 * 1024 * 1024) })],
])('a file past the limit of %s is refused', async (limit, file) => {
  const { status, body } = await upload(await restaurant({ dishes: {} }), file());

  expect([status, body.code, body.detail]).toEqual([
    413,
    'too_large',
    expect.stringContaining(limit),
  ]);
});
