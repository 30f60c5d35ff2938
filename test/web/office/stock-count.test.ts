import { expectFitsBothSizes, expectText, press, useBrowser } from '../../support/browser.js';
import { demoRestaurant } from '../../support/demo.js';
import { must } from '../../support/http.js';
import { openOffice, rowOf } from '../../support/office.js';
import { restaurant } from '../../support/restaurant.js';
import { follow, KEEPER, main, stockUp } from './stock-pages.js';
import { expectLocked, withholdAnswers } from '../../support/outage.js';

const open = useBrowser();
const box = (page, name) => page.getByRole('textbox', { name, exact: true });
const line = (page, name) => page.getByRole('listitem').filter({ has: box(page, name) });

async function counting() {
  const grill = await restaurant();
  await stockUp(
    grill,
    'flour',
    { name: 'Flour', unit: 'g', cost: { price: 200, quantity: 1000 } },
    5000,
  );
  const page = await openOffice(open, grill, 'count', { ...KEEPER, size: 'phone' });
  return { grill, page, counts: () => grill.list('movements?kind=count') };
}

test('a count outlives a reload, an outage and a lost answer, and is booked once', async () => {
  const { grill, page, counts } = await counting();
  await box(page, 'Flour').fill('4,25');
  await page.keyboard.press('Enter');
  await page.keyboard.type('12');
  await expectText(line(page, 'Flour'), /−750 g · -\$1\.50/);
  await expectText(line(page, 'Patty'), /\+2/);

  await page.route('**/flour/movements', (route) => route.abort());
  await press(page, 'Save counts');
  await expectLocked(page);
  await page.reload();
  await page.unrouteAll();
  expect(await box(page, 'Flour').inputValue()).toBe('4,25');
  expect(await counts()).toEqual([]);

  const reconnect = await withholdAnswers(page, '**/flour/movements');
  await press(page, 'Save counts');
  await expectLocked(page);
  await must(
    grill.admin.post(`${grill.path}/ingredients/flour/movements`, { kind: 'waste', quantity: 250 }),
  );
  await page.reload();
  await reconnect();
  await press(page, 'Save counts');
  await expectText(main(page), /All counts are saved/);

  expect(await counts()).toMatchObject([
    { ingredient: 'patty', counted: 12, change: { onHand: 2 } },
    { ingredient: 'flour', counted: 4250, change: { onHand: -750 } },
  ]);
  expect((await grill.stock('flour')).onHand).toBe(4000);
  await expectText(rowOf(page, 'Flour'), /Count of 4\.25 kg[^]*−750 g[^]*-\$1\.50/);
  await page.reload();
  expect(await box(page, 'Flour').inputValue()).toBe('');
});

test('a figure that cannot be read stays on the sheet, and the others are saved', async () => {
  const { page, counts } = await counting();
  await page.getByLabel('Unit of Flour').selectOption('g');
  await box(page, 'Flour').fill('2.5');
  await box(page, 'Patty').fill('0');
  await press(page, 'Save counts');
  await expectText(main(page), /Not saved: Flour/);
  await expectText(line(page, 'Flour'), /whole number/);
  expect(await counts()).toMatchObject([{ ingredient: 'patty', counted: 0 }]);

  await press(page, 'Discard');
  await press(page, 'Yes, discard');
  await page.reload();
  expect(await box(page, 'Flour').inputValue()).toBe('');
  expect(await page.getByLabel('Unit of Flour').inputValue()).toBe('g');
});

test('a line says so when the books have moved since it was typed', async () => {
  const { grill, page } = await counting();
  await box(page, 'Patty').fill('9');
  await must(
    grill.admin.post(`${grill.path}/ingredients/patty/movements`, {
      kind: 'delivery',
      quantity: 20,
    }),
  );
  await page.reload();
  await expectText(line(page, 'Patty'), /moved by \+20 since you typed/);
});

test('a whole pantry is searched and counted', async () => {
  const place = await demoRestaurant();
  const page = await openOffice(open, place, 'count', KEEPER);
  await box(page, 'Apple').fill('40');
  await box(page, 'Avocado').fill('3000');
  await expectFitsBothSizes(page, 'stock-count');
  await page.getByLabel('Search').fill('salm');
  await box(page, 'Salmon').fill('2.5');
  expect(await page.getByRole('listitem').count()).toBe(1);
  await page.getByLabel('I count only the shelves').check();
  const sent = page.waitForRequest('**/salmon/movements');
  await press(page, 'Save counts');
  expect((await sent).postDataJSON()).toMatchObject({ isShelfOnly: true });
  await expectText(main(page), /All counts are saved/);
  expect([(await place.stock('apple')).onHand, (await place.stock('salmon')).onHand]).toEqual([
    40, 2500,
  ]);

  await follow(page, 'Dish costs');
  await page.getByRole('columnheader', { name: 'Margin' }).waitFor();
  await expectFitsBothSizes(page, 'stock-costs-full');
});
