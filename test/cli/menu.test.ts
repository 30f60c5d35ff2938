import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { restaurant } from '../support/restaurant.js';

let folder: string;
beforeAll(async () => (folder = await mkdtemp(path.join(tmpdir(), 'hotpass-menu-'))));
afterAll(() => rm(folder, { recursive: true }));

function menu(location: string, ...args: string[]) {
  const command = [path.resolve('bin/hotpass.js'), 'menu', ...args, '--location', location];
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [...command, '--data', `${process.env.TEST_DATA_DIR}`],
      { cwd: folder, timeout: 60_000 },
      (error, stdout, stderr) => resolve({ code: error ? error.code : 0, stdout, stderr }),
    );
  });
}

test('import shows a person what would change, and gives a program the counts', async () => {
  const { id } = await restaurant();
  await writeFile(path.join(folder, 'new.csv'), 'Dish,Price\nBurger,11\nShake,4\nPie,ask\n');

  const { stdout } = await menu(id, 'import', 'new.csv', '--dry-run');
  for (const line of [
    'name: Dish',
    'Burger: price from $10.00 to $11.00',
    '+ dish Shake, $4.00',
    'Row 4: for "Pie", the amount',
    'dry run',
  ]) {
    expect(stdout).toContain(line);
  }
  expect(JSON.parse((await menu(id, 'import', 'new.csv', '--json')).stdout)).toEqual({
    created: 1,
    updated: 1,
    unchanged: 0,
    skipped: [{ row: 4, name: 'Pie', reason: expect.stringContaining('"ask"') }],
  });
});

test('an ambiguous file fails with one sentence, whose advice works', async () => {
  const { id } = await restaurant();
  await writeFile(path.join(folder, 'two.csv'), 'Dish,Eat-in price,Takeaway price\nPho,9,8\n');

  expect(await menu(id, 'import', 'two.csv')).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^two\.csv: .*--column price="Takeaway price".*\.\n$/),
  });
  expect(
    (await menu(id, 'import', 'two.csv', '--column', 'price=Takeaway price')).stdout,
  ).toContain('Pho, $8.00');
});

test('export writes to stdout or to a file, which imports again', async () => {
  const { id } = await restaurant();
  await menu(id, 'export', '--output', 'menu.csv');
  await menu(id, 'export', '--output', 'menu.xlsx');

  expect((await menu(id, 'export')).stdout).toBe(
    await readFile(path.join(folder, 'menu.csv'), 'utf8'),
  );
  expect((await menu(id, 'import', 'menu.xlsx')).stdout).toContain('0 updated, 3 unchanged');
});

test('a location that is not there is named', async () => {
  expect(await menu('nowhere', 'export')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('nowhere'),
  });
});
