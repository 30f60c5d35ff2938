import { randomUUID } from 'node:crypto';
import { BOX, BUTCHER, buyer, keyed } from '../../support/buying.js';
import { everyDay, importRows } from '../../support/history.js';
import { must } from '../../support/http.js';
import { pagesOf } from '../../support/pdf.js';

const codeOf = async (answer) => (await answer).body.code;
const auditOf = async (grill, action) =>
  (await grill.list('audit')).filter((entry) => entry.action === action);

test('a supplier is kept, its prices are audited, and only a manager raises its limit', async () => {
  const grill = await buyer({ approvalLimit: 5000 });
  const path = `${grill.path}/suppliers/butcher`;
  const stored = await must(grill.clerk.get(path));
  const dearer = { ...stored, products: [{ ...stored.products[0], packPrice: 1300 }] };

  expect((await grill.clerk.put(path, dearer)).status).toBe(200);
  expect((await grill.clerk.put(path, dearer)).status).toBe(200);
  expect(await codeOf(grill.clerk.put(path, { ...dearer, approvalLimit: 5001 }))).toBe('forbidden');
  expect(await grill.list('suppliers')).toEqual([dearer]);
  expect(await auditOf(grill, 'supplier.saved')).toMatchObject([
    { by: { role: 'stock' }, before: stored, after: dearer },
    { before: null },
  ]);

  const order = await grill.draft(1);
  expect((await grill.clerk.delete(path)).body.detail).toMatch(/cancel PO-1 first/);
  await must(grill.step(order, 'cancel'));
  expect((await grill.clerk.delete(path)).status).toBe(204);
  expect((await grill.clerk.get(path)).status).toBe(404);
  await grill.becomes(order, { supplier: { name: 'The Butcher' }, total: 1300 });
});

test('bad input is refused by its field', async () => {
  const [grill, rival] = [await buyer(), await buyer()];
  const put = (changes) => grill.clerk.put(`${grill.path}/suppliers/x`, { ...BUTCHER, ...changes });
  const post = (changes) =>
    grill.clerk.post(`${grill.path}/purchase-orders`, { ...grill.wish(1), ...changes }, keyed());
  const answers = await Promise.all([
    put({ email: 'a@example.com, b@example.com' }),
    put({ deliveryDays: [] }),
    put({ products: [BOX, BOX] }),
    put({ products: [{ ...BOX, ingredient: 'tofu' }] }),
    put({ products: [{ ...BOX, pack: { name: 'sack', amount: 5, measure: 'kg' } }] }),
    put({ products: [{ ...BOX, packPrice: 12.5 }] }),
    post({ supplier: 'baker' }),
    post({ lines: [{ ingredient: 'tofu', packs: 1 }] }),
    post(grill.wish(1.5)),
    grill.clerk.post(`${grill.path}/purchase-orders`, grill.wish(1)),
  ]);

  expect(answers.map(({ status, body }) => `${status} ${body.field}`)).toEqual(
    [
      ...['email', 'deliveryDays', 'products', 'products.0', 'products.0', 'products.0.packPrice'],
      ...['supplier', 'lines.0.ingredient', 'lines.0.packs', 'idempotency-key'],
    ].map((field) => `400 ${field}`),
  );
  expect((await grill.clerk.get(grill.pathOf(await rival.draft(1)))).status).toBe(404);
});

test('drafting many times at once orders once, and the waiting draft follows the stock', async () => {
  const grill = await buyer();
  const count = (quantity) =>
    must(
      grill.clerk.post(`${grill.path}/ingredients/patty/movements`, { kind: 'count', quantity }),
    );
  await grill.setLowAt(20);
  expect(await grill.list('reorder-points?low')).toMatchObject([
    { ingredient: 'patty', available: 10, reorderPoint: 20, orderUpTo: 40, packs: 3 },
  ]);

  const drafted = (await Promise.all(Array.from({ length: 6 }, grill.reorder))).flat();
  expect(drafted).toMatchObject([{ status: 'draft', automatic: true, total: 3600 }]);
  expect(await grill.list('reorder-points')).toMatchObject([{ onOrder: 30, packs: 0 }]);
  expect(await grill.list('reorder-points?low')).toEqual([]);
  await grill.expectCases(['purchase_to_approve']);

  await count(0);
  expect(await grill.reorder()).toMatchObject([{ id: drafted[0].id, total: 4800 }]);
  expect(await codeOf(grill.step(drafted[0], 'approve', { expectedTotal: 3600 }))).toBe(
    'price_changed',
  );
  await count(50);
  expect(await grill.reorder()).toMatchObject([{ id: drafted[0].id, status: 'cancelled' }]);
  await grill.expectCases([]);
});

test('orders that race share one limit, and above it a manager approves', async () => {
  const grill = await buyer({ approvalLimit: 5000 });
  const orders = await Promise.all([grill.draft(3), grill.draft(3), grill.draft(3)]);
  const answers = await Promise.all(
    orders.map((order) => grill.step(order, 'approve', {}, grill.clerk)),
  );

  expect(orders.map(({ reference }) => reference).sort()).toEqual(['PO-1', 'PO-2', 'PO-3']);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 403, 403]);
  const [waiting] = await grill.list('purchase-orders?status=draft&supplier=butcher');
  await must(grill.step(waiting, 'approve'));
  await must(grill.step(waiting, 'approve'));
  expect(await auditOf(grill, 'purchase.approved')).toMatchObject([
    { by: { role: 'manager' }, subject: waiting.id, after: { total: 3600 } },
    { by: { role: 'stock' } },
  ]);
});

test('with no mail server, staff send the PDF, and goods are booked once at the price paid', async () => {
  const grill = await buyer({ name: 'Мясник <b>& Co' });
  const key = randomUUID();
  const create = (packs) =>
    grill.clerk.post(`${grill.path}/purchase-orders`, grill.wish(packs), keyed(key));
  const order = await must(create(2));
  expect([(await must(create(2))).id, (await create(3)).status]).toEqual([order.id, 422]);
  await must(grill.step(order, 'edits', { lines: grill.wish(5).lines, note: 'Back door' }));
  await must(grill.step(order, 'approve'));
  await grill.expectCases(['purchase_unsent']);
  await grill.becomes(order, { mails: [{ status: 'failed', error: 'No mail server is set up.' }] });

  const pdf = await grill.clerk.get(`${grill.pathOf(order)}/order.pdf`);
  expect(pdf.headers.get('content-disposition')).toBe('attachment; filename="PO-1.pdf"');
  expect(pagesOf(pdf.bytes)[0]).toMatch(/Мясник <b>& Co.*Patty.*Total \$60\.00.*Back door/s);
  await must(grill.step(order, 'mark-sent'));
  await grill.expectCases([]);

  const part = { lines: [{ ingredient: 'patty', packs: 2.5, packPrice: 1300 }] };
  const answers = await Promise.all([1, 2, 3].map(() => grill.receive(order, part, key)));
  expect(answers.map(({ status }) => status)).toEqual([201, 201, 201]);
  expect((await grill.receive(order, {}, key)).status).toBe(422);
  expect(await codeOf(grill.step(order, 'cancel'))).toBe('too_late');
  expect(await must(grill.step(order, 'close'))).toMatchObject({
    status: 'closed_short',
    lines: [{ packs: 5, packsReceived: 2.5 }],
    receivedTotal: 3250,
  });
  expect((await grill.receive(order, part, key)).status).toBe(201);

  expect(await grill.stock()).toMatchObject({ onHand: 35, cost: { price: 3250, quantity: 25 } });
  expect(await auditOf(grill, 'purchase.price_changed')).toMatchObject([
    { before: { packPrice: 1200 }, after: { packPrice: 1300 } },
  ]);
  expect(await grill.problems()).toEqual([]);
  await grill.expectCases(['purchase_not_withdrawn']);
  const [{ id }] = await grill.list('cases');
  expect((await grill.manager.post(`${grill.path}/cases/${id}/resolve`)).status).toBe(200);
});

test('goods that two people receive while stock is reordered count once, and are not ordered again', async () => {
  const grill = await buyer({ approvalLimit: 100_000 });
  await grill.setLowAt(20);
  const [order] = await grill.reorder();
  expect(order).toMatchObject({ status: 'approved', approval: { by: { role: 'system' } } });

  const [first, second] = await Promise.all([
    grill.receive(order),
    grill.receive(order),
    ...Array.from({ length: 4 }, grill.reorder),
  ]);
  expect([first.status, second.status].sort()).toEqual([201, 409]);
  expect(await grill.list('purchase-orders')).toMatchObject([{ status: 'received' }]);
  expect((await grill.stock()).onHand).toBe(40);
});

test('imported sales set the reorder point, and stock is ordered from them', async () => {
  const grill = await buyer();
  const burger = { name: 'Burger', price: 900, recipe: [{ ingredient: 'patty', quantity: 2 }] };
  await must(grill.admin.put(`${grill.path}/menu/items/burger`, burger));
  expect(await grill.list('reorder-points?low')).toEqual([]);

  await importRows(grill, everyDay(56, { Burger: 10 }));

  const [{ reorderPoint, packs }] = await grill.list('reorder-points?low');
  expect(reorderPoint).toBeGreaterThanOrEqual(20);
  expect(await grill.reorder()).toMatchObject([{ total: packs * 1200 }]);
});
