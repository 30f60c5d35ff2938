import {
  expectCount,
  expectFitsBothSizes,
  expectText,
  press,
  useBrowser,
} from '../../support/browser.js';
import { must, tokenFor } from '../../support/http.js';
import { fill, openOffice, rowOf, sheetOf } from '../../support/office.js';
import { restaurant } from '../../support/restaurant.js';
import { follow, KEEPER, main, panel, stockUp, submit } from './stock-pages.js';

const open = useBrowser();
const FLOUR = { name: 'Flour', unit: 'g', cost: { price: 200, quantity: 1000 } };

test('a stock keeper adds an ingredient, takes a delivery in its pack, and records waste', async () => {
  const grill = await restaurant();
  const page = await openOffice(open, grill, 'ingredients', KEEPER);
  await press(page, 'Add ingredient');
  const sheet = sheetOf(page);
  await fill(sheet, {
    Name: 'Crème <b>fraîche</b>',
    'Counted by': 'Weight',
    'Low at \\(kg\\)': '1.5',
    'Its cost is known': true,
    Price: '4.00',
    'Its allergens are known': true,
    milk: true,
  });
  await press(sheet, 'Add pack');
  await fill(sheet, { Pack: 'tub', Holds: '2.5' });
  await expectFitsBothSizes(page, 'stock-ingredient-form');
  await submit(page, 'Save');
  const id = 'creme-b-fraiche-b';
  expect(await grill.stock(id)).toMatchObject({
    name: 'Crème <b>fraîche</b>',
    unit: 'g',
    lowAt: 1500,
    allergens: ['milk'],
    cost: { price: 400, quantity: 1000 },
    purchaseUnits: [{ name: 'tub', amount: 2.5, measure: 'kg' }],
  });

  await press(page, 'Record delivery');
  await submit(page, 'Record', { Quantity: 2, Unit: 'tub of 2.5 kg', 'Price in all': '30' });
  await expectText(rowOf(page, 'Delivery'), /\+5 kg\s+\$30\.00\s+You/);
  await expectFitsBothSizes(page, 'stock-ingredient');

  await follow(page, 'Ingredients');
  await page.getByRole('heading', { name: 'Ingredients' }).waitFor();
  await press(page, 'Record waste');
  await fill(sheet, {
    Ingredient: 'Crème <b>fraîche</b>',
    Quantity: 9,
    Reason: 'Spoiled',
    Note: 'fridge door',
  });
  await press(sheet, 'Record');
  await expectText(sheet, /Only 5 kg of .* is on hand/);
  await expectFitsBothSizes(page, 'stock-waste');
  await submit(page, 'Record', { Quantity: '3.75' });
  expect(await grill.stock(id)).toMatchObject({ onHand: 1250, wasted: 3750 });
  await expectText(rowOf(page, 'Crème'), /Low\s+1\.25 kg\s+1\.5 kg\s+\$6\.00 \/ kg/);
  await expectFitsBothSizes(page, 'stock-ingredients');
  await page.getByLabel('Only what is low').check();
  await expectCount(rowOf(page, 'Patty'), 0);

  await follow(page, 'Ledger');
  await expectCount(rowOf(page, 'Delivery'), 2);
  await expectFitsBothSizes(page, 'stock-ledger');
  await page.getByLabel('Show').selectOption('Waste');
  await expectText(
    page.locator('tbody'),
    /^Crème <b>fraîche<\/b>\s+Waste · Spoiled: fridge door\s+−3\.75 kg\s+-\$22\.50[^\n]*\s+Reverse$/,
  );
});

test('a delivery of 500 for 5 is reversed from the ledger', async () => {
  const grill = await restaurant();
  const page = await openOffice(open, grill, 'ingredients/patty', KEEPER);
  await press(page, 'Record delivery');
  await submit(page, 'Record', { Quantity: 500 });

  await press(rowOf(page, '+500'), 'Reverse');
  await press(page, 'Yes, reverse');

  await expectText(rowOf(page, '+500'), /Reversed/);
  expect((await grill.stock()).onHand).toBe(10);
});

test('a prepared item gets a recipe, is made, and keeps its name in the ledger once deleted', async () => {
  const grill = await restaurant();
  await stockUp(grill, 'flour', FLOUR, 5000);
  await must(
    grill.admin.put(`${grill.path}/ingredients/dough`, { name: 'Pizza dough', unit: 'g' }),
  );
  const page = await openOffice(open, grill, 'ingredients/dough', KEEPER);
  await press(page, 'Edit');
  await fill(sheetOf(page), { 'We prepare it ourselves': true, 'One batch makes \\(kg\\)': '1.6' });
  await press(sheetOf(page), 'Add ingredient');
  await submit(page, 'Save', { Ingredient: 'Flour', Grams: 1000 });
  await expectText(panel(page, 'Recipe'), /makes 1\.6 kg[^]*Flour\s+1 kg\s+5 kg/);

  await press(page, 'Record batch');
  await submit(page, 'Record', { Batches: 2, 'Came out in all \\(kg\\)': 3 });
  expect(await grill.stock('dough')).toMatchObject({
    onHand: 3000,
    cost: { price: 400, quantity: 3000 },
  });
  expect((await grill.stock('flour')).onHand).toBe(3000);

  await press(page, 'Record count');
  await submit(page, 'Record', { Quantity: '2.9' });
  await expectText(rowOf(page, 'Count of 2.9 kg'), /−100 g/);

  await press(page, 'Edit');
  await press(sheetOf(page), 'Delete');
  await press(page, 'Yes, delete');
  await page.getByRole('heading', { name: 'Ingredients' }).waitFor();
  expect((await grill.list('ingredients')).map(({ id }) => id)).toEqual(['flour', 'patty']);
  await follow(page, 'Ledger');
  await expectText(rowOf(page, 'Batch made'), /Pizza dough\s+Batch made\s+\+3 kg/);
});

test("an ingredient is not added twice, nor saved over someone else's change", async () => {
  const grill = await restaurant();
  const page = await openOffice(open, grill, 'ingredients', KEEPER);
  await press(page, 'Add ingredient');
  await fill(sheetOf(page), { Name: 'patty' });
  await press(sheetOf(page), 'Save');
  await expectText(sheetOf(page), /exists already/);
  page.once('dialog', (question) => question.accept());
  await press(sheetOf(page), 'Close');

  await follow(page, 'Patty');
  await press(page, 'Edit');
  await fill(sheetOf(page), { Name: 'Beef patty' });
  await must(
    grill.admin.put(`${grill.path}/ingredients/patty`, { name: 'Patty', unit: 'each', lowAt: 4 }),
  );
  await press(sheetOf(page), 'Save');
  await expectText(sheetOf(page), /Someone else has changed this/);
  expect(await grill.list('ingredients')).toMatchObject([{ name: 'Patty', lowAt: 4 }]);
});

test('stock goes to a location that did not have the ingredient', async () => {
  const [grill, kiosk] = [await restaurant(), await restaurant({ name: 'Harbour kiosk' })];
  await stockUp(grill, 'flour', FLOUR, 5000);
  const token = JSON.stringify(await tokenFor('stock', [grill.id, kiosk.id]));
  const page = await openOffice(open, grill, 'ingredients/flour', {
    prepare: (opened) =>
      opened.addInitScript((json) => localStorage.setItem('hotpass.v1.token.office', json), token),
  });
  await press(page, 'Transfer');
  await fill(sheetOf(page), { To: 'Harbour kiosk', Quantity: '1.2' });
  await press(sheetOf(page), 'Add it there');
  await expectText(sheetOf(page), /arrives as Flour/);
  await expectFitsBothSizes(page, 'stock-transfer');
  await submit(page, 'Transfer');

  expect([(await grill.stock('flour')).onHand, (await kiosk.stock('flour')).onHand]).toEqual([
    3800, 1200,
  ]);
  await expectText(main(page), /Sent to Harbour kiosk\s+−1\.2 kg/);
});

test('a sheet is previewed and imported, and its prices give the dishes their margins', async () => {
  const grill = await restaurant();
  const page = await openOffice(open, grill, 'dish-costs');
  await expectText(rowOf(page, 'Double burger'), /No cost for Patty/);

  await follow(page, 'Import stock');
  const choose = async (text) => {
    const chooser = page.waitForEvent('filechooser');
    await page.getByLabel('Stock sheet').click();
    await (
      await chooser
    ).setFiles({ name: 'stock.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  };
  await choose(
    'Ingredient,Unit,Price,On hand\nPatty,each,2.50,\nPotatoes,kg,0.80,25\nSalt,handful,1,1\n',
  );
  await expectText(
    panel(page, 'Preview'),
    /Row 4[^]*handful[^]*Patty\s+New cost\s+\$2\.50 for 1\s+Potatoes\s+New ingredient\s+\$0\.80 for 1 kg · 25 kg on hand/,
  );
  await expectFitsBothSizes(page, 'stock-import');
  expect(await grill.list('ingredients')).toMatchObject([{ id: 'patty', cost: null }]);
  await press(page, 'Import');
  await panel(page, 'Imported').waitFor();
  expect((await grill.stock('potatoes')).onHand).toBe(25_000);

  await page.reload();
  await choose('Dish,Ingredient,Quantity,Unit\nFries,Potatoes,250,g\n');
  await expectText(panel(page, 'Preview'), /Fries\s+New recipe/);
  await press(page, 'Import');
  await panel(page, 'Imported').waitFor();

  await follow(page, 'Dish costs');
  await expectText(rowOf(page, 'Fries'), /\$3\.50\s+\$0\.20\s+\$3\.30\s+94\.3%/);
  await page.getByLabel('Lowest margin first').check();
  await expectText(page.locator('tbody'), /^Double burger\s+\$14\.00\s+\$5\.00\s+\$9\.00\s+64\.3%/);
  await expectFitsBothSizes(page, 'stock-costs');
  await press(page, 'Burger');
  await expectText(sheetOf(page), /Extra patty\s+\$3\.00\s+\$2\.50\s+\$0\.50/);
});
