import { hotpass, launch } from '../../cli/hotpass.js';
import { afterTest, cleanUp, newFolder } from '../../cli/local/machine.js';
import { expectAccessible, expectText, press, useBrowser } from '../../support/browser.js';
import { fill, sheetOf } from '../../support/office.js';
import { mailServer } from '../../support/stand-ins/mail-server.js';
import { pay } from '../guest.js';

const open = useBrowser();
const MENU = 'Category,Dish,Price\nMains,Fish pie,12.50\nMains,Leek & <b>potato</b> soup,6.00\n';

afterEach(cleanUp);

async function go(page, section, name) {
  const navigation = page.getByRole('navigation', { name: 'Office' });
  const link = navigation.getByRole('link', { name, exact: true });
  if (!(await link.isVisible())) await navigation.locator('summary', { hasText: section }).click();
  await link.click();
}

test('an owner goes from an empty install to a refund and a balanced day, in a browser alone', async () => {
  const [data, mail] = [await newFolder(), await mailServer()];
  afterTest(mail.stop);
  const running = launch(
    ['start', '--data', data, '--port', '0', '--demo', '--no-cooks'],
    mail.settings,
  );
  const link = await running.printed(/(http:\S+#invitation=\S+)\n/);
  const site = { url: new URL(link).origin };

  const owner = await open(link, { site });
  await fill(owner, {
    'Your name': 'Owner',
    'E-mail': 'owner@example.com',
    Password: 'a long password',
  });
  await expectAccessible(owner, 'office-welcome');
  await press(owner, 'Create my account');
  await fill(owner, { Name: 'The Pie Shop', Currency: 'British' });
  await owner.getByRole('option', { name: /GBP/ }).click();
  await expectAccessible(owner, 'office-new-location');
  await press(owner, 'Continue');

  await owner
    .getByLabel('Menu file')
    .setInputFiles({ name: 'menu.csv', mimeType: 'text/csv', buffer: Buffer.from(MENU) });
  await expectText(owner.getByRole('main'), /Leek & <b>potato<\/b> soup/);
  await press(owner, /^Import/);
  await press(owner, 'Get a code');
  const code = await owner.getByLabel('Pairing code').innerText();
  await expectAccessible(owner, 'office-guide');
  const tablet = await open(await owner.getByRole('link', { name: /\/kitchen\// }).innerText(), {
    site,
  });
  await tablet.getByLabel('Pairing code').fill(code);
  await press(tablet, 'Pair');

  const [guest] = await Promise.all([
    owner.waitForEvent('popup'),
    owner.getByRole('link', { name: 'Open the storefront' }).click(),
  ]);
  for (const name of ['Add Fish pie', /View order/]) await press(guest, name);
  await pay(guest);
  await tablet.getByRole('navigation').getByRole('button', { name: 'Expo' }).click();
  for (const name of ['All ready', 'Hand over']) await press(tablet, name);
  await expectText(owner.getByRole('main'), /(Done[^]*){4}/);

  await owner.getByRole('link', { name: 'Order 1' }).click();
  await press(owner, 'Refund');
  await fill(sheetOf(owner), { 'Give back': 'An amount', Amount: '2.50', Reason: 'It was cold' });
  await press(owner, 'Send the refund');
  await expectText(
    owner.getByRole('main'),
    /Partly refunded[^]*Refunded: £2\.50\s+.*Owner \(Admin\)/,
  );
  await expectAccessible(owner, 'office-order');
  await go(owner, 'Service', 'Today');
  await expectText(owner.getByRole('main'), /Net sales\s+£10\.00[^]*Sales with tax\s+£12\.50/);
  await go(owner, 'Reports', 'Closing check');
  await expectText(owner.getByRole('main'), /The day adds up/);

  await go(owner, 'Access', 'Staff');
  await press(owner, 'Invite someone');
  await fill(sheetOf(owner), {
    'E-mail': 'stock@example.com',
    Role: 'Stock: counts and buys stock',
  });
  await press(sheetOf(owner), 'Invite');
  const { text } = await mail.next('stock@example.com');
  const keeper = await open(/\/office#invitation=[\w.-]+/.exec(text)[0], { site });
  await fill(keeper, { 'Your name': 'Keeper', Password: 'a long password' });
  await press(keeper, 'Create my account');
  await expectText(
    keeper.getByRole('navigation', { name: 'Office' }),
    /^Stock(?![^]*(Service|Reports|Access))/,
  );

  await expectText((await open(link, { site })).getByRole('alert'), /used already/);
  const spare = JSON.parse((await hotpass(['invite', '--data', data, '--json'])).stdout);
  await expectText((await open(spare.url, { site })).getByRole('main'), /Your role is Admin/);
}, 300_000);
