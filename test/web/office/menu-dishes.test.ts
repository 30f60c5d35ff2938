import sharp from 'sharp';
import {
  expectCount,
  expectFitsBothSizes,
  expectText,
  press,
  useBrowser,
} from '../../support/browser.js';
import { demoRestaurant } from '../../support/demo.js';
import { must } from '../../support/http.js';
import { fill, openOffice, rowOf, sheetOf } from '../../support/office.js';
import { restaurant } from '../../support/restaurant.js';
import { eventually } from '../../support/wait.js';
import { goTo, groupOf, read, save, unfold } from './menu-pages.js';

const open = useBrowser();
const NAME = '<script>alert(1)</script> Stack & "Co"';

async function choosePicture(page, buffer) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    press(page, 'Add picture'),
  ]);
  await chooser.setFiles({ name: 'dish.png', mimeType: 'image/png', buffer });
}

test('an owner builds a dish with everything that a dish can have', async () => {
  const place = await restaurant({
    tax: { percent: 0, included: false, rates: [{ class: 'hot', percent: 20 }] },
  });
  const patty = { name: 'Patty', unit: 'each', cost: { price: 150, quantity: 1 } };
  await must(place.admin.put(`${place.path}/ingredients/patty`, patty));
  const page = await openOffice(open, place, 'option-groups');
  const sheet = sheetOf(page);

  await press(page, 'New option group');
  await fill(sheet, { 'Group name': 'Sauces', 'Option name': 'Aioli', 'Extra price': '0.5' });
  await save(page);
  await expectText(rowOf(page, 'Sauces'), /Aioli\s+No dish yet/);
  await expectFitsBothSizes(page, 'option-groups');

  await goTo(page, 'Dishes');
  await press(page, 'New dish');
  await fill(sheet, { Name: NAME, Price: '12', Category: 'Big ones', Description: 'Tall.' });
  await choosePicture(page, Buffer.from('no picture'));
  await sheet.getByRole('alert').waitFor();
  const create = { width: 400, height: 300, channels: 3, background: 'tomato' };
  await choosePicture(page, await sharp({ create }).png().toBuffer());
  await eventually(async () =>
    expect(await sheet.getByAltText('The dish').evaluate((img) => img.naturalWidth)).toBe(320),
  );
  await expectFitsBothSizes(page, 'dish');

  await unfold(sheet, 'Sizes');
  await press(sheet, 'Add size');
  await press(sheet, 'Add size');
  const large = groupOf(sheet, 'size 1');
  await fill(large, { 'Size name': 'Large', Price: '15.50' });
  await unfold(large, 'Its own recipe');
  await press(large, 'Add ingredient');
  await fill(large, { Ingredient: 'Patty', Pieces: 3 });
  await fill(groupOf(sheet, 'size 2'), { 'Size name': 'Small', Price: '11' });
  await press(sheet, 'Move Small up');

  await unfold(sheet, 'Options');
  await press(sheet, 'Add option group');
  await press(sheet, 'Use a shared group');
  await fill(sheet, { 'Shared group': 'Sauces: Aioli' });
  const own = groupOf(sheet, 'option group 1').first();
  await fill(own, { 'Group name': 'More', 'Option name': 'Patty', 'Extra price': '3' });
  await unfold(own, 'Recipe, allergens');
  await press(own, 'Add ingredient');
  await fill(own, { Ingredient: 'Patty', Mustard: true });
  await press(own, 'Add option group');
  await fill(groupOf(own, 'option group 1'), { 'Group name': 'Cooked', 'Option name': 'Rare' });
  await expectFitsBothSizes(page, 'dish-options');

  await unfold(sheet, 'Comes with');
  await press(sheet, 'Add dish');
  await fill(groupOf(sheet, 'dish 1'), { Dish: 'Fries', 'How many': 2 });
  await unfold(sheet, 'Allergens and diets');
  await fill(sheet, { 'Its allergens are declared': true, Halal: true });
  await fill(groupOf(sheet, 'Contains'), { Milk: true });
  await unfold(sheet, 'Recipe, cost');
  await press(groupOf(sheet, 'Recipe'), 'Add ingredient');
  await fill(groupOf(sheet, 'Recipe'), { Ingredient: 'Patty', Pieces: 2 });
  await expectText(rowOf(sheet, 'Large'), /\$15\.50\s+\$4\.50\s+\$11\.00 \(71%\)/);
  await unfold(sheet, 'When it is served');
  await fill(sheet, { 'Only at certain times': true, Sun: false, From: '12:00' });
  await unfold(sheet, 'Kitchen');
  await fill(sheet, {
    Station: 'Fryer',
    'Minutes to make': '7.5',
    Grill: true,
    'Tax class': 'hot',
  });
  await expectFitsBothSizes(page, 'dish-kitchen');
  await save(page);

  const [sauces] = await place.list('menu/modifier-groups');
  const patties = (quantity) => [{ ingredient: 'patty', quantity }];
  expect((await place.list('menu/items')).find(({ name }) => name === NAME)).toMatchObject({
    price: 1100,
    category: 'Big ones',
    description: 'Tall.',
    image: expect.any(String),
    variants: [
      { name: 'Small', price: 1100, recipe: [] },
      { name: 'Large', price: 1550, recipe: patties(3) },
    ],
    modifierGroups: [
      {
        name: 'More',
        options: [
          {
            price: 300,
            recipe: patties(1),
            allergens: ['mustard'],
            modifierGroups: [{ name: 'Cooked', options: [{ name: 'Rare' }] }],
          },
        ],
      },
      { shared: sauces.id },
    ],
    components: [{ item: 'fries', quantity: 2 }],
    allergens: ['milk'],
    diets: ['halal'],
    recipe: patties(2),
    hours: [{ days: ['mon', 'tue', 'wed', 'thu', 'fri', 'sat'], from: '12:00', to: '22:00' }],
    station: 'fry',
    otherStations: ['grill'],
    prepSeconds: 450,
    taxClass: 'hot',
  });
  await expectText(rowOf(page, NAME), /from \$11\.00\s+\$3\.00\s+\$8\.00 \(73%\)/);

  await goTo(page, 'Option groups');
  await press(page, 'Sauces');
  await press(sheet, 'Delete');
  await press(page, 'Yes, delete');
  await expectText(page.getByRole('alert'), `${NAME} needs the shared modifier group "Sauces".`);
});

test('of two people who edit one dish, the second is asked whose change stays', async () => {
  const place = await restaurant();
  const [first, second] = await Promise.all([1, 2].map(() => openOffice(open, place, 'dishes')));
  async function collide(price, name) {
    for (const page of [first, second])
      await rowOf(page, 'Fries').getByRole('button').first().click();
    await fill(sheetOf(first), { Price: price });
    await fill(sheetOf(second), { Name: name });
    await save(first);
    await press(second, 'Save');
    await expectText(second.getByRole('alert'), /Someone else has changed this/);
  }

  await collide('4', 'Thin Fries');
  expect(await read(place, 'menu/items/fries')).toMatchObject({ name: 'Fries', price: 400 });
  await press(second, 'Discard mine and show theirs');
  await eventually(async () =>
    expect(await sheetOf(second).getByLabel('Price').inputValue()).toBe('4.00'),
  );
  await press(second, 'Close');

  await collide('5', 'Fat Fries');
  await save(second, 'Replace theirs with mine');
  expect(await read(place, 'menu/items/fries')).toMatchObject({ name: 'Fat Fries', price: 500 });
});

test('a mistake in a folded part is shown where it is, and nothing typed is lost', async () => {
  const place = await restaurant();
  const page = await openOffice(open, place, 'dishes');
  const sheet = sheetOf(page);
  await press(page, 'Burger');
  await fill(sheet, { Name: 'Best burger' });
  await unfold(sheet, 'Recipe, cost');
  await fill(sheet, { Pieces: 0 });
  await unfold(sheet, 'Recipe, cost');
  await press(sheet, 'Save');
  await sheet.getByText('Quantity must be at least 1.').first().waitFor();
  await expectCount(sheet.locator('[aria-invalid=true]:focus'), 1);
  await fill(sheet, { Pieces: 4 });
  await save(page);
  expect(await read(place, 'menu/items/burger')).toMatchObject({
    name: 'Best burger',
    recipe: [{ quantity: 4 }],
  });
});

test('a dish that is opened and saved untouched makes no new version', async () => {
  const place = await demoRestaurant();
  const before = await read(place, 'menu');
  const richest = before.items.toSorted(
    (a, b) => b.modifierGroups.length - a.modifierGroups.length,
  )[0];
  const page = await openOffice(open, place, 'dishes');
  await rowOf(page, richest.name).first().waitFor();
  await expectFitsBothSizes(page, 'dishes');
  await press(page, richest.name);
  for (const title of ['Kitchen', 'When', 'Recipe, cost', 'Allergens', 'Sizes', 'Options'])
    await unfold(sheetOf(page), title);
  await expectFitsBothSizes(page, 'dish-demo');
  await save(page);
  expect((await read(place, 'menu')).version).toBe(before.version);
});

test('among a thousand dishes, one is found, moved, put in a meal and deleted', async () => {
  const place = await restaurant({ dishes: {} });
  const rows = Array.from({ length: 999 }, (_, n) => `Dish ${n},Section ${n % 40},5`);
  const file = Buffer.from(['Name,Category,Price', ...rows, 'Crème brûlée,Section 0,6'].join('\n'));
  await must(place.admin.post(`${place.path}/menu/import`, file, { 'content-type': 'text/csv' }));
  const page = await openOffice(open, place, 'dishes');
  await expectText(page.getByRole('status'), '1,000 dishes');
  await expectCount(page.getByRole('row'), 51);

  await press(page, 'Move Dish 0 down');
  await expectText(page.getByRole('row').nth(1), /^Dish 40/);
  expect((await read(place, 'menu')).items.slice(0, 3).map(({ name }) => name)).toEqual([
    'Dish 40',
    'Dish 0',
    'Dish 80',
  ]);

  await press(page, 'Dish 0');
  await unfold(sheetOf(page), 'Comes with');
  await press(page, 'Add dish');
  await groupOf(page, 'dish 1').getByLabel('Dish *').fill('Dish 998');
  await page.getByRole('option', { name: 'Dish 998' }).click();
  await save(page);
  expect((await read(place, 'menu/items/dish-0')).components).toEqual([
    { item: 'dish-998', quantity: 1 },
  ]);

  await page.getByLabel('Search dishes').fill('brulee creme');
  await expectCount(page.getByRole('row'), 2);
  await press(page, 'Crème brûlée');
  await press(page, 'Delete');
  await press(page, 'Yes, delete');
  await page.getByText('No dish matches').waitFor();
  expect((await read(place, 'menu')).items).toHaveLength(999);
});
