import {
  expectAccessible,
  expectFitsBothSizes,
  expectText,
  openPaired,
  press,
  useBrowser,
} from '../support/browser.js';
import { must, SHARED } from '../support/http.js';
import { fill, openOffice, rowOf, sheetOf } from '../support/office.js';
import { standInPrinter } from '../support/printer.js';
import { pollingPrinter } from '../support/stand-ins/polling-printers.js';
import { restaurantWithTills } from '../support/till.js';
import { eventually } from '../support/wait.js';

const open = useBrowser();

const addReader = (place, more = {}) =>
  must(
    place.admin.post(`${place.path}/readers`, { name: 'Front reader', asksForTip: true, ...more }),
  );

test('a manager pairs a reader, moves it to a kiosk and removes it', async () => {
  const place = await restaurantWithTills();
  const kiosk = await must(
    place.admin.post(`${place.path}/devices`, { name: 'By the door', role: 'kiosk' }),
  );
  const page = await openOffice(open, place, 'readers');

  await press(page, 'Pair a reader');
  await fill(sheetOf(page), { Name: 'Front', 'Asks the guest for a tip': true });
  await expectFitsBothSizes(page, 'reader-form');
  await press(sheetOf(page), 'Pair');
  await expectText(rowOf(page, 'Front'), /Any till\s+Paired/);
  await press(page, 'Front');
  await fill(sheetOf(page), { 'Stands at': 'By the door' });
  await press(sheetOf(page), 'Save');
  await expectText(rowOf(page, 'Front'), /By the door/);
  await expectFitsBothSizes(page, 'readers');
  expect(await place.list('readers')).toMatchObject([{ screen: kiosk.id, asksForTip: true }]);

  for (const name of ['Remove', 'Yes, remove']) await press(page, name);
  await page.getByText('None yet').waitFor();
});

test('a cashier takes a card at a reader after a decline, a cancel and a reload, and prints the receipt', async () => {
  const [place, printer] = [await restaurantWithTills(), await standInPrinter()];
  await addReader(place);
  const settings = {
    name: 'Till printer',
    kind: 'network',
    ...printer.address,
    printsReceipts: true,
  };
  await must(place.admin.post(`${place.path}/print-devices`, settings));
  const page = await openPaired(open, place, 'counter');
  const sheet = () => sheetOf(page);
  await page.getByRole('button', { name: /^Burger/ }).waitFor();
  await press(page, /^Fries/);
  await press(page, 'Card');

  await press(sheet(), 'Send $3.50 to the reader');
  await expectText(sheet(), /Waiting for the card\s+\$3\.50 on Front reader/);
  await expectAccessible(page, 'till-reader');
  await press(sheet(), 'Tap a bad card');
  await expectText(sheet().getByRole('alert'), /declined/);
  await expectAccessible(page, 'till-reader-declined');
  await press(sheet(), 'Send $3.50 to the reader');
  await press(sheet(), 'Cancel, or pay another way');
  await expectText(sheet().getByRole('alert'), /cancelled/);
  await press(sheet(), 'Send $3.50 to the reader');
  await sheet().getByText('Waiting for the card').waitFor();
  await page.reload();
  await page.getByRole('region', { name: 'Orders' }).getByRole('button').first().click();
  await press(sheet(), 'Tip 15% and tap');

  const [order] = await place.list('orders');
  await place.becomes(order, { cashDue: 0, totals: { tip: 53 }, payment: { held: 403 } });
  await press(sheet(), /^Receipt|^Bill/);
  await press(sheet(), 'Print on Till printer');
  await sheet()
    .getByRole('button', { name: /^Printed/ })
    .waitFor();
  await expectAccessible(page, 'till-receipt-printer');
  expect(printer.tickets).toEqual([expect.stringMatching(/Tip +\$0\.53/)]);
});

test('a cashier prints the Z report on the till’s printer', async () => {
  const [place, printer] = [await restaurantWithTills(), await standInPrinter()];
  await place.openShift(place.admin);
  const settings = {
    name: 'Till printer',
    kind: 'network',
    ...printer.address,
    printsReceipts: true,
  };
  await must(place.admin.post(`${place.path}/print-devices`, settings));
  const page = await openPaired(open, place, 'counter');

  for (const name of ['Drawer', 'Count and close']) await press(page, name);
  await page.getByLabel('Anything else').fill('100');
  for (const name of ['Go on with $100.00', 'Yes, close the shift', 'Print on Till printer'])
    await press(page, name);

  await page.getByRole('button', { name: /^Printed/ }).waitFor();
  expect(printer.tickets).toEqual([expect.stringMatching(/^Z report.*The count is right/s)]);
});

test('a guest pays at a kiosk’s reader, and a decline or a cancel keeps their basket', async () => {
  const place = await restaurantWithTills({ guestsMayPayCash: true });
  const { id, code } = await must(
    place.admin.post(`${place.path}/devices`, { name: 'Door', role: 'kiosk' }),
  );
  await addReader(place, { screen: id });
  const page = await open(`/kiosk/${place.id}?pair`, { size: 'kiosk' });
  await page.getByLabel('Pairing code').fill(code);
  for (const name of ['Pair', 'Take away', 'Add Fries', /View order/]) await press(page, name);

  await press(page, 'Pay by card · $3.50');
  await page.getByRole('button', { name: 'Tap a card' }).waitFor();
  await expectAccessible(page, 'kiosk-reader');
  await press(page, 'Tap a bad card');
  await expectText(sheetOf(page).getByRole('alert'), /declined/);
  await expectAccessible(page, 'kiosk-reader-declined');
  for (const name of ['Pay by card · $3.50', 'Cancel the payment']) await press(page, name);
  await expectText(sheetOf(page).getByRole('alert'), /cancelled/);
  for (const name of ['Pay by card · $3.50', 'Tap a card']) await press(page, name);

  await expectText(page.getByRole('main'), /^Your number\s+\d+\s+Done$/);
  expect(await place.list('orders?status=ORDER_PLACED')).toMatchObject([
    { cashDue: 0, payment: { held: 350 } },
  ]);
});

test('a manager sets up a printer that polls, prints a test page, gives it to a station and renews its secret', async () => {
  const place = await restaurantWithTills();
  const page = await openOffice(open, place, 'printers');
  const row = rowOf(page, 'Pass');

  await press(page, 'New printer');
  await fill(sheetOf(page), { Name: 'Pass', Connection: 'It calls Hotpass (Star CloudPRNT)' });
  await expectFitsBothSizes(page, 'printer-form');
  await press(sheetOf(page), 'Save');
  const [address, secret] = await Promise.all(
    ['Server’s address', 'Password'].map((label) => page.getByLabel(label).inputValue()),
  );
  await expectFitsBothSizes(page, 'printer-secret');
  await page.keyboard.press('Escape');
  await expectText(row, /never called/);
  const printer = pollingPrinter(SHARED, {
    kind: 'cloudprnt',
    pollPath: new URL(address).pathname,
    secret,
  });
  await expectText(row, /Online/);
  await press(row, 'Print a test page');
  await expectText(row.getByRole('status'), /Printed/);
  expect(printer.papers).toHaveLength(1);
  await press(row, 'Pass');
  await fill(sheetOf(page), { 'Letters in a line': '48' });
  await press(sheetOf(page), 'Save');
  await eventually(async () =>
    expect(await place.list('print-devices')).toMatchObject([{ columns: 48 }]),
  );
  await expectFitsBothSizes(page, 'printers');

  for (const name of ['Change the secret', 'Yes, change the secret']) await press(page, name);
  expect(await page.getByLabel('Password').inputValue()).not.toBe(secret);
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'Stations and printers' }).click();
  await fill(page, { 'Prints on': 'Pass' });
  await press(page, 'Save');
  await eventually(async () =>
    expect(await place.list('printers')).toMatchObject([{ station: 'grill' }]),
  );
  await page.getByLabel('Prints on').first().selectOption('');
  await press(page, 'Save');
  await eventually(async () => expect(await place.list('printers')).toEqual([]));
  await page.getByRole('link', { name: 'Printers', exact: true }).click();
  for (const name of ['Remove', 'Yes, remove']) await press(page, name);
  await page.getByText('None yet').waitFor();
});
