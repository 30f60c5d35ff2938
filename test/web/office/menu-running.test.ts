import {
  expectCount,
  expectFitsBothSizes,
  expectText,
  press,
  useBrowser,
} from '../../support/browser.js';
import { must } from '../../support/http.js';
import { fill, openOffice, rowOf, sheetOf } from '../../support/office.js';
import { restaurant } from '../../support/restaurant.js';
import { eventually } from '../../support/wait.js';
import { goTo, read, save, unfold } from './menu-pages.js';

const open = useBrowser();

async function reprice(page, price) {
  await press(page, 'Fries');
  await fill(sheetOf(page), { Price: price });
  await save(page);
}

test('categories are made, renamed, ordered and deleted, and their dishes follow', async () => {
  const place = await restaurant({
    dishes: { fries: { name: 'Fries', price: 350, category: 'Sides' } },
  });
  const page = await openOffice(open, place, 'categories');
  await press(page, 'New category');
  await fill(sheetOf(page), {
    Name: 'Breakfast',
    'Only at certain times': true,
    From: '07:00',
    To: '11:00',
  });
  await save(page);
  await press(page, 'Move Breakfast up');
  await expectText(page.getByRole('row').nth(1), /Breakfast\s+Every day 07:00–11:00/);
  await expectFitsBothSizes(page, 'categories');
  expect(await place.list('menu/categories')).toMatchObject([
    { name: 'Breakfast', position: 1 },
    { name: 'Sides', position: 2 },
  ]);

  await press(page, 'Sides');
  await fill(sheetOf(page), { Name: 'Extras' });
  await save(page);
  expect((await read(place, 'menu/items/fries')).category).toBe('Extras');
  await press(page, 'Extras');
  await press(page, 'Delete');
  await press(page, 'Yes, delete');
  await expectCount(rowOf(page, 'Extras'), 0);
  expect((await read(place, 'menu/items/fries')).category).toBeNull();
});

test('a price rule is typed without a minus, and changes what guests pay', async () => {
  const place = await restaurant();
  const page = await openOffice(open, place, 'price-rules');
  const sheet = sheetOf(page);
  await press(page, 'New price rule');
  await fill(sheet, { Name: 'Fry days', 'The price gets': 'An amount off', Amount: '1.25' });
  await fill(sheet, { Sat: true, Sun: true, From: '00:00', To: '00:00' });
  await unfold(sheet, 'Applies to');
  await fill(sheet, { Fries: true });
  await expectFitsBothSizes(page, 'price-rule');
  await save(page);
  await expectText(rowOf(page, 'Fry days'), /\$1\.25 off\s+Every day 00:00–00:00\s+Fries/);
  const prices = async () => (await read(place, 'menu')).items.map(({ price }) => price);
  expect(await prices()).toEqual([1000, 1400, 225]);

  await press(page, 'Fry days');
  await fill(sheet, { 'The price gets': 'A percentage more', Percent: '' });
  await sheet.getByLabel('Percent *').pressSequentially('10.05');
  await save(page);
  expect(await place.list('menu/price-rules')).toMatchObject([{ change: { percent: 10.05 } }]);
  expect(await prices()).toEqual([1000, 1400, 385]);
});

test("a promo code runs by the restaurant's clock, and never replaces one of its name", async () => {
  const place = await restaurant({ timeZone: 'Asia/Tokyo' });
  const page = await openOffice(open, place, 'promo-codes', { timezoneId: 'America/Chicago' });
  const sheet = sheetOf(page);
  await press(page, 'New promo code');
  await fill(sheet, { Code: 'welcome', Discount: 'An amount off', Amount: '2', 'Uses in all': 5 });
  await fill(sheet, { 'For orders of at least': '10', Ends: '2099-01-01T09:00' });
  await expectFitsBothSizes(page, 'promo-code');
  await save(page);
  expect(await read(place, 'promotions/WELCOME')).toMatchObject({
    amountOff: 200,
    minSpend: 1000,
    maxUses: 5,
    endsAt: '2099-01-01T00:00:00.000Z',
  });
  await place.place({ burger: 1 }, { promoCode: 'welcome' });

  await press(page, 'New promo code');
  await fill(sheet, { Code: 'Welcome' });
  await press(sheet, 'Save');
  await expectText(sheet.getByRole('alert'), /exists already/);
  page.once('dialog', (question) => question.accept());
  await press(sheet, 'Close');
  await expectText(rowOf(page, 'WELCOME'), /\$2\.00 off, from \$10\.00[^]*1 of 5/);
  await expectFitsBothSizes(page, 'promo-codes');

  await press(page, 'WELCOME');
  expect(await sheet.getByLabel('Ends').inputValue()).toBe('2099-01-01T09:00');
  await fill(sheet, { Discount: 'A percentage off', Percent: 15, Ends: '' });
  await save(page);
  expect(await read(place, 'promotions/WELCOME')).toMatchObject({ percentOff: 15, endsAt: null });
  await press(page, 'WELCOME');
  await press(page, 'Delete');
  await press(page, 'Yes, delete');
  await page.getByText('There are no promo codes yet').waitFor();
  expect(await place.list('promotions')).toEqual([]);
});

test('a dish and an option are 86ed and brought back, and a dish is counted down', async () => {
  const place = await restaurant();
  const page = await openOffice(open, place, 'eighty-six');
  const sheet = sheetOf(page);
  await press(page, '86 a dish');
  await fill(sheet, { Dish: 'Fries', 'How long': 'Until I bring it back', Reason: 'Oil change' });
  await save(page);
  await press(page, '86 an option');
  await fill(sheet, { Option: 'Extra patty (on Burger)' });
  await save(page);
  expect(await place.list('86')).toMatchObject([
    { id: 'fries', until: null, reason: 'Oil change' },
    { id: 'extra-patty', until: expect.any(String) },
  ]);
  await press(page, 'Fries');
  await fill(sheet, { 'How long': 'Until a set time', Until: '2099-01-01T09:00' });
  await expectFitsBothSizes(page, 'eighty-six-sheet');
  await save(page);
  expect((await read(place, '86/items/fries')).until).toBe('2099-01-01T09:00:00.000Z');

  await press(page, 'Count down a dish');
  await fill(sheet, { Dish: 'Double burger', 'Portions left to sell': 3 });
  await save(page);
  await place.place({ double: 1 });
  await page.reload();
  await expectText(rowOf(page, 'Double burger'), /\s2\s/);
  await expectFitsBothSizes(page, 'eighty-six');
  await press(page, 'Double burger');
  await fill(sheet, { 'Portions left to sell': 1 });
  await save(page);
  expect(await place.list('portions')).toMatchObject([{ item: 'double', left: 1 }]);

  await press(rowOf(page, 'Fries'), 'Bring back');
  await press(page, 'Stop counting');
  await expectCount(page.getByRole('row'), 2);
  expect(await place.list('86')).toMatchObject([{ id: 'extra-patty' }]);
  expect(await place.list('portions')).toEqual([]);
});

test('a draft is previewed, scheduled and published, and the version before it restored', async () => {
  const place = await restaurant();
  const livePrice = async () => (await read(place, 'menu/items/fries')).price;
  const page = await openOffice(open, place, 'dishes');
  await page.getByLabel('Work on the draft').check();
  await reprice(page, '4.25');
  expect(await livePrice()).toBe(350);

  await page.getByRole('link', { name: '1 change in the draft' }).click();
  await expectText(rowOf(page, 'Fries'), /Changed price\s+\$3\.50 → \$4\.25/);
  await press(page, 'Preview');
  await expectText(sheetOf(page), /Fries\s+\$4\.25/);
  await expectFitsBothSizes(page, 'draft-preview');
  await press(page, 'Close');

  await fill(page, { 'Publish at': '2001-01-01T06:00' });
  await press(page, 'Schedule');
  await page.getByText('That time has passed.').first().waitFor();
  await expectFitsBothSizes(page, 'draft');
  await fill(page, { 'Publish at': '2099-01-01T06:00' });
  await press(page, 'Schedule');
  await page.getByText('It will be published').waitFor();
  expect((await read(place, 'menu/draft')).publishAt).toBe('2099-01-01T06:00:00.000Z');
  await press(page, 'Call off');
  await eventually(async () => expect((await read(place, 'menu/draft')).publishAt).toBeNull());

  await press(page, 'Publish now');
  await press(page, 'Yes, publish now');
  await page.getByText('The draft is published.').waitFor();
  expect(await livePrice()).toBe(425);

  await goTo(page, 'Versions');
  await press(rowOf(page, 'Saved the dish Fries'), 'Restore');
  await press(page, 'Yes, restore');
  await page.getByText('Restored version 3: 1 change to the live menu.').waitFor();
  expect(await livePrice()).toBe(350);
  await expectFitsBothSizes(page, 'versions');
});

test('a live edit warns of the draft that would replace it, and the draft can be discarded', async () => {
  const place = await restaurant();
  await must(
    place.admin.put(`${place.path}/menu/items/fries?draft`, { name: 'Fries', price: 900 }),
  );
  const page = await openOffice(open, place, 'dishes');
  await press(page, 'Fries');
  await expectText(sheetOf(page), /The draft changes this dish too/);
  await press(page, 'Close');

  await goTo(page, 'Draft');
  await press(page, 'Discard');
  await press(page, 'Yes, discard');
  await page.getByText('The draft has no changes.').waitFor();
  expect((await read(place, 'menu/items/fries?draft')).price).toBe(350);
});
