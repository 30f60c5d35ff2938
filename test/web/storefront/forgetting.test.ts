import { expectCount, expectText, openPaired, press, useBrowser } from '../../support/browser.js';
import { signUp } from '../../support/account.js';
import { deliverer, NEARBY } from '../../support/delivery.js';
import { client, must } from '../../support/http.js';
import { restaurant } from '../../support/restaurant.js';
import { openCart, pay, sheet, trackedOrder } from '../guest.js';
import { eventually } from '../../support/wait.js';

const open = useBrowser();
const HERE = {
  permissions: ['geolocation'],
  geolocation: { latitude: NEARBY.lat, longitude: NEARBY.lng },
};

async function signIn(page, { email, password }) {
  await press(page, 'Account');
  await sheet(page).getByLabel('E-mail').fill(email);
  await sheet(page).getByLabel('Password').fill(password);
  await press(sheet(page), 'Sign in');
  await sheet(page).getByText('Your details', { exact: true }).click();
}

test("a tip's percentage follows the basket, and an order in one tab empties the other", async () => {
  const place = await restaurant();
  const page = await openCart(open, place);
  await sheet(page).getByText('20%').click();
  for (const [name, total] of [
    ['One more Burger', /Pay \$24\.00/],
    ['One fewer Burger', /Pay \$12\.00/],
  ]) {
    await press(page, name);
    await expectText(sheet(page), total);
  }
  for (const name of ['One fewer Burger', 'Close', 'Add Fries', /View order/])
    await press(page, name);
  await expectText(sheet(page), /Pay \$3\.50/);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await expectCount(other.getByRole('button', { name: /View order/ }), 1);

  await pay(page);
  await trackedOrder(page, place);

  await expectCount(other.getByRole('button', { name: /View order/ }), 0);
});

test("the counter's Clear forgets the last guest's name, table and tip", async () => {
  const place = await restaurant();
  const page = await openPaired(open, place, 'counter');
  const form = page.getByRole('region', { name: 'New order' });
  await press(page, /^Double/);
  for (const text of ['Eat in', 'Tip, e-mail or language', '20%'])
    await form.getByText(text).click();
  await form.getByLabel('Table').fill('7');
  await form.getByLabel('Name').fill('Changed their mind');

  for (const name of ['Clear', /^Fries/, 'Pay later']) await press(page, name);

  await expectText(page.getByRole('region', { name: 'Orders' }), /#1 Walk-in/);
  expect(await place.list('orders')).toMatchObject([{ type: 'pickup', totals: { total: 350 } }]);
});

test('a retyped address is looked up again, and an erased account leaves nothing on the device', async () => {
  const [place, guest] = [await deliverer(), await signUp()];
  const saved = { text: '1 High Street', postcode: 'E1 6AN' };
  await must(guest.put('/v1/account', { ...guest.account, addresses: [saved] }));
  const page = await openCart(open, place, HERE);
  await sheet(page).getByText('Delivery', { exact: true }).click();
  await sheet(page).getByLabel('Delivery address').fill('12 Elm');
  await press(page, 'I am there now');
  await expectText(sheet(page), /Found on the map/);
  await sheet(page).getByLabel('Delivery address').fill('912 Elmhurst Road');
  await expectCount(page.getByText('Found on the map'), 0);

  await press(page, 'Close');
  await signIn(page, guest);
  await sheet(page).getByLabel('Saved addresses').fill('1 High Street, flat 2');
  await press(page, 'Save');
  await page.getByRole('button', { name: 'Saved' }).waitFor();
  expect((await must(guest.get('/v1/account'))).addresses).toMatchObject([
    { text: '1 High Street, flat 2', postcode: 'E1 6AN' },
  ]);
  for (const name of ['Erase my account', 'Yes, erase it']) await press(page, name);

  await expectText(sheet(page), /Your account is erased/);
  const kept = () => page.evaluate(() => JSON.stringify(localStorage));
  await eventually(async () => expect(await kept()).not.toMatch(/Elm|High Street|Ada|eyJ/));
});

test('signing out ends the token, and a token that ends elsewhere signs out and keeps the cart', async () => {
  const [place, guest] = [await restaurant(), await signUp()];
  const page = await open(`/order/${place.id}`, { size: 'phone' });
  const asThisPage = async () =>
    client(JSON.parse(await page.evaluate(() => localStorage.getItem('hotpass.v1.account'))));
  await signIn(page, guest);
  const old = await asThisPage();
  await press(page, 'Sign out');
  await expectText(sheet(page), /You need no account/);
  expect((await old.get('/v1/account')).status).toBe(401);

  await press(page, 'Close');
  await signIn(page, guest);
  await press(page, 'Close');
  await must((await asThisPage()).delete('/v1/tokens'));
  for (const name of ['Add Burger', /View order/]) await press(page, name);

  await expectText(sheet(page), /Pay \$10\.00/);
  for (const name of ['Close', 'Account']) await press(page, name);
  await expectText(sheet(page), /You need no account/);
});
