import {
  expectAccessible,
  expectCount,
  expectFitsBothSizes,
  expectText,
  openFloor,
  openPaired,
  press,
  useBrowser,
} from '../support/browser.js';
import { must } from '../support/http.js';
import { fill, openOffice, sheetOf as sheet } from '../support/office.js';
import { diningRoom, line } from '../support/tables.js';
import { EVERY_APPROVAL } from '../support/till.js';
import { eventually } from '../support/wait.js';

const open = useBrowser();

const tile = (page, name) =>
  page.locator('.plan button').filter({ has: page.getByText(name, { exact: true }) });
const choose = (within, legend, name) =>
  press(within.getByRole('group', { name: legend, exact: true }), name);
const oneMore = (page, dish) =>
  sheet(page)
    .getByRole('button', { name: `One more ${dish}` })
    .first()
    .click();

async function givePin(page, label, pin) {
  await page.getByLabel(label).fill(pin);
  await press(sheet(page), 'OK');
}

async function seat(page, table) {
  await tile(page, table).click();
  await press(page, 'Seat them');
}

/** Each dish is `[name, seat, course]`. */
async function order(page, ...dishes) {
  await press(page, 'Add dishes');
  for (const [name, seat, course] of dishes) {
    if (seat) await choose(page, 'Seat', seat);
    if (course) await choose(page, 'Course', course);
    await press(page, new RegExp(`^${name}`));
  }
}

async function more(page, choice) {
  await press(page, 'More');
  await press(sheet(page), choice);
}

async function moveTo(page, target) {
  await choose(sheet(page), 'To', target);
  await press(sheet(page), 'Move');
  await expectCount(page.getByRole('dialog'), 0);
}

test('two waiters and a cook serve four tables, on phones', async () => {
  const place = await diningRoom({ tillsNeedPin: true, approvals: EVERY_APPROVAL });
  const manager = await place.hire('Manager', 'manager', '9999');
  const waiter = async (name, pin) => {
    await place.hire(name, 'counter', pin);
    const page = await openFloor(open, place, { size: 'phone' });
    await givePin(page, 'Your PIN', pin);
    return page;
  };
  const [early, late] = [await waiter('Early shift', '1111'), await waiter('Late shift', '2222')];
  const cook = await openPaired(open, place);
  await press(cook, /^Expo/);

  await seat(early, '1');
  await order(early, ['Wine'], ['Fries', '1', '1'], ['Burger', '1', '2'], ['Double', '2', '2']);
  await expectAccessible(early, 'floor-round');
  await press(early, 'Read back');
  await expectAccessible(early, 'floor-read-back');
  await press(sheet(early), 'Send 4');
  for (const table of ['2', '3', '4']) {
    await seat(late, table);
    await order(late, ['Fries']);
    await press(late, 'Send 1');
    await press(late, 'Room');
  }
  const card = (text) =>
    cook.getByRole('article').filter({ hasText: 'Table 1' }).filter({ hasText: text });
  await expectText(card('Course 2'), /Coming.*Seat 1.*Waits for its waiter/s);
  await press(card('Course 1'), 'All ready');
  await expectText(tile(late, '1'), /Food ready.*Early shift/s);
  await expectAccessible(late, 'floor-room');
  await expectAccessible(cook, 'floor-expo');
  await expectAccessible(early, 'floor-check');
  await press(early, /^Served: Table 1/);
  await expectCount(card('Course 1'), 0);
  await press(early, 'Fire course 2');
  for (const text of ['Course 2', 'Wine']) {
    await press(card(text), 'All ready');
    await press(early, /^Served: Table 1/);
  }

  await press(early, 'Bill');
  await expectText(
    early.frameLocator('iframe').locator('main'),
    /Still to pay\s+\$52.50.*scan your table/s,
  );
  await press(sheet(early), 'Close');
  await expectText(tile(late, '1'), /Wants the bill/);
  await press(early, 'Pay');
  await press(sheet(early), 'By dish');
  await oneMore(early, 'Wine');
  await early.getByLabel('Who shares Wine').selectOption('2');
  await expectAccessible(early, 'floor-pay-by-dish');
  await press(sheet(early), 'Take $12.50 in cash');
  await expectText(sheet(early), /\$40.00 to pay/);
  await press(sheet(early), 'By seat');
  await press(sheet(early), 'Seat 1 · $13.50');
  for (const name of ['Card', '10%']) await sheet(early).getByText(name, { exact: true }).click();
  await expectAccessible(early, 'floor-pay-by-seat');
  await press(sheet(early), 'Charge $14.85');
  await expectText(sheet(early), /\$26.50 to pay/);
  await press(sheet(early), 'All of it');
  await press(sheet(early), 'Charge $26.50');
  await early.getByRole('button', { name: 'Receipt' }).nth(1).click();
  await expectText(
    early.frameLocator('iframe').locator('main'),
    /Your share.*\$13.50.*Tip\s+\$1.35/s,
  );
  await expectAccessible(early, 'floor-receipt');
  await press(sheet(early), 'Close');
  await press(early, 'Close the check');
  await expectText(tile(late, '1'), /Free/);

  await tile(late, '2').click();
  await more(late, 'Move to another table');
  await moveTo(late, '1');
  await more(late, 'Merge into another check');
  await moveTo(late, 'Table 3');
  await more(late, 'Void dishes');
  await oneMore(late, 'Fries');
  await fill(sheet(late), { Reason: 'Ordered twice' });
  await press(sheet(late), 'Void them');
  await givePin(late, 'Manager’s PIN', manager.pin);
  await expectText(late.locator('.totals'), /Total\s+\$3.50/);
  await more(late, 'Hold a card');
  await fill(sheet(late), { Amount: '20' });
  await press(sheet(late), 'Hold $20.00');
  await late.getByText('A card holds $20.00').waitFor();
  await press(late, 'More');
  await expectAccessible(late, 'floor-more');
  await press(sheet(late), 'Hand to a colleague');
  await moveTo(late, 'Early shift');
  await early.getByText('Mine').click();
  await expectCount(tile(early, '4'), 0);
  await tile(early, '3').click();
  for (const name of ['Pay', 'Charge $3.50', 'Close the check']) await press(early, name);

  await late.getByText('This check is closed.').waitFor();
  await press(late, 'Room');
  await tile(late, '4').click();
  await more(late, 'Close as a walk-out');
  await fill(sheet(late), { Reason: 'They left' });
  await press(sheet(late), 'Close with $3.50 unpaid');
  await givePin(late, 'Manager’s PIN', manager.pin);
  await expectText(tile(late, '4'), /Free/);

  await eventually(async () =>
    expect(await place.summary()).toMatchObject({ orders: 2, sales: 5600, tips: 135, voids: 700 }),
  );
  await eventually(async () => expect(await place.problems()).toEqual([]));
}, 300_000);

test("a guest scans the table's code, orders and pays a part through their bank, in a room that the office laid out", async () => {
  const place = await diningRoom({ tableService: undefined });
  const office = await openOffice(open, place, 'floor');
  await press(office, 'New table in row 2, column 3');
  await fill(sheet(office), { 'Name or number': 'Bay & window' });
  await press(sheet(office), 'Save');
  await press(office, '4');
  for (const name of ['Delete', 'Yes, delete']) await press(office, name);
  await expectCount(office.getByRole('dialog'), 0);
  await fill(office, {
    'Guests can add to their table’s check, and pay it, from their phones': true,
  });
  await press(office, 'Save');
  await eventually(async () =>
    expect((await must(place.admin.get(place.path))).tableService).toEqual({ guestsMayJoin: true }),
  );
  await expectFitsBothSizes(office, 'floor');
  const { id } = (await place.list('tables')).find(({ place: where }) => where?.row === 2);
  const table = await place.seat(id, { guests: 2 });
  await table.order(line('wine'));
  const codes = await open(`/tables/${place.id}`);
  const link = await codes.getByRole('img').last().getAttribute('aria-label');

  const guest = await open(link, { size: 'phone' });
  await press(guest, 'Add to your table’s check, or pay it');
  await guest.getByLabel('Your check’s code').fill('AAAAAA');
  await press(guest, 'Open the check');
  await expectText(guest.getByRole('alert'), /No open check has that code/);
  await guest.getByLabel('Your check’s code').fill(table.code.toLowerCase());
  await press(guest, 'Open the check');
  for (const name of ['Order more', 'Add Fries', /View order/, 'Order, and add it to the check'])
    await press(guest, name);
  await guest.getByText('The kitchen has your order.').waitFor();
  for (const name of ['Ask a waiter for the bill', 'Pay my part', 'Evenly'])
    await press(guest, name);
  await guest.getByLabel('Pay with').selectOption('sandbox_3ds');
  await expectAccessible(guest, 'check-pay');
  for (const name of ['Pay $14.25', 'Approve']) await press(guest, name);
  await guest.getByText('Your part is paid.').waitFor();
  await expectText(guest.locator('main'), /\$14.25 is left to pay/);
  await expectAccessible(guest, 'check-paid');

  const stranger = await open(`/check/${table.id}`, { size: 'phone' });
  await stranger.getByLabel('Your check’s code').waitFor();
  await expectCount(stranger.getByText('Wine'), 0);
  await office.goto(`/office/${place.id}/orders/${table.id}`);
  await press(office, 'Close as a walk-out');
  await fill(sheet(office), { Reason: 'The other guest left' });
  await press(sheet(office), 'Close the check');
  await guest.getByText('This check is closed.').waitFor();
}, 180_000);
