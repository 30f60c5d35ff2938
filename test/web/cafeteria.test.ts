import { readFile } from 'node:fs/promises';
import { signUp } from '../support/account.js';
import {
  expectAccessible,
  expectCount,
  expectFitsBothSizes,
  expectText,
  openPaired,
  press,
  useBrowser,
} from '../support/browser.js';
import { ALL_WEEK, cafeteria, inDays } from '../support/cafeteria.js';
import { must } from '../support/http.js';
import { fill, openOffice, rowOf, sheetOf as sheet } from '../support/office.js';
import { eventually } from '../support/wait.js';

const open = useBrowser();
const [SOUP, SALAD_250_G] = ['0012345678905', '2100012002509'];
const [ADA, BO, HOUSE] = [1, 2, 3].map((n) => `${Date.now()}${n}`);
let place;

beforeAll(async () => {
  place = await cafeteria({ tenders: [{ id: 'bank', name: 'Transfer' }], preOrderDays: 13 });
  const rule = { name: 'Student', hours: ALL_WEEK, group: 'Students', change: { percent: -25 } };
  await must(place.admin.put(`${place.path}/menu/price-rules/students`, rule));
});

/** As a scanner types: every key at once, wherever the focus is. */
async function scan(page, ...codes) {
  const browser = await page.context().newCDPSession(page);
  const timestamp = Date.now() / 1000;
  for (const key of codes.flatMap((code) => [...code, 'Enter']))
    await browser.send('Input.dispatchKeyEvent', {
      type: 'keyDown',
      key,
      text: key === 'Enter' ? '\r' : key,
      timestamp,
    });
}

const accountOf = async (name) => (await place.list(`value-accounts?q=${name}`))[0];
const expectAccount = (name, shape) =>
  eventually(async () => expect(await accountOf(name)).toMatchObject(shape));
const goTo = (page, name) =>
  page.getByRole('link', { name, exact: true, includeHidden: true }).first().dispatchEvent('click');
const closed = (page) => expectCount(page.getByRole('dialog'), 0);

// Each test goes on from the one before it.
test('a manager imports the roster, opens a house account and plans the week', async () => {
  const page = await openOffice(open, place, 'roster');
  const rows = `Name;Staff no;Badge;Group;Daily allowance;Paid by;Credit limit\nAda;1;${ADA};;5,00;Acme;20\nBo;2;${BO};Students;;;\nCy;;;;;;\n`;
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'roster.csv', mimeType: 'text/csv', buffer: Buffer.from(rows) });
  await expectText(page.getByRole('main'), /To add: 2[^]*Row 4 is left out/);
  await expectFitsBothSizes(page, 'roster');
  await press(page, 'Import');
  await expectText(page.getByRole('main'), /Added: 2/);

  await goTo(page, 'Accounts');
  await press(page, 'New account');
  await fill(sheet(page), {
    Kind: 'House account',
    Name: 'Meetings',
    'Credit limit': '100',
    'Badge or card number': HOUSE,
  });
  await press(sheet(page), 'Save');
  await rowOf(page, 'Meetings').waitFor();
  await expectFitsBothSizes(page, 'accounts');

  await goTo(page, 'Calendar');
  await press(page, 'Start a cycle');
  await fill(sheet(page), { 'Its first day': inDays(0), 'It repeats after so many days': 2 });
  await press(sheet(page), 'Save');
  for (const [day, dish, isOnce] of [
    ['[aria-current]', 'Burger', false],
    ['[aria-current] + *', 'Double burger', false],
    ['[aria-current] + * + *', 'Fries', true],
  ]) {
    await closed(page);
    await page.locator(`.calendar ${day}`).click();
    await press(sheet(page), 'Add dish');
    await fill(sheet(page).getByRole('group').last(), { Dish: dish, 'Planned portions': 4 });
    await fill(sheet(page), { 'Only on this date': isOnce });
    await press(sheet(page), 'Save');
    await expectText(page.locator(`.calendar ${day}`), new RegExp(`${dish} × 4`));
  }
  await closed(page);
  await expectFitsBothSizes(page, 'calendar');
  await goTo(page, 'Labels');
  await page.getByRole('img', { name: 'Barcode 012345678905' }).waitFor();
  await expectFitsBothSizes(page, 'labels');
});

test('a till and a kiosk serve a line without a touch, and keep a basket that is refused', async () => {
  const till = await openPaired(open, place, 'counter');
  const basket = till.getByRole('region', { name: 'New order' });
  await till.getByRole('searchbox', { name: 'Search dishes' }).focus();
  await scan(till, SOUP, SALAD_250_G, ADA, ADA, SOUP, HOUSE);
  await expectAccount('ada', { balance: -348, allowanceLeft: 0 });
  await expectAccount('meetings', { balance: -400 });
  expect(await till.getByRole('searchbox', { name: 'Search dishes' }).inputValue()).toBe('');

  await expectText(basket, /\$4\.00 from House account/);
  await scan(till, SOUP, '4006381333931');
  await expectText(basket, /Soup[^]*not known here/);
  await scan(till, BO);
  await expectText(basket, /Soup[^]*too little on this badge/);
  await expectAccessible(till, 'till-badge-refused');

  await press(till, 'Badges');
  await sheet(till).getByLabel('Badge or gift card code').waitFor();
  await scan(till, BO);
  await press(sheet(till), 'Look it up');
  await sheet(till).getByLabel('Amount to load').fill('10');
  await expectAccessible(till, 'till-top-up');
  await press(sheet(till), 'Take $10.00 in cash');
  await expectAccount('bo', { balance: 1000 });
  await till.getByText('$10.00 is loaded.').waitFor();
  await press(sheet(till), 'Close');
  await press(till, 'Badges');
  await press(sheet(till), 'New gift card');
  await sheet(till).getByLabel('Amount to load').fill('25');
  await press(sheet(till), 'Take $25.00 in cash');
  await till.getByText(/\$25\.00 is loaded.* code is [\w-]{19}/).waitFor();
  await press(sheet(till), 'Close');
  await press(till, /^Salad/);
  await sheet(till).getByLabel('Weight in grams').fill('140');
  await press(sheet(till), 'Add · $1.79');
  await expectText(basket, /100 g/);

  const { code } = await must(
    place.admin.post(`${place.path}/devices`, { name: 'Kiosk', role: 'kiosk' }),
  );
  const kiosk = await open(`/kiosk/${place.id}`);
  await kiosk.getByLabel('Pairing code').fill(code);
  await press(kiosk, 'Pair');
  await kiosk.getByText('Or scan your first item.').waitFor();
  await scan(kiosk, SOUP);
  await kiosk.getByText('Tap your badge or gift card to pay.').waitFor();
  await scan(kiosk, SOUP, BO);
  await kiosk.getByText(/\$6\.00 from Badge/).waitFor();
  await scan(kiosk, SALAD_250_G);
  await expectText(sheet(kiosk), /Salad\s+250 g/);
  await expectAccessible(kiosk, 'kiosk-scanned');
});

test('a guest links their badge, tops it up, buys a gift card and orders three days in one go', async () => {
  const { token } = await signUp();
  const prepare = (page) =>
    page.addInitScript(
      (json) => localStorage.setItem('hotpass.v1.account', json),
      JSON.stringify(token),
    );
  const page = await open(`/balance/${place.id}`, { size: 'phone', prepare });
  await page.getByLabel('Link code of your badge').fill((await accountOf('ada')).linkCode);
  await press(page, 'Link my badge');
  for (const [button, amount] of [
    ['Top up', '15'],
    ['Buy a gift card', '30'],
  ]) {
    await press(page, button);
    await sheet(page).getByLabel('Amount').fill(amount);
    await press(sheet(page), `Pay $${amount}.00`);
    await closed(page);
  }
  await expectText(page.getByRole('main'), /\$11\.52[^]*\$30\.00[^]*Its code is/);
  await expectAccessible(page, 'balance');
  await page.getByLabel('Gift card code').fill('ACDE-FHJK');
  await press(page, 'Show its balance');
  await page.getByText('not known here').waitFor();

  await page.goto(`/week/${place.id}`);
  const day = (ahead) => page.locator('.week-day').nth(ahead);
  await press(day(1), 'Add Double burger');
  await press(day(2), 'Add Fries');
  await expectAccessible(page, 'week');
  await press(page, 'Week after');
  await press(day(1), 'Add Burger');
  await press(page, 'Order for 3 days');
  await sheet(page).getByRole('button', { name: 'Pay $27.50' }).waitFor();
  await expectAccessible(page, 'week-pay');
  await press(sheet(page), 'Pay $27.50');
  await page.getByText('Your week is ordered.').waitFor();
  await expectAccount('ada', { balance: 1152, held: 1400 });
});

test('the menu board drops what sells out', async () => {
  const board = await open(`/menu-board/${place.id}`, { viewport: { width: 1920, height: 1080 } });
  await expectText(board.getByRole('main'), /Burger[^]*Only 4 left[^]*\$17\.90 a kg/);
  await expectAccessible(board, 'menu-board');
  await place.place({ burger: 4 });
  await expectCount(board.getByText('Burger'), 0);
});

test('the manager reads the production list, replaces a lost badge, and closes the month', async () => {
  const page = await openOffice(open, place, 'production');
  await fill(page, { Day: inDays(1) });
  await expectText(rowOf(page, 'Double burger'), /1\s+3\s+4/);
  await expectText(rowOf(page, 'Patty'), /8/);

  await goTo(page, 'Accounts');
  await goTo(page, 'Ada');
  await press(page, 'Change or block');
  await fill(sheet(page), { Blocked: true });
  await press(sheet(page), 'Save');
  await expectAccount('ada', { isBlocked: true });
  await press(page, 'Replace its code');
  await press(sheet(page), 'Replace it');
  await sheet(page).getByLabel('Its code').waitFor();
  await press(sheet(page), 'Close');
  await press(page, 'Unlink');
  await press(page, 'Yes, unlink');
  await expectAccount('ada', { isBlocked: false, isLinked: false, balance: 1152 });

  await goTo(page, 'Accounts');
  await goTo(page, 'Meetings');
  await expectText(
    page.getByRole('region', { name: 'Statement for Meetings' }),
    /To pay\s+\$4\.00[^]*Spent · Order 2/,
  );
  await expectFitsBothSizes(page, 'statement');
  await press(page, 'Record a payment');
  await press(sheet(page), 'Save');
  await expectAccount('meetings', { balance: 0 });

  await goTo(page, 'Roster and payroll');
  await press(page, 'Deduct what badges owe');
  await press(page, /^Yes, deduct/);
  await page.getByText('$0.00 from 0 badges').waitFor();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press(page, 'Download for payroll'),
  ]);
  expect(await readFile(await download.path(), 'utf8')).toContain('1,Ada,Acme,5.00,0.00');

  await goTo(page, 'Calendar');
  await press(page, 'Delete the cycle');
  await press(page, 'Yes, delete the cycle');
  await page.getByText('There is no cycle yet.').waitFor();
  expect(await place.problems()).toEqual([]);
});
