import { expectAccessible, expectText, openPaired, press, useBrowser } from '../support/browser.js';
import { ownInstance } from '../support/servers/own-instance.js';
import { restaurant } from '../support/restaurant.js';
import { startDoorDash } from '../support/stand-ins/doordash.js';
import { openCart, sheet } from './guest.js';
import { startGeocoder } from '../support/stand-ins/geocoder.js';
import { deliverer, NEARBY } from '../support/delivery.js';

const open = useBrowser();

let doorDash, geocoder, hotpass;
beforeAll(async () => {
  [doorDash, geocoder] = [await startDoorDash(), await startGeocoder([NEARBY])];
  hotpass = await ownInstance({ ...doorDash.env, ...geocoder.env });
}, 180_000);
afterAll(() => Promise.all([doorDash.stop(), geocoder.stop(), hotpass.stop()]));

const byDoorDash = () =>
  restaurant({
    site: hotpass.site,
    couriers: { service: 'doordash' },
    address: '1 Kitchen Road',
    phone: '+1 415 555 0100',
    guestsMayPayCash: true,
    deliveryZones: [{ id: 'east', name: 'East', postcodes: ['94110'], fee: 200 }],
  });

async function ringUpDelivery(place) {
  const page = await openPaired(open, place, 'counter', { site: hotpass.site });
  const form = page.getByRole('region', { name: 'New order' });
  await press(page, /^Burger/);
  await form.getByText('Delivery', { exact: true }).click();
  await page.getByLabel('Delivery address').fill('12 Private Lane');
  await page.getByLabel('Postcode').fill('94110');
  await page.getByLabel('Phone').fill('+1 415 555 0101');
  await expectText(form, /Total\s+\$12\.00/);
  return { page, form, orders: page.getByRole('region', { name: 'Orders' }) };
}

test("a cashier takes a card first for a service's delivery, and another for what is added", async () => {
  const place = await byDoorDash();
  const { page, form, orders } = await ringUpDelivery(place);
  expect(await form.getByRole('button', { name: 'At the door' }).isDisabled()).toBe(true);

  await press(form, 'Card');
  await expectAccessible(page, 'counter-prepay');
  await press(page, 'Charge $12.00');
  await press(orders, /#1 Walk-in/);
  for (const name of ['Edit', 'One more Burger', 'Save changes']) await press(page, name);

  const [order] = await place.list('orders');
  await place.becomes(order, { type: 'delivery', cashDue: 0, payment: { held: 2200 } });
});

test('cash for such a delivery is taken at the till, with change worked out', async () => {
  const place = await byDoorDash();
  const { page, form, orders } = await ringUpDelivery(place);

  await press(form, 'Cash');
  await sheet(page).getByRole('textbox').fill('20');
  await expectText(sheet(page), /\$8\.00/);
  await expectAccessible(page, 'counter-prepay-cash');
  await press(page, 'Take $12.00 in cash');

  await expectText(orders, /#1 Walk-in/);
  expect(await place.list('orders')).toMatchObject([{ cashTaken: 1200, cashDue: 0 }]);
});

test('a guest is offered cash for a pickup, but not for such a delivery', async () => {
  const page = await openCart(open, await byDoorDash(), { site: hotpass.site });
  const cash = sheet(page).locator('option[value=cash]');
  await cash.waitFor({ state: 'attached' });

  await sheet(page).getByText('Delivery', { exact: true }).click();

  await page.getByLabel('Delivery address').waitFor();
  expect(await cash.count()).toBe(0);
});

test('a guest finds their address on the map, and is priced its delivery although carts are down', async () => {
  const place = await deliverer({ site: hotpass.site });
  const prepare = (page) => page.route('**/carts', (route) => route.abort());
  const page = await openCart(open, place, { site: hotpass.site, prepare });
  await sheet(page).getByText('Delivery', { exact: true }).click();
  await page.getByLabel('Delivery address').fill('Private Lane');

  for (const name of ['Find address', NEARBY.text]) await press(page, name);

  await expectText(sheet(page), /Found on the map.*Total\s+\$12\.00/s);
});
