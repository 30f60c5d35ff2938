import {
  expectAccessible,
  expectCount,
  expectText,
  press,
  useBrowser,
} from '../support/browser.js';
import { serve } from '../support/account.js';
import { must } from '../support/http.js';
import { fill, openOffice, rowOf, sheetOf } from '../support/office.js';
import { expectLocked, withholdAnswers } from '../support/outage.js';
import { card, restaurant } from '../support/restaurant.js';
import { openTracking, sheet } from './guest.js';

const open = useBrowser();

test('a change to an order is locked while its answer is lost, and then counts as the sheet showed it', async () => {
  const place = await restaurant({ tax: { percent: 10, included: false } });
  const order = await place.place({ fries: 3 });
  const page = await openTracking(open, order);
  for (const name of ['Change order', 'One more Fries']) await press(page, name);
  await expectText(
    sheet(page),
    /\$3\.85 more is held[^]*Difference: \+\$3\.85|Difference: \+\$3\.85[^]*\$3\.85 more is held/,
  );
  const fewer = await page.getByRole('button', { name: 'One fewer Fries' }).boundingBox();
  const reconnect = await withholdAnswers(page, '**/edits');

  await press(page, 'Save changes');
  await expectLocked(page);
  await page.mouse.dblclick(fewer.x + 5, fewer.y + 5);
  await page.keyboard.press('Escape');

  await expectAccessible(page, 'undecided');
  expect(await page.locator('.sheet').innerText()).toMatch(/Difference: \+\$3\.85/);
  await reconnect();
  await page.getByText('That went through, once.').waitFor();
  await expectCount(page.getByRole('dialog'), 0);
  expect(await place.read(order)).toMatchObject({
    totals: { total: 1540 },
    payment: { held: 1540 },
  });
});

test('a refund whose answer is lost cannot be sent again with a reason, and is made once', async () => {
  const place = await restaurant();
  const order = await place.place({ burger: 1 });
  await serve(place, order);
  const page = await openOffice(open, place, `orders/${order.id}`);
  await press(page, 'Refund');
  await fill(sheetOf(page), { 'Give back': 'An amount', Amount: '2' });
  const reason = await page.getByLabel('Reason').boundingBox();
  const reconnect = await withholdAnswers(page, '**/refunds');

  await press(page, 'Send the refund');
  await expectLocked(page);
  await page.mouse.click(reason.x + reason.width - 5, reason.y + 5);
  await page.keyboard.type('Cold\n');
  await reconnect();

  await page.getByText('That went through, once.').waitFor();
  expect((await must(place.admin.get(`/v1/orders/${order.id}/refunds`))).items).toMatchObject([
    { amount: 200, reason: null },
  ]);
});

test('a manager who closes a case second is told so, and keeps their note', async () => {
  const place = await restaurant();
  for (let tries = 0; tries < 11; tries++)
    await place.checkOut({ fries: 1 }, { payments: [card('sandbox_declined')] });
  const page = await openOffice(open, place, 'cases');
  await press(rowOf(page, 'Card testing'), 'Dealt with');
  await fill(sheetOf(page), { 'What was done': 'Rang the bank' });
  const [{ id }] = await place.list('cases');
  await must(place.admin.post(`${place.path}/cases/${id}/resolve`, { resolution: 'Blocked it' }));

  await press(page, 'Close the case');

  await expectText(sheetOf(page).getByRole('alert'), /Already closed by .*Blocked it/);
  expect(await page.getByLabel('What was done').inputValue()).toBe('Rang the bank');
});
