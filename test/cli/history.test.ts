import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { daysAgo, everyDay, HEADER, salesOf } from '../support/history.js';
import { restaurant } from '../support/restaurant.js';
import { expectFailure, hotpass, SHARED_DATA } from './hotpass.js';
import { cleanUp, newFolder } from './local/machine.js';

afterEach(cleanUp);

async function fileOf(rows: string[], header = HEADER) {
  const file = path.join(await newFolder(), 'sales.csv');
  await writeFile(file, [header, ...rows].join('\n'));
  return file;
}

const importing = ({ id }, ...args: string[]) =>
  hotpass(['history', 'import', ...args, '--location', id, ...SHARED_DATA]);

test('an ambiguous date names the flag that settles it', async () => {
  const grill = await restaurant();
  const file = await fileOf(['1,03/04/2024,Burger,2,9.50', '2,03/04/2024,Burger,1,ask']);

  expectFailure(
    await importing(grill, file),
    /Row 2: the date "03\/04\/2024" .* with --date-order\./,
  );
  const { stdout } = await importing(grill, file, '--date-order', 'mdy', '--json');
  expect(JSON.parse(stdout)).toEqual({
    orders: 1,
    items: 2,
    sales: 1900,
    skipped: [{ row: 3, reason: expect.stringContaining('"ask"') }],
  });
  expect((await importing(grill, file, '--date-order', 'mdy')).stdout).toMatch(
    /Row 3: [^]*1 order from 2024-03-04 [^]*Already there +1/,
  );
});

test('a file of more than 20 MB is imported', async () => {
  const grill = await restaurant();
  const note = 'n'.repeat(700);
  const rows = Array.from(
    { length: 30_000 },
    (_, row) => `${row % 3000},2024-03-19,Burger,2,1.25,${note}`,
  );
  const { stdout } = await importing(grill, await fileOf(rows, `${HEADER},Note`), '--json');

  const figures = { orders: 3000, items: 60_000, sales: 7_500_000 };
  expect(JSON.parse(stdout)).toEqual({ ...figures, skipped: [] });
  expect(await salesOf(grill)).toMatchObject(figures);
});

test('a missing file or location gets one sentence', async () => {
  expectFailure(await importing({ id: 'nowhere' }, 'none.csv'), 'there is no such file');
  expectFailure(await importing({ id: 'nowhere' }, await fileOf([])), 'no location "nowhere"');
});

test('a backtest scores the best sellers of a file', async () => {
  const file = await fileOf(everyDay(60, { Burger: 10, Fries: 4, Tea: 1 }));
  const { stdout } = await hotpass([
    'backtest',
    file,
    '--from',
    daysAgo(15),
    '--dishes',
    '2',
    '--json',
  ]);

  expect(JSON.parse(stdout)).toMatchObject({
    ...{ to: daysAgo(2), days: 14, units: 14 * 14 },
    scores: { likely: { error: 0, bias: 0 }, medianOf26: { error: 1, bias: -1 } },
    range: { within: 1 },
  });
  expectFailure(await hotpass(['backtest', file]), 'needs sales from a week before');
});
