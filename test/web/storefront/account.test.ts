import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { expectAccessible, expectText, press, useBrowser } from '../../support/browser.js';
import { must } from '../../support/http.js';
import { restaurant } from '../../support/restaurant.js';
import { sheet, trackedOrder } from '../guest.js';

const open = useBrowser();

test('a guest signs up, orders, is offered their usual, reorders, and exports and erases their data', async () => {
  const place = await restaurant();
  const email = `${randomUUID()}@example.com`;
  const page = await open(`/order/${place.id}`, { size: 'phone' });
  for (const name of ['Account', 'Create an account']) await press(page, name);
  await sheet(page).getByLabel('Your name').fill('A regular');
  await sheet(page).getByLabel('E-mail').fill(email);
  await sheet(page).getByLabel('password').fill('a long password');
  await expectAccessible(page, 'sign-up');
  await press(sheet(page), 'Create an account');
  await expectText(sheet(page), /while signed in appear here/);

  for (const name of [
    'Close',
    'Add Fries',
    'Add Double burger',
    'Add Burger',
    /View order/,
    'Pay $27.50',
  ])
    await press(page, name);
  const order = await trackedOrder(page, place);
  await page.goto(`/order/${place.id}`);
  await press(page, 'Account');
  await expectText(sheet(page), /Sent to the kitchen/);
  const tablet = await place.tablet();
  await tablet.signal(order, 'ready');
  await expectText(sheet(page), /Ready!/);
  await expectAccessible(page, 'open-orders');
  await tablet.signal(order, 'hand_over');
  await place.settled(order);
  await must(place.admin.put(`${place.path}/menu/items/fries`, { name: 'Fries', price: 400 }));
  await must(place.admin.put(`${place.path}/86/items/double`, {}));
  await page.goto(`/order/${place.id}`);
  await expectText(page.getByRole('region', { name: 'Your usual' }), /^(?![^]*Double)[^]*Fries/);

  await press(page, 'Account');
  await page.getByRole('button', { name: 'Order again' }).waitFor();
  await expectAccessible(page, 'past-orders');
  await press(page, 'Order again');
  await expectText(
    sheet(page),
    /Fries is now \$4\.00; it was \$3\.50\.\s+Double burger is not available[^]*Pay \$14\.00/,
  );
  await press(page, 'One fewer Burger');
  await expectText(
    sheet(page).getByRole('region', { name: 'Goes well with' }),
    /^(?![^]*Double)[^]*Burger/,
  );

  for (const name of ['Close', 'Account']) await press(page, name);
  await sheet(page).getByText('Your details').click();
  await sheet(page).getByLabel('Saved addresses').fill('1 High Street');
  await press(page, 'Save');
  await page.getByRole('button', { name: 'Saved' }).waitFor();
  await expectAccessible(page, 'account');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press(page, 'Download my data'),
  ]);
  expect(await readFile(await download.path(), 'utf8')).toMatch(
    new RegExp(`${email}[^]*1 High Street[^]*${order.id}`),
  );

  for (const name of ['Erase my account', 'Yes, erase it']) await press(page, name);
  await expectText(sheet(page), /You need no account/);
  expect(
    (await place.guest.post('/v1/accounts/tokens', { email, password: 'a long password' })).status,
  ).toBe(401);
  expect(await place.problems()).toEqual([]);
});
