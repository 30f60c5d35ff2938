import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expectAccessible, expectText, press, useBrowser } from '../support/browser.js';
import { must } from '../support/http.js';
import { pagesOf } from '../support/pdf.js';
import { card, restaurant } from '../support/restaurant.js';
import { HOSTILE, NAMES } from '../support/scripts.js';
import { sharedDatabase } from '../support/servers/servers.js';

const open = useBrowser();
const db = sharedDatabase();

const dishesNamed = (names, more) =>
  Object.fromEntries(names.map((name, index) => [`d${index}`, { name, ...more }]));
const oneOfEach = (dishes) => Object.keys(dishes).map((item) => ({ item, quantity: 1 }));

async function handOver(place, order) {
  await (await place.tablet()).signal(order, 'hand_over');
  await place.settled(order);
}

async function downloadPdf(page) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Download PDF')]);
  if (process.env.SCREENSHOTS) await file.saveAs(`${process.env.SCREENSHOTS}/receipt.pdf`);
  return { name: file.suggestedFilename(), text: pagesOf(readFileSync(await file.path())).join() };
}

test('three lines of 1.05, 10% off: screen, charge, receipt and report agree to the cent', async () => {
  const dishes = dishesNamed(['Tea', 'Roll', 'Apple'], { price: 105 });
  const cafe = await restaurant({ dishes });
  await must(cafe.admin.put(`${cafe.path}/promotions/TEN`, { percentOff: 10 }));
  const order = await cafe.place(oneOfEach(dishes), { promoCode: 'TEN' });

  const page = await open(`/track/${order.id}#${order.accessToken}`, { size: 'phone' });
  await expectText(page.getByRole('main'), /Total\s+\$2\.83/);
  await page.goto(`/receipt/${order.id}#${order.accessToken}`);
  await expectText(page.getByRole('main'), /Bill.*Paid by card.*Test mode.*Held, not charged/s);

  await handOver(cafe, order);
  await expectText(page.getByRole('status'), /Paid in full/);
  const sums = /Subtotal\s+\$3\.15\s+Discount.*-\$0\.32.*Total\s+\$2\.83\s+Payments.*\$2\.83/s;
  await expectText(page.getByRole('main'), sums);
  expect(await downloadPdf(page)).toEqual({
    name: `receipt-${order.day}-1.pdf`,
    text: expect.stringMatching(sums),
  });
  expect(await db.collection('sandbox_payments').findOne({ orderId: order.id })).toMatchObject({
    captured: 283,
  });
  expect(
    await must(cafe.admin.get(`${cafe.path}/reports/sales?from=${order.day}&to=${order.day}`)),
  ).toMatchObject({ sales: 283 });
});

test('a receipt with two rates, two tenders and a refund reads well on a phone and in print', async () => {
  const options = [{ id: 'egg', name: '味玉 Egg', price: 100 }];
  const place = await restaurant({
    address: '12 Market Street\nSpringfield',
    taxId: '12-3456789',
    guestsMayPayCash: true,
    tax: { percent: 10, included: false, rates: [{ class: 'drink', percent: 20 }] },
    serviceFee: { amount: 100 },
    dishes: {
      ramen: {
        name: NAMES.Japanese,
        price: 900,
        modifierGroups: [{ id: 'top', name: 'Toppings', min: 0, max: 1, options }],
      },
      wrap: { name: NAMES.Arabic, price: 800 },
      beer: { name: 'Beer', price: 500, taxClass: 'drink' },
    },
  });
  const lines = [
    { item: 'ramen', quantity: 2, modifiers: ['egg'] },
    ...oneOfEach({ wrap: 1, beer: 1 }),
  ];
  const payments = [card('sandbox_ok', 3000), { method: 'cash' }];
  const order = await place.place(lines, { tip: 210, payments });
  const post = (what, body) =>
    must(
      place.admin.post(`/v1/orders/${order.id}/${what}`, body, { 'idempotency-key': randomUUID() }),
    );
  await post('payments', { method: 'cash' });
  await handOver(place, order);
  await post('refunds', { lines: [{ id: 'l3', quantity: 1 }] });

  const page = await open(`/receipt/${order.id}#token=${order.accessToken}`, { size: 'phone' });

  const story =
    /Tax 10% on \$29\.00\s+\$2\.90\s+Tax 20% on \$5\.00\s+\$1\.00\s+Tip\s+\$2\.10\s+Total\s+\$40\.00.*\$30\.00\s+Cash\s+\$10\.00\s+Refunds.*-\$4\.50.*Cash.*-\$1\.50.*Paid after refunds\s+\$34\.00/s;
  await expectText(page.getByRole('main'), story);
  expect((await downloadPdf(page)).text).toMatch(story);
  await page.setViewportSize({ width: 360, height: 1350 });
  await expectAccessible(page, 'receipt');
  await page.emulateMedia({ media: 'print' });
  expect(await page.getByRole('button').count()).toBe(0);
  await expectAccessible(page, 'receipt-print');
});

test('hostile names stay text and keep to the width of a phone, in Spanish too', async () => {
  const dishes = dishesNamed([...HOSTILE, 'W'.repeat(120)], { price: 100 });
  const place = await restaurant({ dishes, name: '</title><img src=x onerror=alert(1)>' });
  const order = await place.place(oneOfEach(dishes));

  const page = await open(`/receipt/${order.id}#token=${order.accessToken}`, {
    size: 'phone',
    locale: 'es-ES',
  });

  await expectText(
    page.getByRole('main'),
    /<img src=x.*Cuenta.*<script>alert\(1\).*Two lines.*Bell \[2Jend/s,
  );
  expect(await page.locator('main script, main img').count()).toBe(0);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  await expectAccessible(page, 'receipt-hostile');
});

test("a link with no token, or another order's, shows nothing of the order", async () => {
  const place = await restaurant();
  const [order, other] = [await place.place({ burger: 1 }), await place.place({ fries: 1 })];

  for (const fragment of ['', `#token=${other.accessToken}`]) {
    const page = await open(`/receipt/${order.id}${fragment}`);
    await expectText(page.getByRole('main'), /^This link does not open a receipt/);
    expect(await page.content()).not.toContain('Burger');
  }
});
