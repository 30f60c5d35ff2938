import { readFile } from 'node:fs/promises';
import { CLOSING_WORKFLOW, TASK_QUEUE } from '../../../workflows/contract.js';
import {
  expectAccessible,
  expectCount,
  expectText,
  press,
  useBrowser,
} from '../../support/browser.js';
import { demoRestaurant } from '../../support/demo.js';
import { HEADER, importRows } from '../../support/history.js';
import { must, tokenFor } from '../../support/http.js';
import { fill, openOffice, rowOf } from '../../support/office.js';
import { ALL_DAYS, tradingDay } from '../../support/reports.js';
import { restaurant } from '../../support/restaurant.js';
import { sharedDatabase, sharedTemporal } from '../../support/servers/servers.js';
import { strFromU8, unzipSync } from 'fflate';

const open = useBrowser();
const [db, temporal] = [sharedDatabase(), sharedTemporal()];

const panel = (page, name) => page.getByRole('region', { name, exact: true });
const figure = (page, name) =>
  page
    .locator('.figures > div')
    .filter({ has: page.getByText(name, { exact: true }) })
    .locator('dd');
const choose = (page, rows) =>
  page.getByLabel('File of sales').setInputFiles({
    name: 'sales.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(rows.join('\n')),
  });
const overflowOf = (page) => page.evaluate('document.documentElement.scrollWidth - innerWidth');

test('a manager reads a day, exports it, recounts it, and chooses other days', async () => {
  const { grill } = await tradingDay();
  const page = await openOffice(open, grill, 'reports');

  await expectText(figure(page, 'Sales with tax'), '$36.08');
  await expectText(figure(page, 'Net sales'), '$28.25');
  await expectText(rowOf(panel(page, 'Tax'), '10%'), /\$3\.28\s+\$0\.45\s+\$2\.83/);
  await expectText(figure(page, 'Median order'), '$11.00');
  await expectText(figure(page, 'Variance'), '-$2.00');
  await expectText(rowOf(panel(page, 'Tenders'), 'Card'), /2\s+\$28\.08\s+\$5\.00/);
  await expectCount(panel(page, 'Sales by weekday').locator('.recharts-bar-rectangle path'), 1);

  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Tax as CSV')]);
  expect(await readFile(await file.path(), 'utf8')).toContain('10,32.80,3.28,USD');

  await db.collection('orders').deleteOne({ locationId: grill.id, number: 3 });
  await press(page, 'Recount from the orders');
  await page.getByText(/Recounted .* and corrected 1\./).waitFor();
  await expectText(figure(page, 'Sales with tax'), '$33.00');

  await fill(page, { Period: 'Last month' });
  await fill(page, { To: '2020-01-31' });
  await page.getByText('Nothing was sold on these days').waitFor();
  expect(page.url()).toContain('from=2020-01-31&to=2020-01-31');
  await page.getByRole('link', { name: 'all time' }).click();
  await expectText(figure(page, 'Orders'), '2');
});

test("the demo's sales are marked as generated, fit a phone, and can be removed", async () => {
  const demo = await demoRestaurant();
  await must(demo.admin.post(`${demo.path}/reports/generated`));
  const laptop = await openOffice(open, demo, 'reports', {
    viewport: { width: 1280, height: 2600 },
  });
  await expectCount(panel(laptop, 'Sales by day').locator('.recharts-bar-rectangle path'), 29);
  await expectAccessible(laptop, 'office-reports');

  const phone = await openOffice(open, demo, 'reports', { viewport: { width: 360, height: 2400 } });
  await phone.getByText('Generated for the demo').waitFor();
  await expectCount(panel(phone, 'Dishes').locator('tbody tr'), 10);
  expect(await overflowOf(phone)).toBe(0);
  await expectAccessible(phone, 'office-reports-phone');

  await press(phone, 'Remove them');
  await press(phone, 'Yes, remove them');
  await expectText(figure(phone, 'Net sales'), '$0.00');
  await expectCount(phone.getByText('Generated for the demo'), 0);
});

test('past sales are imported after a question about their dates, reported, and removed', async () => {
  const grill = await restaurant();
  const page = await openOffice(open, grill, 'past-sales');
  await choose(page, [
    HEADER.replace('Price', 'Paid'),
    '1,03/04/2024 19:30,<b>Pie</b>,3,5',
    '2,05/04/2024 20:00,Burger,1,9',
    '3,soon,Burger,1,9',
  ]);
  await expectText(page.getByRole('alert'), /no heading names the price.*How the file is read/);
  await page.getByRole('button', { name: 'Use “Paid” as Total of the line' }).waitFor();
  await expectAccessible(page, 'office-sales-columns');
  await fill(page, { 'Price of one': 'Paid' });
  await press(page, /^Day first/);
  await page.getByText('Nothing has been imported yet.').waitFor();
  await press(page, 'Import');

  await page.getByText('Imported Apr 3, 2024 to Apr 5, 2024.').waitFor();
  await expectText(rowOf(page, 'soon'), 'is not a calendar date');
  await expectAccessible(page, 'office-past-sales');
  await page.getByRole('link', { name: 'See the report' }).click();
  await expectText(page.locator('.note'), 'Imported: 2 orders and $24.00');
  await expectText(panel(page, 'Dishes').locator('tbody tr').first(), /<b>Pie<\/b>\s+3/);

  await page.goBack();
  await press(page, 'Remove these');
  await press(page, 'Yes, remove these');
  await page.getByText('Nothing was imported for these days.').waitFor();
});

test("an owner gives the accounts their codes, and downloads the accountant's files", async () => {
  const { grill } = await tradingDay();
  const page = await openOffice(open, grill, 'accountant');
  await fill(page, { Period: 'This month', Sales: '4000' });
  await expectText(figure(page, 'Net sales'), '$28.25');
  await press(page, 'Save');
  await page.getByText('Saved').waitFor();
  await expectAccessible(page, 'office-accountant');

  const [file] = await Promise.all([
    page.waitForEvent('download'),
    press(page, 'CSV files, zipped'),
  ]);
  const files = unzipSync(await readFile(await file.path()));
  expect(strFromU8(files['xero-1.csv'])).toContain(',sales,4000,Tax Exempt,-33.50');
});

test('the closing check shows a balanced day, a problem with its order, and past nights', async () => {
  const { grill, orders, day } = await tradingDay();
  const options = { workflowId: grill.id, taskQueue: TASK_QUEUE, args: [grill.id, day] };
  await temporal.workflow.execute(CLOSING_WORKFLOW, options);
  const page = await openOffice(open, grill, `closing?day=${day}`, { size: 'phone' });

  await page.getByText('The day adds up').waitFor();
  await expectText(figure(page, 'Cash expected'), '$11.00');
  await expectText(rowOf(panel(page, 'Nightly checks'), '$11.00'), 'Balanced');

  await db.collection('routings').deleteOne({ _id: orders[0].id });
  await press(page, 'Check again');
  await page.getByText('The day does not add up').waitFor();
  expect(
    await page.getByRole('link', { name: 'Open the order' }).first().getAttribute('href'),
  ).toBe(`/office/${grill.id}/orders/${orders[0].id}`);
  expect(await overflowOf(page)).toBe(0);
  await expectAccessible(page, 'office-closing-phone');

  await fill(page, { Day: '2024-03-18' });
  await expectText(panel(page, 'Monday, March 18, 2024'), 'The day adds up');
});

test('locations are compared within their currency', async () => {
  const places = [
    await restaurant({ name: 'Harbour Street' }),
    await restaurant({ name: 'The Old Railway Station Buffet' }),
    await restaurant({ name: 'Soho', currency: 'GBP' }),
  ];
  for (const [index, place] of places.entries())
    await importRows(place, [`1,2024-03-18,Feast,${index + 1},12345`]);
  const token = JSON.stringify(
    await tokenFor(
      'manager',
      places.map(({ id }) => id),
    ),
  );
  const page = await openOffice(open, places[0], `compare?${ALL_DAYS}`, {
    prepare: (opened) =>
      opened.addInitScript((json) => localStorage.setItem('hotpass.v1.token.office', json), token),
  });

  await expectText(rowOf(panel(page, 'In USD'), 'Together'), '$37,035.00');
  await expectText(rowOf(panel(page, 'In GBP'), 'Soho'), '£37,035.00');
  await expectAccessible(page, 'office-compare');
  await page.getByLabel('Soho').uncheck();
  await expectCount(panel(page, 'In GBP'), 0);
});
