import { randomUUID } from 'node:crypto';
import {
  expectAccessible,
  expectCount,
  expectText,
  openPaired,
  press,
  useBrowser,
} from '../../support/browser.js';
import { must } from '../../support/http.js';
import { card, restaurant } from '../../support/restaurant.js';
import { eventually } from '../../support/wait.js';

const open = useBrowser();
const ticket = (page, order) =>
  page.getByRole('article', { name: `Order ${order.number}`, exact: true });

async function tabletAt(place, view, options?) {
  const page = await openPaired(open, place, 'kitchen', options);
  await page.getByRole('navigation').getByRole('button', { name: view }).click();
  return page;
}

test('an order goes from checkout through two stations and expo to its hand-over', async () => {
  const place = await restaurant();
  const [grill, fryer, expo] = [
    await tabletAt(place, 'Grill'),
    await tabletAt(place, 'Fryer'),
    await tabletAt(place, 'Expo'),
  ];
  const board = await open(`/board/${place.id}`);
  const order = await place.place([
    { item: 'burger', quantity: 2, modifiers: ['extra-patty'], note: 'No salt' },
    { item: 'fries', quantity: 1 },
  ]);

  await expectText(ticket(grill, order), /2 Burger\s+\+ Extra patty\s+No salt/);
  expect(await ticket(fryer, order).innerText()).not.toContain('Burger');
  await place.becomes(order, { status: 'ORDER_CONFIRMED' });
  await expectText(board.getByRole('region', { name: 'Preparing' }), /\b1\b/);

  await press(ticket(grill, order), 'Start');
  await press(ticket(fryer, order), /Fries/);
  await expectText(ticket(expo, order), /Grill\s+Cooking[^]*Fryer\s+✓ Ready/);
  await press(ticket(grill, order), 'Bump');
  await expectText(board.getByRole('region', { name: 'Ready' }), /\b1\b/);
  await expectAccessible(board, 'board');
  await press(ticket(expo, order), 'Hand over');

  expect(await place.settled(order)).toMatchObject({
    status: 'COMPLETED',
    payment: { captured: 2950 },
  });
  await expectCount(board.getByRole('listitem'), 0);
  await expectText(grill.getByRole('main'), /All clear/);
});

test('a bump can be undone or recalled, by finger or by bump bar', async () => {
  const place = await restaurant({ autoAccept: { screen: false } });
  const page = await tabletAt(place, 'Grill');
  const [first, second] = [await place.place({ burger: 1 }), await place.place({ double: 1 })];
  await press(ticket(page, first), 'Accept');
  await place.becomes(first, { status: 'ORDER_CONFIRMED' });
  expect((await place.read(second)).status).toBe('ORDER_PLACED');

  const before = await ticket(page, second).boundingBox();
  await press(ticket(page, first), 'Bump');
  expect(await ticket(page, second).boundingBox()).toEqual(before);
  await press(ticket(page, first), 'Undo');
  await place.becomes(first, { status: 'PREPARING' });

  await page.keyboard.press('2');
  await page.keyboard.press('Enter');
  await place.becomes(second, { status: 'READY_FOR_PICKUP' });
  await press(page, 'Recall');
  await press(page, 'Recall order 2');
  await place.becomes(second, { status: 'PREPARING' });
});

test('an addition and a cancellation stay marked until seen, and cooked food is wasted in one tap', async () => {
  const place = await restaurant();
  const page = await tabletAt(place, 'Grill');
  const order = await place.place({ fries: 1 });
  const edit = {
    add: [{ item: 'burger', quantity: 1, note: '<script>alert(1)</script>' }],
    payments: [card('sandbox_ok')],
  };
  await must(
    place.admin.post(`/v1/orders/${order.id}/edits`, edit, { 'idempotency-key': randomUUID() }),
  );

  await expectText(ticket(page, order), /NEW: added to the order[^]*<script>alert\(1\)<\/script>/);
  await press(ticket(page, order), /NEW/);
  await place.admin.post(`/v1/orders/${order.id}/cancel`);
  await expectText(ticket(page, order), /CANCELLED/);
  await page.reload();
  await press(ticket(page, order), 'Cooked: waste');

  await eventually(async () =>
    expect(await place.stock()).toMatchObject({ onHand: 9, reserved: 0, wasted: 1 }),
  );
  await expectCount(page.getByRole('article'), 0);
});

test('the kitchen refuses an order, 86es a dish and pauses ordering, and then takes both back', async () => {
  const place = await restaurant();
  const page = await tabletAt(place, 'Grill');
  const order = await place.place({ burger: 1 });
  const codeFor = async (dishes) =>
    (
      await place.guest.post(`${place.path}/quotes`, {
        type: 'pickup',
        lines: [{ item: dishes, quantity: 1 }],
      })
    ).body.code;

  for (const name of ['More for order 1', 'Refuse the order…', 'Yes, refuse it'])
    await press(page, name);
  expect(await place.settled(order)).toMatchObject({
    status: 'CANCELLED',
    payment: { held: 0, captured: 0 },
  });

  for (const name of ['86', '86 Burger']) await press(page, name);
  await page.getByRole('button', { name: 'Bring back Burger' }).waitFor();
  await expectAccessible(page, 'kitchen-86');
  expect(await codeFor('burger')).toBe('sold_out');

  for (const name of ['Close', 'Busy?']) await press(page, name);
  await page.getByText('2 hours').click();
  await expectAccessible(page, 'kitchen-busy');
  await press(page, 'Pause guests’ ordering');
  await page.getByRole('button', { name: 'Paused' }).waitFor();
  const { until } = await must(place.admin.get(`${place.path}/rush`));
  expect(Math.ceil((Date.parse(until) - Date.now()) / 3_600_000)).toBe(2);
  expect(await codeFor('fries')).toBe('closed');

  for (const name of ['Paused', 'Back to normal']) await press(page, name);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  for (const name of ['86', 'Bring back Burger']) await press(page, name);
  await page.getByRole('button', { name: '86 Burger' }).waitFor();
  expect(await codeFor('burger')).toBeUndefined();
});

test('a manager can pair a tablet on the spot, and a revoked one asks for a code again', async () => {
  const place = await restaurant();
  const manager = { email: `${randomUUID()}@example.com`, password: 'a long password' };
  await must(
    place.admin.post('/v1/staff', {
      ...manager,
      name: 'Manager',
      role: 'manager',
      locations: [place.id],
    }),
  );
  const page = await open(`/kitchen/${place.id}`);
  await page.getByLabel('Pairing code').fill('WRONG1');
  await press(page, 'Pair');
  await expectText(page.getByRole('main'), /That code is wrong/);
  await expectAccessible(page, 'pairing');

  await press(page, /I am a manager/);
  await page.getByLabel('e-mail').fill(manager.email);
  await page.getByLabel('Password').fill(manager.password);
  await press(page, 'Pair');
  await expectText(page.getByRole('main'), /All clear/);

  await must(place.admin.delete(`${place.path}/devices/${(await place.list('devices'))[0].id}`));
  await page.getByLabel('Pairing code').waitFor();
});

test('a station is told that its dish was removed, and is offered only what it can recall', async () => {
  const place = await restaurant();
  const page = await tabletAt(place, 'Grill');
  const [edited, gone] = [
    await place.place({ burger: 1, fries: 1 }),
    await place.place({ burger: 1 }),
  ];
  await press(ticket(page, gone), 'Bump');
  await (await place.tablet()).signal(gone, 'hand_over');

  await must(
    place.admin.post(
      `/v1/orders/${edited.id}/edits`,
      { remove: [{ id: edited.lines[0].id, quantity: 1 }] },
      { 'idempotency-key': randomUUID() },
    ),
  );

  await expectText(ticket(page, edited), /REMOVED/);
  await place.settled(gone);
  await press(page, 'Recall');
  await expectCount(page.getByRole('button', { name: /Recall order/ }), 0);
});

test('the last of 120 dishes can be 86ed, and the tablet can unpair itself', async () => {
  const place = await restaurant({ dishes: {} });
  const rows = Array.from({ length: 120 }, (_, n) => `Curry ${n + 1},9.50`);
  await must(place.admin.post(`${place.path}/menu/import`, ['Name,Price', ...rows].join('\n')));
  const page = await openPaired(open, place);

  for (const name of ['86', 'Show the other 20', '86 Curry 120']) await press(page, name);
  await page.getByRole('button', { name: 'Bring back Curry 120' }).waitFor();
  for (const name of ['Close', 'Unpair', 'Yes, unpair it']) await press(page, name);

  await page.getByLabel('Pairing code').waitFor();
  expect(await place.list('devices')).toEqual([]);
});

test('a ticket says in words that it is late', async () => {
  const place = await restaurant({
    dishes: { toast: { name: 'Toast', price: 200, prepSeconds: 1 } },
  });
  const page = await tabletAt(place, 'Grill');

  await expectText(ticket(page, await place.place({ toast: 1 })), /VERY LATE/);
  await expectAccessible(page, 'kitchen-late');
});
