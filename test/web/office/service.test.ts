import { readFile } from 'node:fs/promises';
import {
  expectAccessible,
  expectText,
  openPaired,
  press,
  useBrowser,
} from '../../support/browser.js';
import { must } from '../../support/http.js';
import { fill, openOffice, rowOf, sheetOf } from '../../support/office.js';
import { pagesOf } from '../../support/pdf.js';
import { standInPrinter } from '../../support/printer.js';
import { restaurant } from '../../support/restaurant.js';
import { eventually } from '../../support/wait.js';
import { deliverer } from '../../support/delivery.js';

const open = useBrowser();
const needs = (page) => page.getByRole('region', { name: 'Needs you' });

test('Today shows what needs a manager, and a tap there saves an order that nobody accepted', async () => {
  const grill = await restaurant({ patties: 2, acceptWithinSeconds: 40 });
  const tablet = await openPaired(open, grill, 'counter');
  await eventually(async () =>
    expect(await grill.list('devices')).toMatchObject([
      { seenAt: expect.any(String), isOffline: false },
    ]),
  );
  await tablet.close();
  const order = await grill.place({ burger: 2, fries: 1 });
  const page = await openOffice(open, grill, 'today');

  await expectText(
    page.getByRole('region', { name: 'Stations' }),
    /Grill\s+1 open, \d+ min of work/,
  );
  await expectText(needs(page), /Low stock\s+Patty/);
  await press(needs(page), 'Accept');

  await grill.becomes(order, { status: 'ORDER_CONFIRMED' });
  await expectText(needs(page), /Tablet is offline/);
  await expectAccessible(page, 'office-today');
  const phone = await openOffice(open, grill, 'today', { size: 'phone' });
  await expectText(needs(phone), /Low stock/);
  await expectAccessible(phone, 'office-today-phone');
  await page.getByRole('link', { name: 'Cases' }).click();
  await fill(page, { Show: 'Resolved' });
  await expectText(page.getByRole('main'), /Unaccepted: order 1/);
}, 150_000);

test('a manager expedites a late order, and settles a delivery that failed', async () => {
  const place = await deliverer();
  const [courier, failed] = [await place.hire(), await place.cooked()];
  for (const action of ['claim', 'pick_up']) await must(courier.tap(failed, action));
  await must(courier.tap(failed, 'report', { problem: 'no_answer' }));
  const late = await place.cooked('accept');
  const page = await openOffice(open, place, 'today');
  await page.clock.setSystemTime(Date.now() + 3_600_000);
  await page.reload();

  await press(rowOf(page, '#2'), 'Expedite');
  await place.becomes(late, { isExpedited: true });

  await page.getByRole('link', { name: /^#1/ }).first().click();
  for (const name of ['Make it a pickup', /^Yes/]) await press(page, name);
  expect(await place.becomes(failed, { type: 'pickup' })).toMatchObject({
    status: 'READY_FOR_PICKUP',
  });
});

test('an order is found by its guest, reprinted and cancelled, and the guest is erased', async () => {
  const printer = await standInPrinter();
  const grill = await restaurant({
    stations: [
      { id: 'grill', name: 'Grill', printer: printer.address },
      { id: 'fry', name: 'Fryer' },
    ],
  });
  const order = await grill.place(
    { burger: 1 },
    { customer: { name: '<script>Eve</script>', email: 'eve@example.com' } },
  );
  await grill.place({ fries: 1 });
  const page = await openOffice(open, grill, 'orders');
  await rowOf(page, '#2').waitFor();
  await expectAccessible(page, 'office-orders');

  await fill(page, { Search: 'eve@example.com' });
  await rowOf(page, '#2').waitFor({ state: 'detached' });
  await page.getByRole('link', { name: /#1/ }).click();
  await expectText(page.getByRole('region', { name: 'Guest' }), /<script>Eve<\/script>/);
  const [receipt] = await Promise.all([
    page.waitForEvent('download'),
    press(page, 'Receipt in Spanish'),
  ]);
  expect(pagesOf(await readFile(await receipt.path())).join()).toContain('Pedido 1');
  await expectAccessible(page, 'office-open-order');
  await press(page, 'Reprint');
  await eventually(() => expect(printer.tickets.join()).toContain('REPRINT'));
  for (const name of ['Cancel order', 'Cancel the order']) await press(page, name);
  await expectText(page.getByRole('region', { name: 'Timeline' }), /Back in stock: Patty/);
  expect(await grill.settled(order)).toMatchObject({ status: 'CANCELLED', payment: { held: 0 } });

  await page.getByRole('link', { name: 'Notifications' }).click();
  await expectText(page.getByRole('main'), /Order 1 at The Test Grill was cancelled/);
  await expectAccessible(page, 'office-notifications');
  await page.getByRole('link', { name: 'Guests' }).click();
  await press(page, '<script>Eve</script>');
  for (const name of ['Erase this guest', 'Yes, erase this guest']) await press(page, name);
  await rowOf(page, 'Eve').waitFor({ state: 'detached' });
  expect(await grill.list('guests')).toMatchObject([{ name: 'A guest' }]);
  await expectAccessible(page, 'office-guests');
});

test('some dishes of an order are refunded, and no more than it had', async () => {
  const grill = await restaurant();
  const order = await grill.place({ burger: 2, fries: 1 });
  await (await grill.tablet()).signal(order, 'hand_over');
  const page = await openOffice(open, grill, `orders/${order.id}`, { size: 'phone' });

  await press(page, 'Refund');
  await fill(sheetOf(page), { 'Give back': 'Some dishes', Burger: 3 });
  await press(page, 'Send the refund');
  await expectText(sheetOf(page).getByRole('alert'), /Only 2 of Burger/);
  await expectAccessible(page, 'office-refund-phone');
  await fill(sheetOf(page), { Burger: 1, Reason: 'It was cold' });
  await press(page, 'Send the refund');

  await grill.becomes(order, { payment: { refunded: 1000 } });
  expect((await must(grill.admin.get(`/v1/orders/${order.id}/refunds`))).items).toHaveLength(1);
  await expectText(rowOf(page, 'It was cold'), /1 × Burger[^]*\$10\.00/);
  await rowOf(page, 'It was cold').scrollIntoViewIfNeeded();
  await expectAccessible(page, 'office-refunds-phone');
});
