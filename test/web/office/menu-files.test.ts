import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import {
  expectCount,
  expectFitsBothSizes,
  expectText,
  press,
  useBrowser,
} from '../../support/browser.js';
import { tokenFor } from '../../support/http.js';
import { fill, openOffice, rowOf } from '../../support/office.js';
import { restaurant } from '../../support/restaurant.js';
import { read } from './menu-pages.js';

const open = useBrowser();

const choose = (page, content) =>
  page
    .getByLabel('Menu file')
    .setInputFiles({ name: 'menu.csv', mimeType: 'text/csv', buffer: Buffer.from(content) });

test('the importer asks for the alphabet, the columns and the decimal mark, and then imports', async () => {
  const place = await restaurant({ dishes: {} });
  const page = await openOffice(open, place, 'menu-files');
  const lines = [
    'Karta dań;;',
    'Potrawa;Ile;Dział',
    'Gołąbki;1.250;Główne',
    'Żurek;9;Zupy',
    'Ryba;rynkowa;Główne',
  ];
  await choose(page, iconv.encode(lines.join('\n'), 'windows-1250'));

  await expectText(
    page.getByRole('alert'),
    /encoding is unclear.*choose its alphabet on this page/,
  );
  await fill(page, { 'Alphabet \\(encoding\\)': 'Central European (Windows)' });
  await expectText(page.getByRole('alert'), /names the dish name.*under "How the file is read"\.$/);
  await expectFitsBothSizes(page, 'import-question');
  await fill(page, { 'Dish name': 'Potrawa', Price: 'Ile', Category: 'Dział' });
  await expectText(rowOf(page, 'decimals or thousands'), /under "How the file is read"$/);
  await fill(page, { 'Prices are written like': '1.250,50' });
  await expectText(rowOf(page, 'Gołąbki'), /New\s+\$1,250\.00/);
  await expectCount(rowOf(page, 'rynkowa'), 1);
  await expectFitsBothSizes(page, 'import');
  expect(await place.list('menu/items')).toEqual([]);

  await press(page, 'Import 2 dishes');
  await page.getByText('Imported: 2 new dishes, 0 changed.').waitFor();
  expect((await read(place, 'menu')).items).toMatchObject([
    { name: 'Gołąbki', price: 125000, category: 'Główne' },
    { name: 'Żurek', price: 900, category: 'Zupy' },
  ]);
});

test('an export is edited and imported into the draft', async () => {
  const place = await restaurant();
  const page = await openOffice(open, place, 'menu-files');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press(page, 'Download as CSV'),
  ]);
  const exported = readFileSync(await download.path(), 'utf8');

  await choose(page, exported);
  await page.getByText('This file would change nothing').waitFor();
  await expectCount(page.getByRole('button', { name: /^Import/ }), 0);

  await page.getByLabel('Work on the draft').check();
  await choose(page, exported.replace('3.50', '3.95'));
  await expectText(rowOf(page, 'Fries'), /\$3\.50 → \$3\.95/);
  await press(page, 'Import 1 dish into the draft');
  await page.getByRole('link', { name: '1 change in the draft' }).waitFor();
  expect((await read(place, 'menu/items/fries')).price).toBe(350);
  expect((await read(place, 'menu/items/fries?draft')).price).toBe(395);
});

test('a menu is copied from a location with another currency, at a rate', async () => {
  const source = await restaurant({ name: 'Boston' });
  const place = await restaurant({ name: 'Osaka', currency: 'JPY', dishes: {} });
  const token = JSON.stringify(await tokenFor('manager', [source.id, place.id]));
  const page = await open(`/office/${place.id}/menu-files`, {
    prepare: (opened) =>
      opened.addInitScript((json) => localStorage.setItem('hotpass.v1.token.office', json), token),
  });
  await fill(page, { 'Copy from': 'Boston', 'JPY for 1 USD': 150 });
  await press(page, 'Copy into the live menu');
  await page.getByText('Copied: 3 changes to the live menu.').waitFor();
  await expectFitsBothSizes(page, 'copy');
  expect((await read(place, 'menu')).items.map(({ price }) => price)).toEqual([1500, 2100, 525]);
});
