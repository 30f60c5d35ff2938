import { Redis } from 'ioredis';
import {
  expectAccessible,
  expectCount,
  expectText,
  press,
  useBrowser,
} from '../../support/browser.js';
import { client, must } from '../../support/http.js';
import { newEmail } from '../../support/notifications.js';
import { fill, openOffice, rowOf, sheetOf } from '../../support/office.js';
import { restaurant } from '../../support/restaurant.js';
import { endpoint } from '../../support/stand-ins/endpoint.js';
import { eventually } from '../../support/wait.js';

const open = useBrowser();
const group = (page, name) => page.getByRole('group', { name, exact: true });

async function save(page, picture?) {
  await press(page, 'Save');
  await page.getByText('Saved', { exact: true }).waitFor();
  if (picture) await expectAccessible(page, `office-${picture}`);
}

test('every setting of a location is set in a form', async () => {
  const grill = await restaurant();
  const page = await openOffice(open, grill, 'restaurant');
  const go = async (name) => {
    await page.getByRole('link', { name }).click();
    await page.getByRole('heading', { name, level: 1 }).waitFor();
  };

  await fill(page, { Phone: '555', 'The business day ends at': '04:00' });
  await press(page, 'Save');
  await expectText(page.getByRole('alert'), /international number/);
  await fill(page, { Phone: '+1 415 555 0100' });
  await save(page, 'restaurant');
  await go('Hours and slots');
  await fill(page, {
    'Open only at set hours': true,
    Mon: false,
    To: '02:00',
    'Limit orders by time slot': true,
    'Most orders': 4,
  });
  await press(page, 'Add holiday');
  await fill(group(page, 'holiday 1'), { Day: '2030-12-25' });
  await save(page, 'hours');
  await go('Tax and fees');
  await fill(page, { 'Tax rate': '8.875', 'Charge a service fee': true, 'Fixed amount': '0,5' });
  await press(page, 'Add exception');
  await fill(page, { 'For orders of type': 'Eat in', Rate: 20 });
  await save(page, 'tax');
  await go('Stations and printers');
  await press(page, 'Add station');
  await fill(group(page, 'station 3'), {
    Name: 'Bar',
    'Has a network printer': true,
    'Printer’s address': '127.0.0.1',
  });
  await fill(page, { 'Minutes to accept': 2.5 });
  await save(page, 'stations');
  await go('Delivery');
  for (const name of ['Add zone', 'Add zone']) await press(page, name);
  await group(page, 'zone 1').getByLabel('Postcodes').first().pressSequentially('E1,E2,');
  await fill(group(page, 'zone 2'), {
    Area: 'A circle',
    Fee: '2.50',
    Latitude: 51.5,
    Longitude: -0.12,
    'Radius in kilometres': 2.5,
  });
  await save(page, 'delivery');
  await go('Payments');
  await fill(page, { 'Guests may order now and pay cash later': true });
  await save(page, 'payments');

  expect(await must(grill.admin.get(grill.path))).toMatchObject({
    phone: '+1 415 555 0100',
    dayEndsAt: '04:00',
    hours: [{ days: ['tue', 'wed', 'thu', 'fri', 'sat', 'sun'], from: '11:00', to: '02:00' }],
    holidays: [{ day: '2030-12-25', hours: [] }],
    slots: { minutes: 15, maxOrders: 4 },
    tax: { percent: 8.875, rates: [{ type: 'dine_in', percent: 20 }] },
    serviceFee: { amount: 50 },
    stations: [{}, {}, { name: 'Bar', printer: { host: '127.0.0.1', port: 9100 } }],
    acceptWithinSeconds: 150,
    deliveryZones: [
      { postcodes: ['E1', 'E2'] },
      { fee: 250, center: { lat: 51.5, lng: -0.12 }, radiusMeters: 2500 },
    ],
    guestsMayPayCash: true,
  });
  await page.goto(`/office/${grill.id}/audit`);
  await expectText(page.getByRole('main'), /Guests may pay cash: no → yes/);
  await expectAccessible(page, 'office-audit');
}, 150_000);

test('two people editing at once do not overwrite each other unasked', async () => {
  const grill = await restaurant();
  const [first, second] = [
    await openOffice(open, grill, 'tax'),
    await openOffice(open, grill, 'restaurant'),
  ];
  await fill(second, { Name: 'Renamed' });
  await fill(first, { 'Tax rate': 20 });
  await save(first);

  await press(second, 'Save');
  await expectText(second.getByRole('alert'), /Someone else has changed this/);
  expect(await second.getByLabel('Name').inputValue()).toBe('Renamed');
  await press(second, 'Discard mine and show theirs');
  await second.getByRole('button', { name: 'Save' }).waitFor();
  await fill(second, { Name: 'Renamed' });
  await save(second);

  expect(await must(grill.admin.get(grill.path))).toMatchObject({
    name: 'Renamed',
    tax: { percent: 20 },
  });
});

test('a template is previewed, reworded and put back', async () => {
  const grill = await restaurant();
  const page = await openOffice(open, grill, 'templates');

  await press(rowOf(page, 'is ready'), 'Ready');
  await fill(sheetOf(page), { Subject: 'Number {number} is up' });
  await expectText(page.getByRole('region', { name: 'Preview' }), /Number 42 is up/);
  await expectAccessible(page, 'office-template');
  await press(page, 'Save');

  await expectText(rowOf(page, 'is up'), /Your own/);

  await press(rowOf(page, 'is up'), 'Ready');
  for (const name of ['Use the standard wording', /^Yes/]) await press(page, name);
  await rowOf(page, 'is ready').waitFor();
  await expectCount(rowOf(page, 'is up'), 0);
});

test('staff are invited, changed and removed, which signs them out', async () => {
  const grill = await restaurant();
  const [page, email] = [await openOffice(open, grill, 'staff'), newEmail()];
  await press(page, 'Invite someone');
  await fill(sheetOf(page), {
    'E-mail': email,
    Role: 'Counter: takes, changes and hands over orders',
  });
  await press(sheetOf(page), 'Invite');
  const cashier = await open(await page.getByRole('textbox', { name: 'Link' }).inputValue());
  await fill(cashier, { 'Your name': 'Cashier', Password: 'a long password' });
  await press(cashier, 'Create my account');
  await press(cashier, 'Sign out');
  await fill(cashier, { 'E-mail': email, Password: 'a long password' });
  await press(cashier, 'Sign in');
  await expectText(cashier.getByRole('navigation'), /^Service\s+Orders\s+Notifications\s+Cashier/);

  await page.reload();
  await press(page, 'Cashier');
  await fill(sheetOf(page), { Role: 'Manager: runs their locations' });
  await press(page, 'Save');
  await expectText(rowOf(page, 'Cashier'), /Manager/);
  await expectAccessible(page, 'office-staff');
  for (const name of ['Cashier', 'New password link']) await press(page, name);
  await page.getByRole('textbox', { name: 'Link' }).waitFor();
  await press(page, 'Close');
  await expectCount(rowOf(page, 'A new password'), 1);
  await press(rowOf(page, 'A new password'), 'Withdraw');
  await press(page, 'Yes, withdraw');
  await expectCount(rowOf(page, 'A new password'), 0);
  for (const name of ['Cashier', 'Remove', 'Yes, remove']) await press(page, name);
  await rowOf(page, 'Cashier').waitFor({ state: 'detached' });

  await cashier.reload();
  await expectText(cashier.getByRole('main'), /Your sign-in has ended/);
});

test('staff added with a password can sign in, and a short one is refused at its field', async () => {
  const grill = await restaurant();
  const [page, email] = [await openOffice(open, grill, 'staff'), newEmail()];
  await press(page, 'Add with a password');
  await fill(sheetOf(page), { Name: 'Cook', 'E-mail': email, Password: 'short' });
  await press(sheetOf(page), 'Add');
  await sheetOf(page).locator('[type=password][aria-invalid=true]').waitFor();
  await expectAccessible(page, 'office-staff-add');

  await fill(sheetOf(page), { Password: 'a long password' });
  await press(sheetOf(page), 'Add');

  await expectText(rowOf(page, 'Cook'), /Kitchen/);
  const { token } = await must(client().post('/v1/tokens', { email, password: 'a long password' }));
  expect((await client(token).get(`${grill.path}/orders`)).status).toBe(200);
});

test('a key and a tablet are made and revoked', async () => {
  const grill = await restaurant();
  const page = await openOffice(open, grill, 'api-keys');
  await press(page, 'New key');
  await fill(sheetOf(page), { Name: 'Accounts', 'Read orders': true });
  await press(page, 'Make the key');
  const program = client(await page.getByRole('textbox', { name: 'Key' }).inputValue());
  await must(program.get(`${grill.path}/orders`));
  for (const name of ['Close', 'Revoke', 'Yes, revoke']) await press(page, name);
  await expectText(page.getByRole('main'), /No keys/);
  expect((await program.get(`${grill.path}/orders`)).status).toBe(401);

  await page.goto(`/office/${grill.id}/screens`);
  await press(page, 'Get a code');
  await expectText(rowOf(page, 'Kitchen tablet'), /Not paired/);
  await expectAccessible(page, 'office-screens');
  for (const name of ['Revoke', 'Yes, revoke']) await press(page, name);
  await expectText(page.getByRole('main'), /No tablet yet/);
});

test('a webhook gets events, one of them again, and a dead letter is replayed', async () => {
  const [grill, receiver] = [await restaurant(), await endpoint()];
  const page = await openOffice(open, grill, 'webhooks');
  await press(page, 'New webhook');
  await fill(sheetOf(page), { Address: receiver.url, 'Order created': true });
  await press(page, 'Save');
  const secret = await page.getByRole('textbox', { name: 'Signing secret' }).inputValue();
  await grill.place({ fries: 1 });
  for (const name of ['Close', receiver.url]) await press(page, name);
  await expectText(sheetOf(page), /Delivered/);
  await expectAccessible(page, 'office-webhook');
  await press(page, 'Send again');
  await eventually(() => expect(receiver.verified(secret)).toHaveLength(2));
  await page.getByLabel('Only failed').check();
  await expectText(sheetOf(page), /None has failed/);
  for (const name of ['Get a new secret', /^Yes/]) await press(page, name);
  const renewed = await page.getByRole('textbox', { name: 'Signing secret' }).inputValue();
  await grill.place({ fries: 1 });
  await eventually(() => expect(receiver.verified(secret)).toHaveLength(3));
  expect(renewed).not.toBe(secret);
  for (const name of ['Close', receiver.url, 'Delete', 'Yes, delete']) await press(page, name);
  await eventually(async () => expect(await grill.list('webhooks')).toEqual([]));

  const redis = new Redis(process.env.TEST_REDIS_URL);
  const letter = {
    event_type: 'order.created',
    payload: JSON.stringify({ locationId: grill.id }),
    stream: grill.id,
    group: 'webhooks',
    error: 'It broke.',
  };
  await redis.xadd('dead-letters', '*', ...Object.entries(letter).flat());
  await page.goto(`/office/${grill.id}/dead-letters`);
  await press(rowOf(page, 'It broke.'), 'Replay');
  await expectText(page.getByRole('main'), /There are none/);
  expect(await redis.xlen(grill.id)).toBe(1);

  const homeless = { ...letter, payload: '{', error: `Unreadable, beside ${grill.id}` };
  const id = await redis.xadd('dead-letters', '*', ...Object.entries(homeless).flat());
  const admins = await openOffice(open, grill, 'dead-letters', { role: 'admin' });
  await admins.getByLabel('Every location').check();
  await expectText(rowOf(admins, homeless.error), /None/);
  await expectAccessible(admins, 'office-dead-letters');
  await redis.xdel('dead-letters', id);
  redis.disconnect();
});

test('a manager closes their location once its orders are done, and cannot add another', async () => {
  const grill = await restaurant();
  const order = await grill.place({ fries: 1 });
  const page = await openOffice(open, grill, 'restaurant');

  await press(page, 'Close this location');
  await fill(sheetOf(page), { 'Type its name': 'Another grill' });
  await press(page, 'Close it');
  await expectText(sheetOf(page), /Type “The Test Grill” to close it/);
  await fill(sheetOf(page), { 'Type its name': 'the test grill' });
  await press(page, 'Close it');
  await expectText(sheetOf(page), /open orders first; there are 1/);
  expect(await page.getByText('Add a location').count()).toBe(0);
  await must(grill.admin.post(`/v1/orders/${order.id}/cancel`));
  await grill.settled(order);
  await press(page, 'Close it');

  await page.getByText('This location has closed').waitFor();
  await page.getByRole('link', { name: 'Orders' }).click();
  await rowOf(page, '#1').waitFor();
  await expectAccessible(page, 'office-closed');
  expect((await grill.admin.get(grill.path)).status).toBe(404);
  await press(page, 'Sign out');
  await page.getByRole('button', { name: 'Sign in' }).waitFor();
});
