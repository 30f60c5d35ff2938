import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { changesBetween } from '../../../domain/menu/changes.js';
import { writeExport } from '../../../importers/menu/export/write-export.js';
import { csv, refusal } from '../files.js';
import { imported, plan, saying } from './importing.js';
import { anyMenu } from './menus.js';

const seed = 20_260_411;

test.each([
  ['csv', 60],
  ['xlsx', 15],
] as const)('any menu comes back whole from its %s export', async (format, numRuns) => {
  await fc.assert(
    fc.asyncProperty(anyMenu, fc.constantFrom('USD', 'JPY', 'KWD'), async (menu, currency) => {
      const copy = await imported(await writeExport(menu, currency, format), { currency });

      expect(copy.skipped).toEqual({});
      expect(changesBetween(menu, copy.menu)).toEqual([]);
    }),
    { seed, numRuns },
  );
});

test('no cell of an export starts a formula', async () => {
  await fc.assert(
    fc.asyncProperty(anyMenu, async (menu) => {
      const cells = parse(Buffer.from(await writeExport(menu, 'USD', 'csv'))).flat();

      expect(cells.filter((cell) => /(^|;)\s*[=+\-@]/.test(cell))).toEqual([]);
    }),
    { seed },
  );
});

const HEADER = 'Hotpass entry,Name,Price (USD),Recipe,ID,Part of';
const TEA = ['variant,Pot,4.00,,pot,tea', 'dish,Tea,2.00,leaves x 5,tea,'];

test('rows may be sorted, and added without an id', async () => {
  const { lines } = await imported(csv(HEADER, ...TEA, 'variant,Urn,9,,,tea', 'dish,Bun,1,,,'));

  expect(lines).toEqual(['Tea Pot 400, Urn 900', 'Bun 100']);
});

test('a column that was removed keeps its field, and a blank cell clears it', async () => {
  const { menu } = await imported(csv(HEADER, ...TEA));
  const recipeAfter = async (...rows) => (await imported(csv(...rows), { menu })).dishes[0].recipe;

  expect(await recipeAfter('Hotpass entry,Name,ID,Part of', 'dish,Chai,tea,')).toHaveLength(1);
  expect(await recipeAfter(HEADER, 'dish,Tea,2,,tea,')).toEqual([]);
});

test('a dish with an unusable row is left out whole, and stray rows are listed', async () => {
  const { lines, skipped } = await imported(
    csv(
      HEADER,
      ...TEA,
      'variant,Urn,ask,,urn,tea',
      'option,Oat,1,,oat,tea/milk',
      'drink,Gin,5,,,',
      'dish,Chai,3,,tea,',
    ),
  );

  expect(lines).toEqual([]);
  expect(skipped).toEqual({
    2: saying('row 4'),
    3: saying('row 4'),
    4: saying('"ask"'),
    5: saying('no "tea/milk"'),
    6: saying('must be one of'),
    7: saying('an earlier row'),
  });
});

test('an export in another currency is refused', async () => {
  expect(await plan(csv(HEADER, ...TEA), { currency: 'EUR' })).toEqual(refusal(/not in EUR/));
});
