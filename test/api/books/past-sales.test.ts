import { serve } from '../../support/account.js';
import { daysAgo, HEADER, importRows, salesOf } from '../../support/history.js';
import { must } from '../../support/http.js';
import { restaurant, SETTINGS } from '../../support/restaurant.js';
import { eventually } from '../../support/wait.js';

const MARCH = [
  '1,2024-03-18,burger,2,9.00',
  '2,2024-03-19,Burger,1,9.50',
  '1,2024-03-18,Shake,1,3',
];
const auditOf = async (grill) =>
  (await grill.list('audit'))
    .map(({ action }) => action)
    .filter((action) => /^history/.test(action));

test('imported sales join the report, and touch no order, stock or closing check', async () => {
  const [grill, rival] = [await restaurant(), await restaurant()];
  await serve(grill, await grill.place({ burger: 1 }));

  expect(await importRows(grill, [...MARCH, `7,${daysAgo(0)},Burger,4,1`])).toMatchObject({
    ...{ orders: 3, items: 8, sales: 3450, skipped: [], added: 3 },
    unmatched: ['Shake'],
  });

  expect(await salesOf(grill)).toMatchObject({
    ...{ orders: 4, items: 9, sales: 4450, imported: { orders: 3, items: 8, sales: 3450 } },
    topItems: [
      { name: 'Burger', quantity: 8 },
      { name: 'Shake', quantity: 1 },
    ],
  });
  expect(await grill.list('orders')).toHaveLength(1);
  expect(await grill.stock()).toMatchObject({ onHand: 9, reserved: 0 });
  expect(await must(grill.admin.get(`${grill.path}/reconciliation`))).toMatchObject({
    balanced: true,
    orders: 1,
  });
  expect(await salesOf(rival)).toMatchObject({ orders: 0, topItems: [] });
});

test('a repeat changes nothing, whether at the same time or sorted another way', async () => {
  const grill = await restaurant();
  await Promise.all([importRows(grill, MARCH), importRows(grill, MARCH)]);
  const audit = await auditOf(grill);

  expect(await importRows(grill, MARCH.toReversed())).toMatchObject({
    orders: 2,
    added: 0,
    replaced: 0,
  });
  expect(await salesOf(grill)).toMatchObject({ orders: 2, items: 4, sales: 3050 });
  expect(audit).toContain('history.imported');
  expect(await auditOf(grill)).toEqual(audit);
});

test('a later export that overlaps adds what is new, and corrects what changed', async () => {
  const grill = await restaurant();
  await importRows(grill, MARCH);
  const later = ['2,2024-03-19,Burger,3,9.50', '3,2024-03-19,Fries,1,2', '1,2024-03-20,Fries,1,2'];

  expect(await importRows(grill, later)).toMatchObject({ added: 2, replaced: 1 });
  expect(await salesOf(grill)).toMatchObject({ orders: 4, items: 8, sales: 2100 + 2850 + 400 });
});

test('a file that is refused at its end stores nothing', async () => {
  const grill = await restaurant();
  const file = [HEADER, ...MARCH, '9,03/04/2024,Burger,1,9'].join('\n');
  const { status, body } = await grill.admin.post(`${grill.path}/history/import`, file);

  expect([status, body.field]).toEqual([400, 'dateOrder']);
  expect(await importRows(grill, MARCH)).toMatchObject({ added: 2 });
});

test('imported days can be removed, and fix the currency until they are', async () => {
  const grill = await restaurant();
  await importRows(grill, MARCH);
  const remove = (from, to) =>
    must(grill.admin.delete(`${grill.path}/history?from=${from}&to=${to}`));
  const toEuros = async () =>
    (await grill.admin.put(grill.path, { ...SETTINGS, currency: 'EUR' })).status;

  expect(await remove('2024-03-19', '2024-12-31')).toEqual({ orders: 1, items: 1, sales: 950 });
  expect(await salesOf(grill)).toMatchObject({ orders: 1, sales: 2100 });
  expect(await toEuros()).toBe(409);
  await remove('2024-01-01', '2024-12-31');
  expect(await toEuros()).toBe(200);
  expect(await auditOf(grill)).toEqual(['history.removed', 'history.removed', 'history.imported']);
});

test('suggestions and popular dishes follow the import, even if the menu comes later', async () => {
  const grill = await restaurant({ dishes: {} });
  const suggested = async () =>
    (await must(grill.guest.get(`${grill.path}/suggestions?items=pie`))).goesWith;
  const popular = async () => (await grill.list('menu/popular')).map(({ name }) => name);
  await importRows(grill, [
    '1,2024-03-18,Pie,1,5',
    '1,2024-03-18,Mash,2,2',
    '2,2024-03-18,Tea,300,1',
  ]);
  expect([await suggested(), await popular()]).toEqual([[], []]);

  await must(grill.admin.post(`${grill.path}/menu/import`, 'Dish,Price\nPie,6\nMash,3\nTea,2'));

  expect(await popular()).toEqual(['Tea', 'Mash', 'Pie']);
  await eventually(async () => expect(await suggested()).toEqual(['mash']));
});
