import {
  expectAccessible,
  expectCount,
  expectText,
  openPaired,
  press,
  useBrowser,
} from '../../support/browser.js';
import { WEEKDAYS } from '../../../domain/locations/hours.js';
import { deliverer, TO_THE_DOOR } from '../../support/delivery.js';
import { must } from '../../support/http.js';
import { restaurant } from '../../support/restaurant.js';
import { openCart, openTracking, sheet, trackedOrder } from '../guest.js';

const open = useBrowser();
const storefront = (place, query = '', options = {}) =>
  open(`/order/${place.id}${query}`, { size: 'phone', ...options });

test('the menu says on arrival that ordering is paused, when a dish is served, and its least price', async () => {
  const otherDay = WEEKDAYS[(new Date().getUTCDay() + 2) % 7];
  const base = {
    id: 'base',
    name: 'Base',
    min: 1,
    max: 1,
    options: [{ id: 'rice', name: 'Rice', price: 150 }],
  };
  const place = await restaurant({
    dishes: {
      lunch: {
        name: 'Set lunch',
        price: 900,
        hours: [{ days: [otherDay], from: '11:00', to: '15:00' }],
      },
      bowl: { name: 'Bowl', price: 500, modifierGroups: [base] },
    },
  });
  await must(place.admin.put(`${place.path}/rush`, { isPaused: true }));

  const page = await storefront(place);

  await expectText(
    page.getByRole('main'),
    /too busy to take orders until[^]*Served \w+ 11:00\sAM–3:00\sPM[^]*from \$6\.50/,
  );
  await expectAccessible(page, 'storefront-paused');
});

test('the cart says how many are left, and names a dish that was deleted', async () => {
  const place = await restaurant({ patties: 2 });
  const page = await storefront(place);
  for (const name of [
    'Add Burger',
    'Add Fries',
    /View order/,
    'One more Burger',
    'One more Burger',
  ])
    await press(page, name);
  await expectText(sheet(page), /Only 2 left/);
  await expectAccessible(page, 'cart-only-left');
  await press(page, 'Take 2');
  await expectText(sheet(page), /Pay \$23\.50/);

  await must(place.admin.delete(`${place.path}/menu/items/fries`));

  await expectText(sheet(page), /Fries[^]*No longer on the menu/);
  expect(await sheet(page).innerText()).not.toContain('fries');
  await press(page, 'Remove Fries');
  await expectText(sheet(page), /Pay \$20\.00/);
});

test('Back closes the cart and keeps the name, Pay counts after a promo code, and every order is found again', async () => {
  const place = await restaurant();
  await must(place.admin.put(`${place.path}/promotions/welcome`, { amountOff: 200 }));
  const page = await openCart(open, place);
  await sheet(page).getByLabel('Your name').fill('Typed once');
  await page.goBack();
  await expectCount(page.getByRole('dialog'), 0);
  await press(page, /View order/);
  expect(await sheet(page).getByLabel('Your name').inputValue()).toBe('Typed once');

  await sheet(page).getByText('Promo code or note').click();
  await sheet(page).getByLabel('Promo code').fill('welcome');
  await press(page, 'Pay $10.00');
  expect(await trackedOrder(page, place)).toMatchObject({ totals: { total: 800 } });

  await page.goto(`/order/${place.id}`);
  for (const name of ['Add Fries', /View order/, 'Pay $3.50']) await press(page, name);
  await trackedOrder(page, place);
  await page.goto(`/order/${place.id}`);
  await expectCount(page.getByRole('link', { name: /Follow order/ }), 2);
  await page.evaluate(() => (location.hash = 'reset=a-token'));
  await sheet(page).getByLabel('New password').waitFor();
});

test('a table whose slot is full is sent to the staff, and is offered no other time', async () => {
  const place = await restaurant({ slots: { minutes: 60, maxItems: 1 } });
  await place.place({ fries: 1 });
  // The next hour's too, should this one end during the test.
  const next = (await place.checkOut({ fries: 1 })).body.nextSlot;
  if (next) await place.place({ fries: 1 }, { scheduledFor: next });
  const page = await storefront(place, '?table=7');
  for (const name of ['Add Fries', /View order/]) await press(page, name);

  await expectText(sheet(page).getByRole('alert'), /Please ask the staff/);
  expect(await page.getByRole('button', { name: /instead/ }).count()).toBe(0);
});

test('a bad phone number is refused in the words of the guest', async () => {
  const page = await storefront(await restaurant(), '', { locale: 'es-ES' });
  for (const name of ['Añadir Fries', /Ver pedido/]) await press(page, name);
  await sheet(page).locator('[name=name]').fill('Ana');
  await sheet(page).locator('[name=phone]').fill('12   ');

  await press(page, /^Pagar/);

  await expectText(sheet(page).getByRole('alert'), /^Revisa el teléfono/);
});

test("a delivery's tracking page gives its address and the restaurant's number, and takes nothing back that is cooking", async () => {
  const place = await deliverer({ phone: '+14155550100' });
  const order = await place.place({ burger: 2 }, TO_THE_DOOR);
  const page = await openTracking(open, order);
  await expectText(
    page.getByRole('main'),
    /Delivery to 12 Private Lane[^]*Call the restaurant: \+14155550100/,
  );
  for (const name of ['Change order', 'One fewer Burger']) await press(page, name);
  await sheet(page).getByLabel('Add a dish').fill('fries');
  await press(page, 'Add Fries');
  await expectText(sheet(page), /Difference: [−-]\$6\.50/);
  expect(await sheet(page).innerText()).not.toContain('needs a card');

  await (await place.tablet()).signal(order, 'start');

  const counter = await openPaired(open, place, 'counter');
  for (const name of [/^#1/, 'Edit']) await press(counter, name);
  expect(await counter.getByRole('button', { name: 'One fewer Burger' }).isDisabled()).toBe(true);
});
