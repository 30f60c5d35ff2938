import {
  expectAccessible,
  expectCount,
  expectText,
  press,
  useBrowser,
} from '../support/browser.js';
import { demoRestaurant } from '../support/demo.js';
import { must } from '../support/http.js';
import { restaurant } from '../support/restaurant.js';
import { sheet } from './guest.js';

const open = useBrowser();

test('a paired kiosk takes an order past a sell-out, ends on its number, and forgets the guest', async () => {
  const place = await demoRestaurant({ guestsMayPayCash: false });
  const { code } = await must(
    place.admin.post(`${place.path}/devices`, { name: 'By the door', role: 'kiosk' }),
  );
  const page = await open(`/kiosk/${place.id}`, { size: 'kiosk' });
  await page.getByLabel('Pairing code').fill(code);
  await press(page, 'Pair');
  await page.getByText('Touch to order').waitFor();
  await expectAccessible(page, 'kiosk-start');

  for (const name of ['Eat in', 'Add Classic Cheeseburger', 'Add Rosemary Fries'])
    await press(page, name);
  await expectAccessible(page, 'kiosk');
  await press(page, /View order/);
  await must(place.admin.put(`${place.path}/86/items/fries`, {}));
  await expectText(sheet(page).getByRole('alert'), /Rosemary Fries is sold out/);
  await expectAccessible(page, 'kiosk-cart');
  await press(page, 'Remove Rosemary Fries');
  await page.getByLabel('Table number').fill('7');
  await page.getByRole('button', { name: 'Place order · $12.50' }).waitFor();
  await sheet(page).getByText('10%').click();
  await press(page, 'Place order · $13.75');

  await expectText(page.getByRole('main'), /Your number\s+1\s+Pay \$13\.75 at the counter/);
  await expectAccessible(page, 'kiosk-number');
  expect(await place.list('orders')).toMatchObject([
    { type: 'dine_in', table: '7', cashDue: 1375 },
  ]);
  for (const name of ['Done', 'Take away']) await press(page, name);
  await expectCount(page.getByRole('button', { name: /View order/ }), 0);
});

test('a guest who walks away is asked, and then forgotten', async () => {
  const place = await restaurant({ guestsMayPayCash: true });
  const page = await open(`/kiosk/${place.id}`, {
    size: 'kiosk',
    prepare: (page) => page.clock.install(),
  });
  for (const name of ['Take away', 'Add Burger']) await press(page, name);

  await page.clock.fastForward(61_000);
  await press(page, 'Yes, go on');
  await page.getByRole('button', { name: /View order/ }).waitFor();
  await page.clock.fastForward(61_000);
  await page.getByText('Are you still there?').waitFor();
  await page.clock.fastForward(16_000);

  await press(page, 'Take away');
  await expectCount(page.getByRole('button', { name: /View order/ }), 0);
});
