import { readFile } from 'node:fs/promises';
import {
  expectCount,
  expectFitsBothSizes,
  expectText,
  press,
  useBrowser,
} from '../../support/browser.js';
import { BOX, buyer } from '../../support/buying.js';
import { must } from '../../support/http.js';
import { fill, openOffice, rowOf, sheetOf } from '../../support/office.js';
import { restaurant } from '../../support/restaurant.js';
import { follow, KEEPER, main, panel, submit } from './stock-pages.js';

const open = useBrowser();

test('a supplier is added, changed and deleted, and a stock keeper cannot raise its limit', async () => {
  const grill = await restaurant();
  const page = await openOffice(open, grill, 'suppliers', KEEPER);
  await press(page, 'Add supplier');
  const sheet = sheetOf(page);
  await fill(sheet, {
    Name: 'The Butcher',
    'E-mail for orders': 'orders@butcher.example',
    Sun: false,
    'Days to deliver': 2,
    'Order by': '15:00',
    'Approval limit': '100',
  });
  await press(sheet, 'Add product');
  await fill(sheet, {
    Ingredient: 'Patty',
    'Article number': 'P-10',
    'Price of a pack': '12',
    Pack: 'box',
    Holds: 10,
    Measure: 'each',
  });
  await press(sheet, 'Save');
  await expectText(sheet.getByRole('alert').last(), /manager/);
  await expectFitsBothSizes(page, 'stock-supplier-form');
  await submit(page, 'Save', { 'Approval limit': '0' });
  expect(await grill.list('suppliers')).toMatchObject([
    {
      name: 'The Butcher',
      leadDays: 2,
      orderBy: '15:00',
      deliveryDays: ['mon', 'tue', 'wed', 'thu', 'fri', 'sat'],
      products: [BOX],
    },
  ]);
  await expectText(rowOf(page, 'The Butcher'), /Mon, Tue, Wed, Thu, Fri, Sat/);
  await expectFitsBothSizes(page, 'stock-suppliers');

  await press(page, 'The Butcher');
  await submit(page, 'Save', { 'Price of a pack': '13.50' });
  expect(await grill.list('suppliers')).toMatchObject([
    { products: [{ ...BOX, packPrice: 1350 }] },
  ]);

  await press(page, 'The Butcher');
  await press(sheet, 'Delete');
  await press(page, 'Yes, delete');
  await expectText(main(page), /No suppliers yet/);
  expect(await grill.list('suppliers')).toEqual([]);
});

test('an order is drafted, edited, approved, sent by hand, received in part and closed', async () => {
  const grill = await buyer();
  const page = await openOffice(open, grill, 'purchases');
  await press(page, 'New order');
  await fill(sheetOf(page), {
    Supplier: 'The Butcher',
    Packs: 3,
    'Note for the supplier': 'Back door',
  });
  await expectText(sheetOf(page), /Total: \$36\.00/);
  await expectFitsBothSizes(page, 'stock-draft');
  await submit(page, 'Save draft');
  const [order] = await grill.list('purchase-orders');
  expect(order).toMatchObject({ status: 'draft', total: 3600, note: 'Back door' });

  await press(page, 'Edit');
  await submit(page, 'Save draft', { Packs: 5 });
  await expectText(main(page), /Total\s+\$60\.00/);
  await press(page, 'Approve');
  await expectText(sheetOf(page), /\$60\.00 from The Butcher/);
  await press(page, 'Yes, approve');
  await expectText(main(page), /Send them the PDF yourself/);
  await expectFitsBothSizes(page, 'stock-purchase');
  const download = page.waitForEvent('download');
  await press(page, 'PDF');
  expect(String(await readFile(await (await download).path()))).toMatch(/^%PDF/);
  await press(page, 'Mark as sent');
  await press(page, 'Yes, mark as sent');
  await grill.becomes(order, { status: 'sent', total: 6000, note: 'Back door' });

  await press(page, 'Receive');
  await fill(sheetOf(page), { Packs: '2.5', 'Price of a pack': '11' });
  await expectFitsBothSizes(page, 'stock-receive');
  await submit(page, 'Add to stock');
  expect(await grill.stock()).toMatchObject({ onHand: 35, cost: { price: 2750, quantity: 25 } });

  await press(page, 'Close short');
  await submit(page, 'Close short', { Reason: 'They ran out' });
  await grill.becomes(order, { status: 'closed_short', receivedTotal: 2750 });
  await expectText(
    panel(page, 'History'),
    /You drafted it[^]*You approved it[^]*marked as sent[^]*You received 2\.5 × Patty at \$11\.00[^]*closed it short: They ran out/,
  );
});

test('what is low is ordered now, and received whole', async () => {
  const grill = await buyer({ approvalLimit: 10_000 });
  await grill.setLowAt(15);
  const page = await openOffice(open, grill, 'reorder', KEEPER);
  await expectText(
    panel(page, 'To order now'),
    /Patty\s+10\s+2 × box of 10\s+The Butcher.*\$24\.00/,
  );
  await expectFitsBothSizes(page, 'stock-reorder');
  await press(page, 'Order now');
  await press(page, 'Yes, order now');
  await expectText(panel(page, 'To order now'), /Nothing needs ordering/);
  await follow(panel(page, 'Just ordered'), 'PO-1');
  await press(page, 'Receive');
  await submit(page, 'Add to stock');
  expect(await grill.list('purchase-orders')).toMatchObject([{ status: 'received', total: 2400 }]);
  expect((await grill.stock()).onHand).toBe(30);
});

test("a stock keeper neither overwrites another's draft nor approves above the limit, but cancels", async () => {
  const grill = await buyer();
  const order = await grill.draft(3);
  await grill.draft(1);
  const page = await openOffice(open, grill, `purchases/${order.id}`, KEEPER);
  await press(page, 'Edit');
  await fill(sheetOf(page), { Packs: 4 });
  const theirs = { lines: grill.wish(7).lines, expectedVersion: order.version };
  await must(grill.step(order, 'edits', theirs));
  expect((await grill.step(order, 'edits', theirs)).status).toBe(200);
  await press(sheetOf(page), 'Save draft');
  await expectText(sheetOf(page), /changed since you opened it/);
  page.once('dialog', (question) => question.accept());
  await press(sheetOf(page), 'Close');

  await expectText(main(page), /Total\s+\$84\.00/);
  await press(page, 'Approve');
  await press(page, 'Yes, approve');
  await expectText(sheetOf(page), /A manager must approve/);
  await press(page, 'Back');
  await press(page, 'Cancel order');
  await submit(page, 'Cancel order');
  await grill.becomes(order, { status: 'cancelled', total: 8400 });

  await follow(page, 'Purchase orders');
  await expectText(rowOf(page, 'PO-1'), /Cancelled/);
  await expectFitsBothSizes(page, 'stock-purchases');
  await page.getByLabel('Status').selectOption('Open');
  await expectCount(rowOf(page, 'PO-1'), 0);
  await expectText(rowOf(page, 'PO-2'), /Draft/);
});
