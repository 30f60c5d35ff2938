import { randomUUID } from 'node:crypto';
import {
  expectAccessible,
  expectCount,
  expectText,
  press,
  useBrowser,
} from '../../support/browser.js';
import { must, SHARED, tokenFor } from '../../support/http.js';
import { fill, openOffice, rowOf, sheetOf } from '../../support/office.js';
import { organisation, PASSWORD } from '../../support/organisation.js';
import { restaurant } from '../../support/restaurant.js';
import { mailServer } from '../../support/stand-ins/mail-server.js';
import { eventually } from '../../support/wait.js';

const open = useBrowser();
const main = (page) => page.getByRole('main');
const openAsOwner = (chain, place, page, options = {}) =>
  openOffice(open, place, page, { token: chain.owner.token, ...options });

test('an admin makes an organisation, whose owner opens a restaurant with a name that another has', async () => {
  const [name, taken] = [`Chain ${randomUUID().slice(0, 8)}`, await restaurant()];
  const admins = await openOffice(open, { id: '_organisations' }, '', {
    token: await tokenFor('admin'),
  });

  await press(admins, 'New organisation');
  await fill(sheetOf(admins), { Name: name });
  await press(admins, 'Save');
  await fill(sheetOf(admins), { 'E-mail': `${randomUUID()}@example.com` });
  await press(admins, 'Invite an owner');
  const link = await admins.getByLabel(/^A link for/).inputValue();
  await expectAccessible(admins, 'office-organisation');

  const page = await open(link.replace(SHARED.url, ''));
  await expectText(main(page), /Your role is Owner/);
  await fill(page, { 'Your name': 'An owner', Password: PASSWORD });
  await press(page, 'Create my account');
  await fill(page, { Name: taken.id, Currency: 'British' });
  await page.getByRole('option', { name: /GBP/ }).click();
  await press(page, 'Continue');
  await page.waitForURL(new RegExp(`/office/${taken.id}-\\w{4}/guide`));
  await expectCount(page.getByText(/organisation|Other businesses|Master menu/i), 0);

  await fill(sheetOf(admins), { Suspended: true });
  await press(admins, 'Save');
  await expectText(rowOf(admins, name), /Suspended/);
  await page.reload();
  await expectText(main(page), new RegExp(`${name} is suspended`));
}, 150_000);

test('an owner builds a master menu, sees whom it reached, and a location keeps its own price', async () => {
  const chain = await organisation();
  const [north, south] = [
    await chain.restaurant({ name: 'North' }),
    await chain.restaurant({ name: 'South', dishes: {} }),
  ];
  const hours = [{ days: ['mon'], from: '03:00', to: '04:00' }];
  for (const [path, entry] of Object.entries({
    'categories/mains': { name: 'Mains' },
    'modifier-groups/size': {
      name: 'Size',
      min: 0,
      max: 1,
      options: [{ id: 'big', name: 'Big', price: 1 }],
    },
    'price-rules/early': { name: 'Early', hours, change: { percent: -10 } },
    'items/stew': { name: 'Stew', price: 900, recipe: [{ ingredient: 'beef', quantity: 1 }] },
  }))
    await must(chain.owner.put(`${chain.path}/menu/${path}`, entry));
  const page = await openAsOwner(chain, north, 'master/dishes');

  await press(page, 'New dish');
  await fill(sheetOf(page), { Name: 'Soup', Price: '5.00' });
  await press(page, 'Save');
  await expectText(rowOf(page, 'Soup'), /5\.00/);
  await expectAccessible(page, 'office-master-dishes');
  for (const [path, name] of [
    ['categories', 'Mains'],
    ['option-groups', 'Size'],
    ['price-rules', 'Early'],
  ]) {
    await page.goto(`/office/${north.id}/master/${path}`);
    await page.getByRole('button', { name, exact: true }).click();
    await fill(sheetOf(page), { '(Group n|N)ame': `${name} too` });
    await press(page, 'Save');
    await expectText(main(page).getByRole('table'), new RegExp(`${name} too`));
  }
  await page.getByRole('link', { name: 'each location that follows it' }).click();
  await press(rowOf(page, 'South'), 'Follow');
  await press(page, 'Yes, follow');
  await expectText(rowOf(page, 'South'), /no ingredient "beef", which Stew needs/);
  await expectAccessible(page, 'office-followers');
  await must(chain.owner.put(`${north.path}/ingredients/beef`, { name: 'Beef', unit: 'g' }));
  await press(page, 'Update them again');
  await expectText(rowOf(page, 'South'), /Up to date/);

  const local = await openOffice(open, south, 'dishes');
  await press(rowOf(local, 'Soup'), 'Soup');
  await fill(sheetOf(local), { Price: '5.50' });
  await expectAccessible(local, 'office-local-dish');
  await press(local, 'Save');
  await expectText(rowOf(local, 'Soup'), /5\.50/);
  await press(rowOf(local, 'Soup'), 'Soup');
  await press(local, 'Go back to the master’s');
  await expectText(rowOf(local, 'Soup'), /5\.00/);
  expect((await north.list('menu/items')).map(({ name }) => name)).not.toContain('Soup');

  await north.place({ fries: 1 });
  await page.goto(`/office/${north.id}/overview`);
  await expectText(rowOf(page, 'North'), /\$0\.00\s+0\s+1\s+0\s+0\s+None/);
  await expectAccessible(page, 'office-overview');
}, 180_000);

test('an owner sets up mail and texts, tries them, and takes their data', async () => {
  const [chain, mail] = [await organisation(), await mailServer()];
  const page = await openAsOwner(chain, await chain.restaurant(), 'senders');
  const [email, texts] = ['E-mail', 'Texts'].map((name) => page.getByRole('region', { name }));
  const { port } = new URL(mail.settings.SMTP_URL);

  await press(email, 'Set up');
  await fill(sheetOf(page), {
    'SMTP server': '10.0.0.1',
    Port: port,
    'Sender’s address': 'chain@example.com',
  });
  await press(page, 'Save');
  await expectText(sheetOf(page), /10\.0\.0\.1 is an internal address/);
  await fill(sheetOf(page), { 'SMTP server': '127.0.0.1' });
  await press(page, 'Save');
  await fill(email, { 'Send a test to this address': chain.owner.email });
  await press(email, 'Send a test');
  await expectText(email, /It was sent/);
  expect(mail.to(chain.owner.email)).toHaveLength(1);

  await press(texts, 'Set up');
  await fill(sheetOf(page), {
    'Twilio’s account SID': 'AC1',
    'Auth token': 'a-token',
    'Sender’s number': '+1 202 555 0100',
  });
  await sheetOf(page).getByLabel('Countries that texts may go to').first().pressSequentially('us,');
  await press(page, 'Save');
  await expectText(texts, /They come from \+12025550100/);
  await expectAccessible(page, 'office-senders');
  for (const name of ['Change', 'Remove', 'Yes, remove'])
    await press(name === 'Change' ? texts : page, name);
  await expectText(texts, /None are sent yet/);

  await page.goto(page.url().replace('senders', 'export'));
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press(page, 'Download everything'),
  ]);
  expect(download.suggestedFilename()).toBe(`${chain.id}.zip`);
  await eventually(async () => expect(await download.failure()).toBeNull());
  await mail.stop();
}, 150_000);
