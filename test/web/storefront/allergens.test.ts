import {
  expectAccessible,
  expectCount,
  expectText,
  press,
  useBrowser,
} from '../../support/browser.js';
import { serve, signUp } from '../../support/account.js';
import { must } from '../../support/http.js';
import { restaurant } from '../../support/restaurant.js';
import { pay, sheet, signedIn, trackedOrder } from '../guest.js';

const open = useBrowser();
const peanuts = {
  id: 'peanuts',
  name: 'Crushed peanuts',
  price: 0,
  isDefault: true,
  allergens: ['peanuts'],
};
const dishes = {
  noodles: {
    name: 'Noodles',
    price: 900,
    allergens: [],
    modifierGroups: [{ id: 'top', name: 'Topping', min: 0, max: 1, options: [peanuts] }],
  },
  satay: { name: 'Satay', price: 700, allergens: ['peanuts'] },
  salad: { name: 'Salad', price: 600, allergens: [] },
};

async function leaveOutPeanuts(page) {
  await press(page, 'Filter');
  await sheet(page).getByText('peanuts').click();
  await press(page, 'Show 2 dishes');
}

async function expectSaladAndNoSatay(page) {
  await sheet(page).getByLabel('Add a dish').fill('sa');
  await sheet(page).getByRole('button', { name: 'Add Salad' }).waitFor();
  expect(await sheet(page).innerText()).not.toContain('Satay');
}

test('a peanut filter holds for a default option, for ordering again and for a change to the order', async () => {
  const [place, guest] = [await restaurant({ dishes }), await signUp()];
  await serve(place, await guest.place(place, { noodles: 1, satay: 1 }));
  const page = await open(`/order/${place.id}`, { size: 'phone', prepare: signedIn(guest) });
  await leaveOutPeanuts(page);

  for (const name of ['Account', 'Order again']) await press(page, name);
  await expectText(
    sheet(page),
    /Noodles holds something that you leave out[^]*Satay holds[^]*Nothing here yet/,
  );
  for (const name of ['Close', 'Add Noodles']) await press(page, name);
  await expectText(sheet(page), /You chose to leave this out/);
  await expectAccessible(page, 'dish-avoided');
  for (const name of ['Add · $9.00', /View order/]) await press(page, name);
  await pay(page);

  expect((await trackedOrder(page, place)).lines).toMatchObject([
    { name: 'Noodles', modifiers: [] },
  ]);
  await press(page, 'Change order');
  await expectSaladAndNoSatay(page);
});

test('a filter that is set later warns of what is in the basket already', async () => {
  const page = await open(`/order/${(await restaurant({ dishes })).id}`, { size: 'phone' });
  for (const name of ['Add Noodles', 'Add Satay', 'Add Salad']) await press(page, name);

  await leaveOutPeanuts(page);
  await press(page, /View order/);

  const warned = sheet(page).getByRole('listitem').filter({ hasText: 'that you leave out' });
  await expectCount(warned, 2);
  expect(await warned.locator('b').allInnerTexts()).toEqual(['Noodles', 'Satay']);
  await expectAccessible(page, 'basket-avoided');
});

test('a peanut filter holds for the swap of a dish that has run out', async () => {
  const place = await restaurant({ dishes });
  const order = await place.place({ noodles: 1 });
  const page = await open(`/order/${place.id}`, { size: 'phone' });
  await leaveOutPeanuts(page);
  await must(place.admin.put(`${place.path}/86/items/noodles`, {}));

  await page.goto(`/track/${order.id}#${order.accessToken}`);
  await press(page, 'Choose something else');

  await expectSaladAndNoSatay(page);
});
