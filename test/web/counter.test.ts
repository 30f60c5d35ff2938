import {
  expectAccessible,
  expectCount,
  expectText,
  openPaired,
  press,
  useBrowser,
} from '../support/browser.js';
import { demoRestaurant } from '../support/demo.js';
import { restaurant } from '../support/restaurant.js';
import { sheet } from './guest.js';

const open = useBrowser();
const orders = (page) => page.getByRole('region', { name: 'Orders' });

test('a cashier takes a phone order by keyboard, gives change, marks it VIP and hands it over', async () => {
  const place = await demoRestaurant();
  for (const [table, name] of [
    ['4', 'First round'],
    ['4', 'Second round'],
  ])
    await place.place({ cobb: 1 }, { type: 'dine_in', table, customer: { name } });
  const page = await openPaired(open, place, 'counter');
  await expectText(orders(page), /Table 4 · 2 rounds · \$29\.90/);

  for (const typed of ['double sm', 'onion r']) {
    await page.getByLabel('Search dishes').fill(typed);
    await page.keyboard.press('Enter');
  }
  await page.getByLabel('Name').fill('Caller');
  await page.getByLabel('Phone').fill('020 7946 0123');
  await expectText(page.getByRole('region', { name: 'New order' }), /Total\s+\$21\.45/);
  await expectAccessible(page, 'counter');
  await press(page, 'Cash');
  await press(sheet(page), '$25.00');
  await expectText(sheet(page), /Change: \$3\.55/);
  await expectAccessible(page, 'counter-cash');
  await press(page, 'Paid');

  const [order] = await place.list('orders');
  await place.becomes(order, { cashDue: 0, cashTaken: 2145 });
  await (await place.tablet()).signal(order, 'ready');
  await page.getByLabel('Find an order').fill('7946');
  await expectCount(orders(page).getByRole('button'), 1);
  await press(orders(page), /#3 Caller/);
  await sheet(page).getByText('VIP').click();
  await place.becomes(order, { isVip: true });
  await expectAccessible(page, 'counter-order');
  await press(page, 'Hand over');

  expect(await place.settled(order)).toMatchObject({
    status: 'COMPLETED',
    payment: { captured: 2145 },
  });
  expect(await place.problems()).toEqual([]);
});

test('the counter gets past a decline and a sell-out, then edits the order and cancels it', async () => {
  const place = await restaurant({ patties: 2 });
  const page = await openPaired(open, place, 'counter');
  for (const name of [/^Burger/, /^Fries/, 'Declining card']) await press(page, name);
  await expectText(page.getByRole('alert'), /declined/);
  await place.place({ double: 1 });
  for (const name of ['Remove Burger', 'Pay later']) await press(page, name);

  await expectText(orders(page), /#3 Walk-in[^]*Unpaid/);
  const [order] = await place.list('orders');
  await press(orders(page), /#3/);
  for (const name of ['Edit', 'One more Fries', 'Save changes', 'Take $7.00 in cash', 'Paid'])
    await press(sheet(page), name);
  await place.becomes(order, { cashTaken: 700 });
  await press(page, 'Cancel…');
  await expectText(sheet(page), /Give back \$7\.00 in cash/);
  await press(page, 'Yes, cancel it');
  await expectText(orders(page), /#3 Walk-in[^]*Give cash back/);
  await press(page, 'Given back');
  await expectCount(orders(page).getByRole('button', { name: /#3/ }), 0);

  expect((await place.settled(order)).status).toBe('CANCELLED');
  expect(await place.problems()).toEqual([]);
});

test('the sheet of table codes has one for each table', async () => {
  const place = await restaurant();
  const page = await open(`/tables/${place.id}`);

  await page.getByLabel('Tables').fill('5');

  await expectCount(page.getByRole('img'), 5);
  expect(await page.getByRole('img').last().getAttribute('aria-label')).toBe(
    new URL(`/order/${place.id}?table=5`, page.url()).href,
  );
  await expectAccessible(page, 'tables');
});
