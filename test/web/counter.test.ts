import {
  expectAccessible,
  expectCount,
  expectText,
  openPaired,
  press,
  useBrowser,
} from '../support/browser.js';
import { demoRestaurant } from '../support/demo.js';
import { must } from '../support/http.js';
import { restaurant } from '../support/restaurant.js';
import { gate } from '../support/wait.js';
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
  await press(page, 'Take $21.45 in cash');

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
  await page.getByLabel('Find an order').fill('caller');
  await expectText(orders(page), /#3 Caller\s+Handed over/);
  expect(await place.problems()).toEqual([]);
});

test('a cashier takes a delivery by phone, with a tip and texts, and the next guest starts afresh', async () => {
  const place = await restaurant({
    deliveryZones: [{ id: 'east', name: 'East', postcodes: ['E1'], fee: 200 }],
  });
  const page = await openPaired(open, place, 'counter');
  const form = page.getByRole('region', { name: 'New order' });
  await press(page, /^Burger/);
  await form.getByText('Delivery', { exact: true }).click();
  await page.getByLabel('Delivery address').fill('12 Private Lane');
  await page.getByLabel('Postcode').fill('E1 6AN');
  await expectText(form, /A delivery needs a phone number/);
  await page.getByLabel('Phone').fill('+44 7700 900123');
  await page.getByLabel('asked for texts').check();
  await expectText(form, /Total\s+\$12\.00/);
  await expectAccessible(page, 'counter-delivery');
  for (const text of ['Tip, e-mail or language', 'Other']) await form.getByText(text).click();
  await page.getByLabel('Language').selectOption('Spanish');
  await page.getByLabel('Amount of the tip').fill('1,5');
  await page.getByLabel('E-mail').fill('caller@example.com');
  await expectText(form, /Total\s+\$13\.50/);
  await expectAccessible(page, 'counter-tip');
  await press(page, 'At the door');
  await expectText(orders(page), /#1 Walk-in[^]*Delivery[^]*\$13\.50 to pay/);

  await expectText(form, /door code, which the courier asks for:\s+\d{4}/);

  for (const name of [/^Fries/, 'Pay later']) await press(page, name);
  await expectText(orders(page), /#2 Walk-in/);

  const [next, delivery] = await place.list('orders');
  const guestOf = ({ id }) => must(place.admin.get(`/v1/orders/${id}/customer`));
  expect(delivery).toMatchObject({ type: 'delivery', cashDue: 1350, totals: { tip: 150 } });
  expect(await guestOf(delivery)).toMatchObject({
    email: 'caller@example.com',
    wantsTexts: true,
    language: 'es',
    address: { text: '12 Private Lane', postcode: 'E1 6AN' },
  });
  expect(next).toMatchObject({ type: 'pickup', totals: { total: 350 } });
  expect(JSON.stringify(await guestOf(next))).not.toMatch(/example|7700|Lane/);
});

test('the counter gets past a sell-out, then edits the order and cancels it', async () => {
  const place = await restaurant({ patties: 2 });
  const page = await openPaired(open, place, 'counter');
  for (const name of [/^Burger/, /^Fries/]) await press(page, name);
  await place.place({ double: 1 });
  for (const name of ['Remove Burger', 'Pay later']) await press(page, name);

  await expectText(orders(page), /#2 Walk-in[^]*\$3\.50 to pay/);
  const [order] = await place.list('orders');
  await press(orders(page), /#2/);
  for (const name of [
    'Edit',
    'One more Fries',
    'Save changes',
    'Take payment · $7.00',
    'Take $7.00 in cash',
  ])
    await press(sheet(page), name);
  await place.becomes(order, { cashTaken: 700 });
  await press(page, 'Cancel…');
  await expectText(sheet(page), /Give back \$7\.00 in cash/);
  await page.getByLabel('Reason').fill('The fryer broke');
  await expectAccessible(page, 'counter-cancel');
  await press(page, 'Yes, cancel it');
  await expectText(orders(page), /#2 Walk-in[^]*Hand back \$7\.00/);
  await press(page, 'Given back');
  await expectCount(orders(page).getByRole('button', { name: /#2/ }), 0);

  expect((await place.settled(order)).history.at(-1)).toMatchObject({
    to: 'CANCELLED',
    reason: 'The fryer broke',
  });
  expect(await place.problems()).toEqual([]);
});

test('a table pays in parts, past a decline and a lost answer, and is given back what it overpaid', async () => {
  const place = await restaurant();
  const page = await openPaired(open, place, 'counter');
  for (const name of [/^Burger/, /^Double/, /^Fries/, 'Card']) await press(page, name);
  await sheet(page).getByText('Evenly').click();
  await press(page, 'One more person');
  await page.getByLabel('Pay with').selectOption('sandbox_declined');
  await press(page, 'Charge $9.17');
  await expectText(sheet(page).getByRole('alert'), /declined/);
  await page.getByLabel('Pay with').selectOption('sandbox_ok');
  await press(page, 'Charge $9.17');
  await expectText(sheet(page), /\$18\.33 to pay/);

  await sheet(page).getByText('Cash', { exact: true }).click();
  await page.getByLabel('Given').fill('20');
  await expectText(sheet(page), /Change: \$10\.83/);
  await expectAccessible(page, 'counter-parts');
  await press(page, 'Take $9.17 in cash');
  await expectText(sheet(page), /\$9\.16 to pay[^]*Took \$9\.17, with \$10\.83 change/);

  await sheet(page).getByText('By amount').click();
  await page.getByRole('textbox', { name: 'Amount' }).fill('10');
  await expectText(sheet(page), /more than is left/);
  await page.getByRole('textbox', { name: 'Amount' }).fill('5');
  for (const name of ['Take $5.00 in cash', 'Take $4.16 in cash']) await press(page, name);
  const [order] = await place.list('orders');
  await place.becomes(order, { cashDue: 0, cashTaken: 1833, payment: { held: 917 } });

  await press(orders(page), /#1/);
  for (const name of ['Edit', 'One fewer Fries']) await press(page, name);
  await page.getByLabel('Why is it taken off?').fill('Not wanted');
  await press(page, 'Save changes');
  await expectText(sheet(page), /owed \$3\.50 in cash/);
  await expectAccessible(page, 'counter-takings');
  await press(page, 'Given back');
  await place.becomes(order, { cashDue: 0, cashTaken: 1483 });
  await press(page, 'Hand over without a bump');
  expect((await place.settled(order)).payment.captured).toBe(2400);
  expect(await place.problems()).toEqual([]);
});

test('no dish is taken while an order is on its way, since its answer empties the basket', async () => {
  const place = await restaurant();
  const page = await openPaired(open, place, 'counter');
  const answer = gate();
  await page.route('**/orders', (route) => answer.promise.then(() => route.continue()));
  const form = page.getByRole('region', { name: 'New order' });
  await press(page, /^Burger/);
  await expectText(form, /Total\s+\$10\.00/);
  const fries = await page.getByRole('button', { name: /^Fries/ }).boundingBox();

  await press(page, 'Pay later');
  await page.mouse.click(fries.x + 10, fries.y + 10);

  expect(await form.innerText()).not.toContain('Fries');
  await expectAccessible(page, 'counter-placing');
  answer.resolve();
  await press(page, /^Fries/);
  await expectText(form, /Total\s+\$3\.50/);
  expect(await place.list('orders')).toMatchObject([{ totals: { total: 1000 } }]);
});

test('the expo sees what is to pay, and cannot hand the order over before it is paid', async () => {
  const place = await restaurant({ guestsMayPayCash: true });
  const order = await place.place({ fries: 1 }, { payments: [{ method: 'cash' }] });
  await (await place.tablet()).signal(order, 'ready');
  const page = await openPaired(open, place, 'kitchen');
  await press(page.getByRole('navigation'), 'Expo');
  await expectText(page.getByRole('article'), /\$3\.50 to pay at the counter/);

  await press(page, 'Hand over');

  await expectText(page.getByRole('alert'), /pa(y|id)/);
  await expectAccessible(page, 'expo-unpaid');
  expect((await place.read(order)).status).toBe('READY_FOR_PICKUP');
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

test("the counter refuses a kitchen's code, which then still pairs the kitchen", async () => {
  const place = await restaurant();
  const device = { name: 'Grill', role: 'kitchen' };
  const { code } = await must(place.admin.post(`${place.path}/devices`, device));
  async function pairAt(screen) {
    const page = await open(`/${screen}/${place.id}`);
    await page.getByLabel('Pairing code').fill(code);
    await press(page, 'Pair');
    return page;
  }

  const counter = await pairAt('counter');
  await expectText(counter.getByRole('main'), /That code is for a kitchen screen/);
  await expectAccessible(counter, 'counter-wrong-code');

  await expectText((await pairAt('kitchen')).getByRole('navigation'), /Expo/);
});
