import {
  expectAccessible,
  expectCount,
  expectFitsBothSizes,
  expectText,
  openPaired,
  press,
  useBrowser,
} from '../support/browser.js';
import { must } from '../support/http.js';
import { fill, openOffice, rowOf, sheetOf as sheet } from '../support/office.js';
import { EVERY_APPROVAL, restaurantWithTills } from '../support/till.js';
import { eventually } from '../support/wait.js';
import { openTracking } from './guest.js';

const open = useBrowser();
const orders = (page) => page.getByRole('region', { name: 'Orders' });

async function givePin(page, label, pin) {
  await page.getByLabel(label).fill(pin);
  await press(sheet(page), 'OK');
}

async function withReason(page, button, values = {}) {
  await fill(sheet(page), { ...values, Reason: 'It has its reason' });
  await press(sheet(page), button);
}

async function tillOf(place, person, drawer) {
  const page = await openPaired(open, place, 'counter');
  await givePin(page, 'Your PIN', person.pin);
  for (const name of [/^Water/, 'Cash']) await press(page, name);
  await fill(sheet(page), { Drawer: drawer, Float: '100' });
  await press(page, 'Open the shift');
  await page.getByRole('button', { name: 'Drawer', exact: true }).waitFor();
  await press(page, 'Clear');
  return page;
}

test('the office sets up a till, its drawers and a PIN, and a cashier goes on to their own screen', async () => {
  const place = await restaurantWithTills();
  const cashier = await place.hire('Cashier', 'counter');
  const page = await openOffice(open, place, 'till');
  for (const name of ['Front', 'Spare']) {
    await press(page, 'New drawer');
    await fill(sheet(page), { Name: name });
    await press(sheet(page), 'Save');
    await rowOf(page, name).waitFor();
  }
  await press(rowOf(page, 'Spare'), 'Delete');
  await press(page, 'Yes, delete');
  await expectCount(rowOf(page, 'Spare'), 0);
  await press(page, 'Add way to pay');
  await fill(page, { Comp: true, 'Round cash to': '0.05', Name: 'Bank terminal' });
  await press(page, 'Save');
  await eventually(async () =>
    expect(await must(place.admin.get(place.path))).toMatchObject({
      approvals: ['comp'],
      smallestCoin: 5,
      tenders: [{ name: 'Bank terminal' }],
    }),
  );
  await expectFitsBothSizes(page, 'till');

  await page.goto(`/office/${place.id}/staff`);
  await press(page, 'Cashier');
  await fill(sheet(page), { 'PIN for the till': '0042' });
  await press(page, 'Set the PIN');
  await expectText(rowOf(page, 'Cashier'), /Set/);
  await place.signIn(await place.pairTill(), '0042');

  const [own, office] = [await open(`/kitchen/${place.id}`), await open('/office')];
  await press(own, 'Sign in as myself');
  for (const each of [own, office]) {
    await fill(each, { 'E-mail': cashier.email, Password: cashier.password });
    await press(each, 'Sign in');
  }
  await expectText(own.getByRole('main'), /Your role does not work at this screen/);
  await office.getByRole('link', { name: 'Open the till' }).click();
  await office.getByRole('button', { name: 'Open a drawer' }).waitFor();
});

test('two cashiers and a manager work a shift at two tills, and what is pocketed shows under a name', async () => {
  const place = await restaurantWithTills({ tillsNeedPin: true, approvals: EVERY_APPROVAL });
  for (const name of ['Front', 'Back'])
    await must(place.admin.put(`${place.path}/drawers/${name}`, { name }));
  const [early, late, manager] = [
    await place.hire('Early cashier', 'counter', '1111'),
    await place.hire('Late cashier', 'counter', '2222'),
    await place.hire('Manager', 'manager', '9999'),
  ];
  const [front, back] = [await tillOf(place, early, 'Front'), await tillOf(place, late, 'Back')];
  const approve = (page) => givePin(page, 'Manager’s PIN', manager.pin);

  // Water for cash is three taps, and its change stays on the screen.
  for (const name of [/^Water/, 'Cash', '$5.00', 'Take $2.02 in cash']) await press(front, name);
  await expectText(front.locator('.reminder'), /Order 1: \$2\.98 change/);
  await expectAccessible(front, 'till-change');

  // The early cashier cancels a paid order, and cannot approve that alone. The other till pays it back.
  for (const name of [/^Burger/, 'Cash', 'Take $10.00 in cash']) await press(front, name);
  await press(orders(front), /#2/);
  await press(front, 'Cancel…');
  await withReason(front, 'Yes, cancel it');
  await givePin(front, 'Manager’s PIN', early.pin);
  await front.getByText("That is not a manager's PIN.").waitFor();
  await expectAccessible(front, 'till-approval');
  await approve(front);
  await press(orders(back), /#2[^]*Hand back \$10\.00/);
  await expectAccessible(back, 'till-owed');
  expect(await place.kindsOfProblem()).toEqual(['cash_not_returned']);
  await press(back, 'Given back');
  await expectCount(orders(front).getByRole('button', { name: /#2/ }), 0);

  // The late cashier refunds the water, and takes cash out for nothing.
  await press(back, 'Close');
  await back.getByLabel('Find an order').fill('1');
  await press(orders(back), /#1/);
  await press(back, 'Refund…');
  await withReason(back, 'Refund $2.02');
  await approve(back);
  await expectText(back.locator('.reminder'), /hand over \$2\.02/);
  for (const name of ['Close', 'Drawer']) await press(back, name);
  await expectAccessible(back, 'till-drawer');
  await press(back, 'Drop in the safe');
  await withReason(back, 'Record it', { Amount: '20' });
  for (const name of ['Drawer', 'X report']) await press(back, name);
  await expectText(sheet(back), /only a manager sees its figures/);
  for (const name of ['Close', 'Drawer', 'Count and close']) await press(back, name);
  await back.getByLabel('$20.00 ×', { exact: true }).fill('3');
  await fill(sheet(back), { 'Anything else, as an amount': '2.98' });
  await expectAccessible(back, 'till-count');
  for (const name of ['Go on with $62.98', 'Yes, close the shift']) await press(back, name);
  await expectText(sheet(back), /Z report: Back[^]*Expected\s+\$67\.98[^]*\$5\.00 short/);
  await expectAccessible(back, 'till-z-report');

  // The front till locks when it is left alone.
  await front.clock.install();
  await front.keyboard.press('Shift');
  await front.clock.fastForward(121_000);
  await front.getByLabel('Your PIN').waitFor();
  await expectAccessible(front, 'till-locked');

  const office = await openOffice(open, place, 'closing');
  await expectText(office.getByRole('main'), /Back was \$5\.00 short when Late cashier counted it/);
  await office.getByRole('link', { name: 'Shifts' }).click();
  await expectFitsBothSizes(office, 'shifts');
  await press(office, 'Front');
  await expectText(sheet(office), /X report: Front[^]*Expected\s+\$112\.02/);
  await office.goto(`/office/${place.id}/exceptions`);
  await expectText(rowOf(office, 'Order cancelled'), /Early cashier[^]*\$10\.00/);
  await expectFitsBothSizes(office, 'exceptions');
  await rowOf(office, 'Order cancelled').getByRole('link').click();
  await expectText(rowOf(office, 'Order cancelled'), /Approved by Manager/);
}, 180_000);

test('a cashier overrides the stock, types a price, undoes a payment, comps, and hands several over', async () => {
  const place = await restaurantWithTills({
    patties: 1,
    approvals: ['override'],
    smallestCoin: 5,
    tenders: [{ id: 'bank', name: 'Bank terminal' }],
  });
  await must(
    place.admin.put(`${place.path}/menu/items/misc`, {
      name: 'Corkage',
      price: 0,
      category: 'Drinks',
      hasOpenPrice: true,
      needsKitchen: false,
    }),
  );
  await place.hire('Manager', 'manager', '9999');
  const page = await openPaired(open, place, 'counter');
  for (const name of [/^Double/, /^Corkage/]) await press(page, name);
  await fill(sheet(page), { Price: '7,52' });
  for (const name of ['Add', 'Sell anyway…']) await press(page, name);
  await withReason(page, 'Override');
  await press(page, 'Cash');
  await givePin(page, 'Manager’s PIN', '9999');
  await press(page, 'Take $21.50 in cash');

  await press(orders(page), /#1[^]*Double burger, Corkage/);
  await press(page, 'Undo payment…');
  await withReason(page, 'Undo $21.50');
  await press(page, 'Comp or discount…');
  for (const text of ['Some dishes', 'Comp'])
    await sheet(page).getByText(text, { exact: true }).click();
  await press(page, 'One more Corkage');
  await expectAccessible(page, 'till-adjust');
  await withReason(page, 'Give it on the house');
  await press(page, 'Take payment · $14.00');
  await sheet(page).getByText('Other', { exact: true }).click();
  await fill(sheet(page), { 'Tip, on top': '1' });
  await expectAccessible(page, 'till-external');
  for (const name of ['Record $15.00 as paid', 'Comp or discount…']) await press(page, name);
  await withReason(page, 'Take it off', { 'Percent off': '50' });
  await expectText(sheet(page), /Give back \$7\.00 by Bank terminal/);
  await press(page, 'Close');

  const [[first], second] = [await place.list('orders'), await place.place({ fries: 1 })];
  const kitchen = await place.tablet();
  for (const order of [first, second]) await kitchen.signal(order, 'ready');
  await press(page, 'Hand over several');
  for (const number of ['#1', '#2']) await sheet(page).getByLabel(number).check();
  await expectAccessible(page, 'till-hand-over');
  await press(page, 'Hand over 2 orders');

  for (const order of [first, second]) await place.settled(order);
  expect(await place.balances()).toEqual({
    'external:bank': 800,
    discounts: 700,
    'provider:sandbox': 350,
    sales: -1750,
    'sales:Drinks': -752,
    comps: 752,
    tips: -100,
  });
  expect(await place.problems()).toEqual([]);
});

test("the till asks a walk-in about a dish that ran out, and the guest's page says what to collect", async () => {
  const place = await restaurantWithTills();
  const order = await place.ringUp(place.admin, { burger: 1, fries: 1 });
  const page = await openPaired(open, place, 'counter');
  await must(place.admin.put(`${place.path}/86/items/burger`, {}));

  await press(orders(page), /Ran out: ask the guest/);
  for (const name of ['Swap or drop', 'Save changes']) await press(page, name);

  await expectText(sheet(page), /owed \$10\.00 in cash/);
  await expectText(
    (await openTracking(open, order)).getByRole('main'),
    /Collect \$10\.00 at the counter/,
  );
});
