import { randomUUID } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import {
  expectAccessible,
  expectCount,
  expectText,
  press,
  useBrowser,
} from '../../support/browser.js';
import { demoRestaurant } from '../../support/demo.js';
import { everyDay, importRows } from '../../support/history.js';
import { must } from '../../support/http.js';
import { purchase, restaurant } from '../../support/restaurant.js';
import { eventually } from '../../support/wait.js';
import { pay, sheet, trackedOrder } from '../guest.js';
import { withholdAnswers } from '../../support/outage.js';

const open = useBrowser();
const storefront = (place, query = '', options = {}) =>
  open(`/order/${place.id}${query}`, { size: 'phone', ...options });
const names = (page) => page.locator('.dish-row b').allInnerTexts();

test('a guest on a phone orders, pays, tracks on another device, and collects', async () => {
  const place = await demoRestaurant({ tax: { percent: 10, included: false } });
  await must(place.admin.put(`${place.path}/promotions/welcome`, { amountOff: 200 }));
  const page = await storefront(place);
  await press(page, 'Add Classic Cheeseburger');
  await expectAccessible(page, 'storefront');

  await press(page, 'Add Skirt Steak with Chimichurri');
  expect(await sheet(page).getByRole('button', { name: 'Cooked?' }).isDisabled()).toBe(true);
  await sheet(page).getByLabel('Medium').check();
  await sheet(page).getByLabel('Note for the kitchen').fill('Sauce on the side');
  await expectAccessible(page, 'dish');
  await press(page, 'Add · $24.50');

  await press(page, /View order/);
  await sheet(page).getByText('Promo code or note').click();
  await sheet(page).getByLabel('Promo code').fill('welcome');
  await sheet(page).getByText('10%').click();
  await page.getByRole('button', { name: 'Pay $42.20' }).waitFor();
  await expectAccessible(page, 'cart');
  await pay(page);

  const order = await trackedOrder(page, place);
  expect(order).toMatchObject({
    payment: { held: 4220 },
    lines: [{}, { modifiers: ['medium'], note: 'Sauce on the side' }],
  });
  await expectText(page.getByRole('main'), /Sent to the kitchen\s+Ready at about/);
  await expectAccessible(page, 'tracking');

  const other = await open(page.url(), { size: 'phone' });
  const tablet = await place.tablet();
  await tablet.signal(order, 'ready');
  await expectText(other.getByRole('main'), /Ready!\s+Ask for number 1/);
  await expectAccessible(other, 'tracking-ready');
  await tablet.signal(order, 'hand_over');
  await expectText(page.getByRole('main'), /Enjoy your meal/);
  await expectText((await open(`/track/${order.id}`)).getByRole('main'), /link is incomplete/);
});

test('a decline and a sell-out each lead to a next step, and the cart survives both', async () => {
  const place = await restaurant({ patties: 2 });
  const page = await storefront(place);
  for (const name of ['Add Burger', 'Add Fries', /View order/]) await press(page, name);

  await sheet(page).getByLabel('Pay with').selectOption('sandbox_declined');
  await pay(page);
  await expectText(sheet(page).getByRole('alert'), /declined/);
  await sheet(page).getByLabel('Pay with').selectOption('sandbox_ok');

  await place.place({ double: 1 });
  await expectText(sheet(page).getByRole('alert'), /not enough left of Burger/);
  await expectCount(page.locator('.dish-row[data-off]'), 2);
  await expectAccessible(page, 'cart-sold-out');
  await press(page, 'Remove Burger');
  await press(page, 'Pay $3.50');

  expect(await trackedOrder(page, place)).toMatchObject({
    status: 'ORDER_PLACED',
    lines: [{ name: 'Fries' }],
  });
});

test('a double tap, a lost answer and a reload during checkout make one order', async () => {
  const place = await restaurant();
  const page = await storefront(place);
  for (const name of ['Add Burger', /View order/]) await press(page, name);
  const reconnect = await withholdAnswers(page, '**/orders');
  await sheet(page).getByLabel('Your name').fill('A guest');

  await page.getByRole('button', { name: 'Pay $10.00' }).dblclick();
  await eventually(async () =>
    expect(await place.list('orders')).toMatchObject([{ status: 'ORDER_PLACED' }]),
  );
  await page.reload();
  await expectText(sheet(page).getByRole('status').last(), /will not be charged twice/);
  await reconnect();

  await trackedOrder(page, place);
  expect(await place.list('orders')).toHaveLength(1);
  expect(await place.stock()).toMatchObject({ reserved: 1 });
});

test('a full slot offers the next, and the page gives it on the clock of the restaurant', async () => {
  const place = await restaurant({
    timeZone: 'Europe/Brussels',
    slots: { minutes: 15, maxOrders: 1 },
    hours: [
      { days: ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'], from: '17:45', to: '22:00' },
    ],
  });
  const page = await storefront(place, '', { locale: 'en-GB', timezoneId: 'America/Chicago' });
  for (const name of ['Add Fries', /View order/]) await press(page, name);
  await sheet(page).getByLabel('Day').selectOption({ index: 2 });
  await expectText(sheet(page), /Ready at about \w+ \d+ \w+, 17:/);
  const [scheduledFor] = await sheet(page).getByLabel('Time').selectOption({ label: '18:00' });
  await expectText(sheet(page), /Ready at about .*18:00/);

  await place.place({ fries: 1 }, { scheduledFor });
  await pay(page);
  await press(page, /^Take .*18:15 instead/);
  await pay(page);

  await trackedOrder(page, place);
  await expectText(page.getByRole('main'), /Booked\s+Ready at about .*18:15/);
});

test('no time is offered that is sooner than the dishes can be made', async () => {
  const roast = { name: 'Roast', price: 2000, station: 'grill', prepSeconds: 3600 };
  // Where it is about noon, so that today has times left.
  const hoursEast = 12 - new Date().getUTCHours();
  const timeZone = `Etc/GMT${hoursEast > 0 ? '-' : '+'}${Math.abs(hoursEast)}`;
  const place = await restaurant({ dishes: { roast }, timeZone });
  const inAnHour = Date.now() + 3_600_000;
  const page = await storefront(place);
  for (const name of ['Add Roast', /View order/]) await press(page, name);

  await eventually(async () => {
    const first = sheet(page).getByLabel('Time').locator('option').nth(1);
    expect(Date.parse(await first.getAttribute('value'))).toBeGreaterThanOrEqual(inAnHour);
  });
});

test("a table's guest orders two rounds, changes one and cancels it", async () => {
  const place = await restaurant();
  const page = await storefront(place, '?table=7');
  for (const name of ['Add Fries', /View order/]) await press(page, name);
  await pay(page);
  await page.getByRole('link', { name: 'Order more' }).click();
  for (const name of ['Add Burger', /View order/, 'Pay $10.00']) await press(page, name);
  const order = await trackedOrder(page, place);
  expect(order).toMatchObject({ type: 'dine_in', table: '7' });

  for (const name of ['Change order', 'One more Burger']) await press(page, name);
  await sheet(page).getByLabel('Add a dish').fill('frie');
  await press(page, 'Add Fries');
  await expectText(sheet(page), /Difference: \+\$13\.50/);
  await expectAccessible(page, 'edit');
  await press(page, 'Save changes');
  await place.becomes(order, { totals: { total: 2350 }, payment: { held: 2350 } });
  await expectText(
    page.getByRole('region', { name: 'This table’s rounds' }),
    /\$27\.00[^]*Order 1[^]*Order 2/,
  );

  for (const name of ['Cancel order', 'Yes, cancel it']) await press(page, name);
  await expectText(page.getByRole('main'), /Cancelled\s+You pay nothing/);
});

test("a guest adds to a cashier's cash order without a card, and is told what is left to pay", async () => {
  const place = await restaurant();
  const body = purchase({ burger: 1 }, { payments: [{ method: 'cash' }] });
  const till = await place.as('counter');
  const order = await must(
    till.post(`${place.path}/orders`, body, { 'idempotency-key': randomUUID() }),
  );
  const page = await open(`/track/${order.id}#${order.accessToken}`, { size: 'phone' });

  for (const name of ['Change order', 'One more Burger', 'Save changes']) await press(page, name);

  await place.becomes(order, { cashTaken: 1000, cashDue: 1000, payment: { held: 0 } });
  await expectText(page.getByRole('main'), /\$10\.00 at the counter/);
  await expectAccessible(page, 'track-cash-to-pay');
});

test('the menu is searched and filtered, in Spanish for a browser that prefers it', async () => {
  const place = await demoRestaurant();
  const page = await storefront(place, '', { locale: 'es-ES' });

  await page.getByLabel('Buscar en la carta').fill('halumi');
  await eventually(async () => expect(await names(page)).toEqual(['Halloumi Sticks']));
  await page.getByLabel('Buscar en la carta').fill('fries');
  await press(page, 'Filtrar');
  await sheet(page).getByText('leche').click();
  await expectAccessible(page, 'filter');
  await press(page, /^Ver 2 platos/);

  expect(await names(page)).toEqual(['Rosemary Fries', 'Sweet Potato Fries']);
  await expectText(page.getByRole('main'), /4,50\sUS\$/);

  await press(page, 'Filtrar · 1');
  await page.getByLabel('Precio mínimo').fill('4,51');
  await eventually(async () => expect(await names(page)).toEqual(['Sweet Potato Fries']));
  await eventually(async () => {
    const field = await page.getByLabel('Precio mínimo').boundingBox();
    const foot = await sheet(page).locator('.sheet-foot').boundingBox();
    expect(field.y + field.height).toBeLessThanOrEqual(foot.y);
  });
  await expectAccessible(page, 'filter-price');
  await page.getByLabel('Precio mínimo').clear();
  await page.getByLabel('Precio máximo').fill('4,50');
  await press(page, 'Ver 1 plato');
  expect(await names(page)).toEqual(['Rosemary Fries']);
  for (const name of ['Añadir Rosemary Fries', /Ver pedido/]) await press(page, name);
  await sheet(page).getByText('A domicilio').waitFor();
  await sheet(page).getByText('Otra', { exact: true }).click();
  await expectAccessible(page, 'cart-in-spanish');
});

test("the page arrives with its menu and data, keeps a dish's name as text, and is light", async () => {
  const name = '</script><img src=x onerror=alert(1)> & "Soup"';
  const place = await restaurant({ dishes: { soup: { name, price: 650, category: 'Starters' } } });
  const scripts = [];
  const prepare = (page) =>
    page.on(
      'response',
      (response) => response.url().endsWith('.js') && scripts.push(response.body()),
    );

  const plain = await storefront(place, '', { javaScriptEnabled: false });
  const page = await storefront(place, '', { prepare });
  await press(page, `Add ${name}`);

  expect([await plain.title(), await names(plain)]).toEqual(['The Test Grill', [name]]);
  expect(await plain.locator('meta[property="og:description"]').getAttribute('content')).toBe(
    'Starters',
  );
  const { hasMenu } = JSON.parse(
    await plain.locator('script[type="application/ld+json"]').textContent(),
  );
  expect(hasMenu.hasMenuSection[0].hasMenuItem).toMatchObject([
    { name, offers: { price: '6.50', priceCurrency: 'USD' } },
  ]);
  const gzipped = (await Promise.all(scripts)).reduce(
    (bytes, script) => bytes + gzipSync(script).length,
    0,
  );
  expect(gzipped).toBeGreaterThan(50_000);
  expect(gzipped).toBeLessThanOrEqual(200_000);
  expect(
    (await place.guest.get(`/order/${place.id}`)).headers.get('content-security-policy'),
  ).toMatch(/^default-src 'self'; (?!.*unsafe)/);
});

test('the first page lists the restaurants, and an unknown one has a page that says so', async () => {
  await restaurant();
  const page = await open('/', { size: 'phone' });
  await expectAccessible(page, 'home');

  await page.getByRole('link').first().click();
  await page.waitForURL(/\/order\/./);
  expect((await page.goto('/order/nowhere')).status()).toBe(404);
});

test('a long menu begins with what sells best, and one tap adds it', async () => {
  const grill = await restaurant();
  const rows = Array.from({ length: 30 }, (_, n) => `Curry ${n},9.50`);
  await must(grill.admin.post(`${grill.path}/menu/import`, ['Name,Price', ...rows].join('\n')));
  await importRows(grill, everyDay(3, { 'Curry 17': 5, Fries: 2 }));
  const page = await storefront(grill);
  const strip = page.getByRole('region', { name: 'Most ordered' });

  await expectText(strip, /Curry 17[^]*Fries/);
  await expectAccessible(page, 'storefront-popular');
  await press(strip, /Curry 17/);

  await expectText(page.getByRole('button', { name: /View order/ }), /9\.50/);
});
