import { randomUUID } from 'node:crypto';
import { expectAccessible, expectCount, expectText, useBrowser } from '../../support/browser.js';
import { buyer } from '../../support/buying.js';
import { client, must } from '../../support/http.js';
import { fill, openOffice, rowOf } from '../../support/office.js';
import { restaurant } from '../../support/restaurant.js';

const open = useBrowser();

test('the audit log links a payment to its order, and a purchase to its purchase order', async () => {
  const place = await buyer({}, { dishes: { soup: { name: 'Soup', price: 500 } } });
  const [order, purchase] = [await place.place({ soup: 1 }), await place.draft(1)];
  const page = await openOffice(open, place, 'audit');

  await rowOf(page, 'Payment held').getByRole('link', { name: 'Order 1' }).click();
  await page.waitForURL(`**/orders/${order.id}`);
  await page.goBack();
  await rowOf(page, 'Purchase drafted').getByRole('link', { name: 'Purchase order' }).click();
  await page.waitForURL(`**/purchases/${purchase.id}`);
  await expectText(page.getByRole('main'), /The Butcher/);
});

test('the audit log is filtered by person and by day', async () => {
  const place = await restaurant();
  const login = { email: `${randomUUID()}@example.com`, password: 'a long password' };
  const keeper = { ...login, name: 'Stock keeper', role: 'stock', locations: [place.id] };
  await must(place.admin.post('/v1/staff', keeper));
  const { token } = await must(client().post('/v1/tokens', login));
  await must(client(token).put(`${place.path}/ingredients/salt`, { name: 'Salt', unit: 'g' }));
  const page = await openOffice(open, place, 'audit');
  await expectCount(rowOf(page, 'Staff added'), 1);

  await fill(page, { Who: 'Stock keeper' });
  await expectCount(rowOf(page, 'Staff added'), 0);
  await expectText(rowOf(page, 'Ingredient saved'), /Salt[^]*Stock keeper/);
  await expectAccessible(page, 'office-audit-filtered');

  await fill(page, { Day: '2020-01-01' });
  await expectText(page.getByRole('main'), /Nothing of this kind has happened/);
});
