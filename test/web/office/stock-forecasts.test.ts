import {
  expectAccessible,
  expectCount,
  expectFitsBothSizes,
  expectText,
  openPaired,
  press,
  useBrowser,
} from '../../support/browser.js';
import { everyDay, importRows } from '../../support/history.js';
import { must } from '../../support/http.js';
import { openOffice, rowOf } from '../../support/office.js';
import { restaurant } from '../../support/restaurant.js';
import { follow, KEEPER, main, panel, stockUp, submit } from './stock-pages.js';

const open = useBrowser();

test('sales become a forecast with its range, and a prep list whose batches are recorded', async () => {
  const grill = await restaurant({ patties: 0 });
  const page = await openOffice(open, grill, 'forecasts', KEEPER);
  await expectText(main(page), /A forecast needs past sales/);

  await stockUp(grill, 'mince', { name: 'Mince', unit: 'g' }, 20_000);
  const batch = { yield: 12, recipe: [{ ingredient: 'mince', quantity: 1800 }] };
  await must(
    grill.admin.put(`${grill.path}/ingredients/patty`, { name: 'Patty', unit: 'each', batch }),
  );
  await importRows(grill, everyDay(35, { Burger: 20, Fries: 8 }));
  await page.reload();
  await expectText(rowOf(page, 'Burger'), /140/);
  const [
    {
      days: [{ low, high, likely }],
    },
  ] = await grill.list('forecasts/items');
  await expectText(panel(page, 'Burger'), new RegExp(`20\\s+${likely}\\s+${low} to ${high}`));
  const band = await page.locator('.recharts-area-area').boundingBox();
  const line = await page.locator('.recharts-line-curve').boundingBox();
  expect(line.y).toBeGreaterThan(band.y);
  expect(line.y + line.height).toBeLessThan(band.y + band.height);
  await expectFitsBothSizes(page, 'stock-forecasts');

  await page.getByLabel('For', { exact: true }).selectOption('Two weeks');
  await press(page, 'Fries');
  await expectCount(panel(page, 'Fries').locator('tbody tr'), 14);
  await page.getByLabel('Of', { exact: true }).selectOption('Ingredients');
  await expectText(rowOf(page, 'Mince'), /42 kg/);

  await follow(page, 'Prep list');
  await expectText(rowOf(page, 'Patty'), /2 × 12\s+20/);
  const tablet = await openPaired(open, grill);
  await press(tablet, 'Prep list');
  await expectText(tablet.getByRole('dialog'), /2 × 12 Patty/);
  await expectAccessible(tablet, 'kitchen-prep');
  const [asked] = await Promise.all([
    tablet.waitForResponse(/prep-list/),
    tablet.getByText('Today').click(),
  ]);
  expect((await asked.json()).day).toBe(new Date().toISOString().slice(0, 10));
  await page.getByLabel('Enough for').selectOption('Nine days in ten');
  await expectText(rowOf(page, 'Patty'), /3 × 12/);
  await expectFitsBothSizes(page, 'stock-prep');
  await press(page, 'Record batch');
  await submit(page, 'Record');
  expect([(await grill.stock()).onHand, (await grill.stock('mince')).onHand]).toEqual([36, 14_600]);
});
