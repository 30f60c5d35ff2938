import {
  expectAccessible,
  expectCount,
  expectText,
  openPaired,
  press,
  useBrowser,
} from '../../support/browser.js';
import { must } from '../../support/http.js';
import { fill, openOffice, rowOf, sheetOf } from '../../support/office.js';
import { restaurant } from '../../support/restaurant.js';
import { eventually } from '../../support/wait.js';
import { goTo, groupOf, read, save, unfold } from './menu-pages.js';

const open = useBrowser();

async function expectObjection(page, words) {
  await press(page, 'Save');
  await expectText(page.locator('[data-objection]:focus'), words);
}

test('a dish is saved with its numbers as they were typed, and not while it makes no sense', async () => {
  const place = await restaurant();
  await must(place.admin.put(`${place.path}/ingredients/salt`, { name: 'Salt', unit: 'g' }));
  const page = await openOffice(open, place, 'dishes');
  const sheet = sheetOf(page);
  await press(page, 'New dish');
  await fill(sheet, { Name: 'Feast' });
  await sheet.getByLabel('Price').pressSequentially('1,250.00');

  await unfold(sheet, 'Recipe');
  await press(sheet, 'Add ingredient');
  await fill(sheet, { Ingredient: 'Salt' });
  await sheet.getByLabel('Grams').clear();
  await sheet.getByLabel('Grams').pressSequentially('2.5');
  await expectText(sheet, /Type a whole number/);
  await fill(sheet, { Grams: '1,000' });

  await unfold(sheet, 'Allergens');
  await fill(sheet, { 'Its allergens are declared': true, Milk: true, Vegan: true });
  await expectObjection(page, /It contains milk, so it is not vegan/);
  await fill(sheet, { Vegan: false });

  await unfold(sheet, 'Options');
  await press(sheet, 'Add option group');
  await fill(sheet, {
    'Group name': 'Sides',
    'Option name': 'Rice',
    'Choose at least': 2,
    'Choose at most': 2,
  });
  await expectObjection(page, /cannot choose 2 of 1 option/);
  await fill(sheet, { 'Choose at least': 1 });

  await unfold(sheet, 'Sizes');
  for (const size of ['size 1', 'size 2']) {
    await press(sheet, 'Add size');
    await fill(groupOf(sheet, size), { 'Size name': 'Large' });
  }
  await expectObjection(page, /Two sizes are called “large”/);
  await fill(groupOf(sheet, 'size 2'), { 'Size name': 'Small' });
  await save(page);

  const { id } = (await place.list('menu')).find(({ name }) => name === 'Feast');
  expect(await read(place, `menu/items/${id}`)).toMatchObject({
    price: 125000,
    recipe: [{ ingredient: 'salt', quantity: 1000 }],
  });
});

test('settings warn of a new currency, of hours that cannot be, and of leaving them unsaved', async () => {
  const place = await restaurant();
  const page = await openOffice(open, place, 'restaurant');
  await fill(page, { Currency: 'Yen' });
  await page.getByRole('option', { name: /JPY/ }).click();
  await expectText(page.getByRole('main'), /\$12\.50 becomes ¥1,250/);

  const asked = [];
  page.on('dialog', (dialog) =>
    asked.push(dialog.message()) === 1 ? dialog.dismiss() : dialog.accept(),
  );
  await goTo(page, 'Hours and slots');
  await expectText(page.getByRole('main'), /becomes ¥/);
  await goTo(page, 'Hours and slots');
  await fill(page, { 'Open only at set hours': true });
  expect(asked).toEqual(Array(2).fill('Leave without saving?'));

  await press(page, /^Remove/);
  await expectObjection(page, /With no hours it would be never/);
  await fill(page, { 'Open only at set hours': false });
  for (const holiday of ['holiday 1', 'holiday 2']) {
    await press(page, 'Add holiday');
    await fill(groupOf(page, holiday), { Day: '2030-12-25' });
  }
  await expectObjection(page, /two holidays on 2030-12-25/);
});

test("tax that is saved over a colleague's change keeps their hours, and takes a class with a space", async () => {
  const place = await restaurant();
  const page = await openOffice(open, place, 'tax');
  await press(page, 'Add exception');
  await fill(page, { 'Tax rate': '8,875', 'For dishes of tax class': 'soft drinks', Rate: 20 });
  const hours = [{ days: ['mon'], from: '11:00', to: '22:00' }];
  const { id, ...settings } = await must(place.admin.get(place.path));
  await must(place.admin.put(place.path, { ...settings, hours }));

  for (const name of ['Save', 'Replace theirs with mine']) await press(page, name);

  await eventually(async () =>
    expect(await must(place.admin.get(`/v1/locations/${id}`))).toMatchObject({
      hours,
      tax: { percent: 8.875, rates: [{ class: 'soft-drinks' }] },
    }),
  );
});

test('a dish that is out of stock says why, and a count of the shelves misses nothing that is cooking', async () => {
  const place = await restaurant({ patties: 3 });
  await must(
    place.admin.put(`${place.path}/ingredients/patty`, { name: 'Patty', unit: 'each', lowAt: 2 }),
  );
  const order = await place.place({ double: 1 });
  await (await place.tablet()).signal(order, 'start');
  await place.becomes(order, { status: 'PREPARING' });
  const page = await openOffice(open, place, 'dishes');
  await expectText(rowOf(page, 'Double burger'), /Sold out\s+Too little Patty/);

  await page.goto(`/office/${place.id}/reorder`);
  await expectText(page.getByRole('main'), /Low, and no supplier sells it: Patty/);

  await page.goto(`/office/${place.id}/count`);
  await fill(page, { 'I count only the shelves': true });
  await page.getByRole('textbox', { name: /Patty/ }).fill('1');
  await expectText(page.locator('.count-note'), /Matches/);
});

test('an admin reopens a location that was closed by mistake, and its tablets go on', async () => {
  const place = await restaurant();
  const tablet = await openPaired(open, place);
  await must(place.admin.delete(place.path));
  await expectText(tablet.getByRole('alert'), /OFFLINE/);
  const page = await openOffice(open, place, 'orders', { role: 'admin' });
  await expectText(page.getByRole('main'), /This location has closed/);
  await expectAccessible(page, 'office-reopen');

  for (const name of ['Reopen', 'Yes, reopen']) await press(page, name);

  await expectCount(page.getByText('This location has closed'), 0);
  expect(await place.place({ fries: 1 })).toMatchObject({ number: 1 });
  await expectText(tablet.getByRole('navigation'), /Fryer\s*1/);
});
