import { expectCount, openPaired, press, useBrowser } from '../support/browser.js';
import { restaurant } from '../support/restaurant.js';
import { sheet } from './guest.js';

const open = useBrowser();

/** With a real pointer, and on whatever the first tap brings to that spot. */
async function tapTwice(button) {
  const { x, y, width, height } = await button.boundingBox();
  await button.page().mouse.dblclick(x + width / 2, y + height / 2, { delay: 60 });
}

test('All ready twice hands nothing over, and Enter twice bumps one ticket', async () => {
  const place = await restaurant();
  const page = await openPaired(open, place);
  const orders = [];
  for (let count = 0; count < 3; count++) orders.push(await place.place({ burger: 1 }));
  await expectCount(page.getByRole('article'), 3);

  for (const key of ['1', 'Enter', 'Enter']) await page.keyboard.press(key);
  await press(page.getByRole('navigation'), 'Expo');
  await expectCount(page.getByRole('button', { name: 'All ready' }), 2);
  await tapTwice(page.getByRole('button', { name: 'All ready' }).first());

  await place.becomes(orders[1], { payment: { captured: 1000 } });
  expect((await place.list('orders')).map(({ status }) => status)).toEqual([
    'ORDER_CONFIRMED',
    'READY_FOR_PICKUP',
    'READY_FOR_PICKUP',
  ]);
});

test('Hand over does not take the place of All ready at once', async () => {
  const place = await restaurant();
  const page = await openPaired(open, place);
  const order = await place.place({ burger: 1 });
  await press(page.getByRole('navigation'), 'Expo');
  await page.getByRole('button', { name: 'All ready' }).waitFor();
  await page.clock.pauseAt(Date.now() + 1_000);

  await press(page, 'All ready');
  await page.clock.runFor(1_000);
  expect(await page.getByRole('button', { name: 'Hand over' }).isDisabled()).toBe(true);

  await page.clock.resume();
  await press(page, 'Hand over');
  await place.becomes(order, { status: 'COMPLETED' });
});

test('Take payment twice opens the sheet, and takes nothing', async () => {
  const place = await restaurant({ guestsMayPayCash: true });
  const order = await place.place({ fries: 1 }, { payments: [{ method: 'cash' }] });
  const page = await openPaired(open, place, 'counter');
  await press(page.getByRole('region', { name: 'Orders' }), /#1/);

  await tapTwice(sheet(page).getByRole('button', { name: /^Take payment/ }));

  await sheet(page).getByRole('button', { name: 'Take $3.50 in cash' }).click({ trial: true });
  expect(await place.read(order)).toMatchObject({ cashTaken: 0 });
});
