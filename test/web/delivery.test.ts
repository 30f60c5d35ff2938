import { signUp } from '../support/account.js';
import {
  expectAccessible,
  expectCount,
  expectText,
  openPaired,
  press,
  useBrowser,
} from '../support/browser.js';
import { CENTER, deliverer, NEARBY, ZONE } from '../support/delivery.js';
import { must } from '../support/http.js';
import { openCart, pay, sheet, signedIn, trackedOrder } from './guest.js';

const open = useBrowser();
const at = ({ lat, lng }) => ({
  permissions: ['geolocation'],
  geolocation: { latitude: lat, longitude: lng },
});

async function signIn({ login }) {
  const page = await open('/courier', { size: 'phone', ...at(CENTER) });
  await page.getByLabel('E-mail').fill(login.email);
  await page.getByLabel('Password').fill(login.password);
  await press(page, 'Sign in');
  return page;
}

test('a delivery goes from checkout to the door', async () => {
  const place = await deliverer();
  const courier = await signIn(await place.hire());
  await expectText(courier.getByRole('main'), /Nothing to deliver/);
  const expo = await openPaired(open, place);
  await expo.getByRole('navigation').getByRole('button', { name: 'Expo' }).click();

  const guest = await openCart(open, place, at(NEARBY));
  await sheet(guest).getByText('Delivery', { exact: true }).click();
  await sheet(guest).getByLabel('Delivery address').fill('12 <b>Private</b> Lane');
  await press(sheet(guest), 'I am there now');
  await expectText(sheet(guest), /Found on the map[^]*With you at about[^]*Pay \$12\.00/);
  await sheet(guest).getByLabel('Phone, for the courier').fill('+44 7700 900123');
  await expectAccessible(guest, 'delivery-checkout');
  await pay(guest);
  const order = await trackedOrder(guest, place);
  await expectText(guest.getByRole('main'), /With you at about/);

  await press(courier, 'Take it');
  await expectText(courier.getByRole('article'), /12 <b>Private<\/b> Lane[^]*Still cooking/);
  await press(expo, 'All ready');
  await expectText(expo.getByRole('main'), /Courier coming/);
  await press(courier, 'Picked up');
  await expectText(guest.getByRole('main'), /On its way[^]*Test is bringing it[^]*1\.1 km away/);
  await expectAccessible(guest, 'delivery-track');
  await courier.getByLabel(/code/).fill(await guest.locator('.code').innerText());
  await expectAccessible(courier, 'courier');
  await press(courier, 'Delivered');

  await expectText(guest.getByRole('main'), /Enjoy your meal/);
  await expectText(courier.getByRole('main'), /Nothing to deliver/);
  expect(await place.settled(order)).toMatchObject({
    payment: { captured: 1200 },
    delivery: { status: 'delivered' },
  });
});

test('a postcode out of reach is offered pickup', async () => {
  const { center, radiusMeters, ...terms } = ZONE;
  const guest = await openCart(
    open,
    await deliverer({ deliveryZones: [{ ...terms, postcodes: ['E1'] }] }),
  );
  await sheet(guest).getByText('Delivery', { exact: true }).click();
  await sheet(guest).getByLabel('Delivery address').fill('1 Far Road');
  await sheet(guest).getByLabel('Postcode').fill('E14 5AB');

  await expectText(sheet(guest).getByRole('alert'), /does not deliver to this address/);
  await press(sheet(guest), 'Pick it up instead');
  await expectText(sheet(guest), /Pay \$10\.00/);
});

test('a guest with an account saves an address once, and then picks it with its position', async () => {
  const place = await deliverer();
  const prepare = signedIn(await signUp());
  const first = await openCart(open, place, { prepare, ...at(NEARBY) });
  await sheet(first).getByText('Delivery', { exact: true }).click();
  await sheet(first).getByLabel('Delivery address').fill('12 Private Lane');
  await press(first, 'I am there now');
  await expectText(sheet(first), /Found on the map/);
  await press(first, 'Save this address');
  await expectCount(first.getByRole('button', { name: 'Save this address' }), 0);

  const elsewhere = await openCart(open, place, { prepare });
  await sheet(elsewhere).getByText('Delivery', { exact: true }).click();
  await expectAccessible(elsewhere, 'delivery-saved');
  await press(elsewhere, 'Deliver to 12 Private Lane');

  await expectText(sheet(elsewhere), /Found on the map[^]*Pay \$12\.00/);
});

test('a courier reports a problem, and the counter refunds the order', async () => {
  const place = await deliverer();
  const [hired, order] = [await place.hire(), await place.cooked()];
  const [courier, counter] = [await signIn(hired), await openPaired(open, place, 'counter')];
  await press(courier, 'Take it');
  await courier.getByRole('button', { name: 'Picked up' }).waitFor();
  await must(hired.tap(order, 'pick_up'));
  await courier.getByLabel(/code/).waitFor();

  for (const name of ['Problem', 'Nobody answers']) await press(courier, name);
  await press(counter, /Delivery failed/);
  await expectText(sheet(counter), /Nobody answers/);
  await expectAccessible(counter, 'counter-delivery-failed');
  await press(counter, 'Cancel and refund');

  expect(await place.settled(order)).toMatchObject({
    status: 'CANCELLED',
    payment: { captured: 1200, refunded: 1200 },
  });
});

test('a courier can ring the restaurant, and is told when their stop is cancelled', async () => {
  const place = await deliverer({ phone: '+14155550100' });
  const [hired, order] = [await place.hire(), await place.cooked('accept')];
  const courier = await signIn(hired);
  await press(courier, 'Take it');
  expect(
    await courier.getByRole('link', { name: 'Ring the restaurant' }).getAttribute('href'),
  ).toBe('tel:+14155550100');

  await must(place.admin.post(`/v1/orders/${order.id}/cancel`));

  await expectText(courier.getByRole('alert'), /#1 is no longer yours/);
});

test('cash is offered at the counter for a pickup, and at the door for a delivery', async () => {
  const guest = await openCart(open, await deliverer({ guestsMayPayCash: true }));
  await expectText(sheet(guest), /Cash, at the counter/);

  await sheet(guest).getByText('Delivery', { exact: true }).click();

  await expectText(sheet(guest), /Cash, at the door/);
  await expectAccessible(guest, 'delivery-cash');
});
