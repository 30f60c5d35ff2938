import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { sum } from '../../../domain/money.js';
import { Random } from '../../../simulator/random.js';
import { serve } from '../../support/account.js';
import { daysAgo, everyDay, importRows } from '../../support/history.js';
import { must } from '../../support/http.js';
import { ALL_DAYS, postOnce, summaryOf, tradingDay } from '../../support/reports.js';
import { purchase, restaurant } from '../../support/restaurant.js';
import { sharedDatabase } from '../../support/servers/servers.js';

const db = sharedDatabase();
const rowsIn = (text) => parse(text, { columns: true, bom: true });
const cents = (rows, column) => sum(rows.map((row) => Math.round(Number(row[column]) * 100)));
const tableAt = async (grill, path) => rowsIn(await must(grill.admin.get(`${grill.path}/${path}`)));

/** What one of each costs without tax, by rate. The meal is 15.00 for dishes of 12.00 and 6.00. */
const NET = {
  burger: { 10: 1200 },
  beer: { 20: 600 },
  bread: { 5: 400 },
  meal: { 10: 1000, 20: 500 },
};
const PUB = {
  tax: {
    percent: 10,
    included: false,
    rates: [
      { class: 'alcohol', percent: 20 },
      { class: 'cold', percent: 5 },
    ],
  },
  tenders: [
    { id: 'bank', name: '=Bank' },
    { id: 'voucher', name: 'Vouchers' },
  ],
  accounting: {
    codes: [
      { account: 'sales', code: '200' },
      { account: 'sales:Bar', code: '201' },
      { account: 'tax', code: '820' },
    ],
  },
  dishes: {
    burger: { name: 'Burger', price: 1200, category: 'Grill' },
    beer: { name: 'Beer', price: 600, taxClass: 'alcohol', category: 'Bar' },
    bread: { name: 'Bread', price: 400, taxClass: 'cold', category: 'Bakery' },
    meal: {
      name: 'Meal',
      price: 1500,
      category: 'Meals',
      components: [
        { item: 'burger', quantity: 1 },
        { item: 'beer', quantity: 1 },
      ],
    },
  },
};
const TENDERS = {
  card: { method: 'card', token: 'sandbox_ok' },
  cash: { method: 'cash' },
  "'=Bank": { method: 'external', tender: 'bank' },
  Vouchers: { method: 'external', tender: 'voucher' },
};

/** Sells two orders for each day of March 2025, and keeps books of its own that use nothing of Hotpass. */
async function tradeForAMonth(pub) {
  const random = new Random('a month');
  const own = {
    tax: { 5: 0, 10: 0, 20: 0 },
    kept: Object.fromEntries(Object.keys(TENDERS).map((name) => [name, 0])),
    net: 0,
    tips: 0,
    comps: 0,
  };
  const book = (tender, item, share) => {
    for (const [rate, net] of Object.entries(NET[item])) {
      own.net += net * share;
      own.tax[rate] += (net * share * Number(rate)) / 100;
      own.kept[tender] += (net * share * (100 + Number(rate))) / 100;
    }
  };
  async function sell(number) {
    const tender = Object.keys(TENDERS)[number % 4];
    const [first, second] = [random.pick(Object.keys(NET)), random.pick(Object.keys(NET))];
    const [isComped, tip, refund] = [number % 5 === 0, random.pick([0, 150]), number % 7];
    const lines = [
      { item: first, quantity: 2 },
      { item: second, quantity: 1 },
    ];
    const order = await postOnce(
      pub,
      `${pub.path}/orders`,
      purchase(lines, { payments: [{ method: 'cash', later: true }] }),
    );
    const post = (what, body) => postOnce(pub, `/v1/orders/${order.id}/${what}`, body);
    if (isComped)
      await post('adjustments', {
        kind: 'comp',
        lines: [{ id: 'l2', quantity: 1 }],
        reason: 'Late',
      });
    await post('payments', { ...TENDERS[tender], ...(tip && { tip }) });
    await serve(pub, order);

    const { totals } = await pub.read(order);
    const asked = [
      {},
      { amount: (totals.total - tip) / 2 },
      { lines: [{ id: 'l1', quantity: 1 }] },
    ][refund];
    if (asked) await post('refunds', asked);
    const kept = [0, 0.5][refund] ?? 1;
    book(tender, first, refund === 2 ? 1 : 2 * kept);
    if (isComped) own.comps += sum(Object.values(NET[second]));
    else book(tender, second, kept);
    own.tips += refund === 0 ? 0 : tip;
    own.kept[tender] += refund === 0 ? 0 : tip;

    const $set = { day: `2025-03-${String(1 + Math.floor(number / 2)).padStart(2, '0')}` };
    await db.collection('orders').updateOne({ _id: order.id }, { $set });
    for (const name of ['refunds', 'journal'])
      await db.collection(name).updateMany({ orderId: order.id }, { $set });
  }
  await Promise.all(
    [0, 1, 2, 3].map(async (lane) => {
      for (let number = lane; number < 62; number += 4) await sell(number);
    }),
  );
  for (let from = '2025-03-01'; from;)
    ({ next: from } = await must(
      pub.admin.post(`${pub.path}/reports/rebuild?from=${from}&to=2999-01-01`),
    ));
  return own;
}

test("a month's download has the tax, cash and cards of an independent sum, in every table", async () => {
  const pub = await restaurant(PUB);
  const own = await tradeForAMonth(pub);
  const path = `${pub.path}/reports/books?from=2025-03-01&to=2025-03-31`;
  const zipped = Object.entries(unzipSync((await pub.admin.get(path)).bytes));
  const files = Object.fromEntries(
    zipped.map(([name, bytes]) => [name.replace('.csv', ''), rowsIn(strFromU8(bytes))]),
  );
  const balanceOf = (prefix) => {
    const lines = files.journal.filter(({ Account }) => Account.startsWith(prefix));
    return cents(lines, 'Debit') - cents(lines, 'Credit');
  };

  expect(
    Object.fromEntries(files.tax.map((row) => [row.Percent, cents([row], 'Tax owed')])),
  ).toEqual(own.tax);
  expect({ 5: -balanceOf('tax:5'), 10: -balanceOf('tax:10'), 20: -balanceOf('tax:20') }).toEqual(
    own.tax,
  );
  expect(
    Object.fromEntries(
      files.tenders.map((row) => [row.Tender, cents([row], 'Taken') - cents([row], 'Refunded')]),
    ),
  ).toEqual(own.kept);
  expect(
    ['provider', 'cash', 'external:bank', 'external:voucher', 'tips', 'comps', ''].map(balanceOf),
  ).toEqual([...Object.values(own.kept), -own.tips, own.comps, 0]);
  expect(
    ['totals', 'days', 'categories', 'people'].map((name) => cents(files[name], 'Net sales')),
  ).toEqual(Array(4).fill(own.net));
  expect([
    cents(files.people, 'Net tips'),
    cents(files.orders, 'Comps'),
    files.orders.length,
    files.days.length,
  ]).toEqual([own.tips, own.comps, 62, 31]);
  expect(cents(files.orders, 'Total') - cents(files.orders, 'Refunded so far')).toBe(
    sum(Object.values(own.kept)),
  );
  expect(cents(files.orders, 'Cash')).toBe(cents([files.tenders[1]], 'Taken'));

  const xero = Object.keys(files)
    .filter((name) => name.startsWith('xero'))
    .map((name) => files[name]);
  expect([xero.flat().length, files['quickbooks-1'].length]).toEqual(
    Array(2).fill(files.journal.length),
  );
  for (const lines of xero)
    expect([lines.length < 300, cents(lines, '*Amount')]).toEqual([true, 0]);
  expect(xero[0][0]).toMatchObject({ '*Date': '1 Mar 2025', '*TaxRate': 'Tax Exempt' });
  const codes = Object.fromEntries(
    xero.flat().map((row) => [row.Description, row['*AccountCode']]),
  );
  expect(codes).toMatchObject({
    'sales:Grill': '200',
    'sales:Bar': '201',
    'tax:5': '820',
    tips: 'tips',
  });

  const sheets = await readWorkbook((await pub.admin.get(`${path}&format=xlsx`)).bytes);
  const sheet = (name) => sheets.find((each) => each.sheet === name).data;
  expect(
    sheet('tax')
      .slice(1)
      .map((row) => Math.round(row.at(-1) * 100)),
  ).toEqual(Object.values(own.tax));
  expect([sheet('tenders')[3][0], sheet('orders').length]).toEqual(['=Bank', 63]);
  expect(
    (await must(pub.admin.get(`${pub.path}/reconciliation?day=2025-03-04`))).problems.map(
      ({ kind }) => kind,
    ),
  ).not.toContain('journal_mismatch');
}, 120_000);

test('a full refund gives back the tip and the tax, on the report and on the receipt', async () => {
  const grill = await restaurant({ tax: { percent: 25, included: true } });
  const order = await grill.place({ burger: 2 }, { tip: 1000 });
  await serve(grill, order);
  await postOnce(grill, `/v1/orders/${order.id}/refunds`, {});

  expect(await summaryOf(grill)).toMatchObject({
    ...{
      sales: 2000,
      tax: 400,
      tips: 1000,
      refunds: 3000,
      netSales: 0,
      taxRefunded: 400,
      tipsRefunded: 1000,
    },
    taxRates: [{ tax: 400, taxRefunded: 400, taxOwed: 0 }],
    dishes: [{ name: 'Burger', quantity: 2, netSales: 0 }],
    channels: [{ channel: 'online', orders: 1, netSales: 0 }],
  });
  expect((await must(grill.admin.get(`/v1/orders/${order.id}/receipt`))).refunds).toMatchObject([
    { taxes: [{ percent: 25, net: 1600, tax: 400 }], tip: 1000 },
  ]);
  expect(await grill.list(`orders?q=Reference ${order.id.toUpperCase()}`)).toMatchObject([
    { id: order.id },
  ]);
  expect(await (await restaurant()).list(`orders?q=${order.id}`)).toEqual([]);
  expect(await grill.problems()).toEqual([]);
});

test('what staff cancel or remove after it was paid is a void, and what a guest cancels is not', async () => {
  const grill = await restaurant();
  const orders = [
    await grill.place({ burger: 1 }),
    await grill.place({ burger: 1, fries: 1 }),
    await grill.place({ double: 1 }),
  ];
  await must(grill.admin.post(`/v1/orders/${orders[0].id}/cancel`, { reason: '=HYPERLINK("x")' }));
  await postOnce(grill, `/v1/orders/${orders[1].id}/edits`, {
    remove: [{ id: 'l2', quantity: 1 }],
  });
  await must(
    grill.guest.post(
      `/v1/orders/${orders[2].id}/cancel`,
      {},
      { authorization: `Bearer ${orders[2].accessToken}` },
    ),
  );

  expect(await summaryOf(grill)).toMatchObject({ voids: 1350, cancelled: 2 });
  expect(await tableAt(grill, `reports/export?${ALL_DAYS}&table=voids`)).toMatchObject([
    { Number: '1', What: 'order', Amount: '10.00', Reason: `'=HYPERLINK("x")` },
    { Number: '2', What: 'dishes', Amount: '3.50' },
  ]);
});

test("a file's sales stand on the same basis as the till's, and tax that it lacks is blank", async () => {
  const grill = await restaurant({ tax: { percent: 10, included: false } });
  await serve(grill, await grill.place({ burger: 1 }));
  const taxed = `Order,Date,Item,Qty,Net sales,Tax\n1,${daysAgo(7)},Burger,1,10.00,1.00`;
  expect(await must(grill.admin.post(`${grill.path}/history/import?dryRun`, taxed))).toMatchObject({
    sales: 1000,
    tax: 100,
    added: 0,
  });
  expect(await summaryOf(grill)).toMatchObject({ orders: 1 });
  await must(grill.admin.post(`${grill.path}/history/import`, taxed));
  await importRows(grill, [`1,${daysAgo(364)},Burger,1,7`]);

  expect(await summaryOf(grill)).toMatchObject({
    ...{ sales: 2900, tax: 200, importedTax: 100, netSales: 2700, salesWithUnknownTax: 700 },
    dishes: [{ item: 'burger', quantity: 3, netSales: 2700, cost: null }],
  });
  expect(
    (await tableAt(grill, `reports/export?${ALL_DAYS}`)).map(({ Sales, Tax }) => [Sales, Tax]),
  ).toEqual([
    ['7.00', ''],
    ['11.00', '1.00'],
    ['11.00', '1.00'],
  ]);
  expect(
    await must(grill.admin.get(`${grill.path}/reports/trend?from=${daysAgo(0)}&to=${daysAgo(0)}`)),
  ).toMatchObject({
    netSales: 1000,
    previous: { from: daysAgo(7), netSales: 1000 },
    lastYear: { from: daysAgo(364), netSales: 700 },
  });
});

test('every dish, the stock ledger, the audit log and the forecasts download', async () => {
  const { grill } = await tradingDay();
  await importRows(
    grill,
    everyDay(14, {
      Burger: 3,
      ...Object.fromEntries([...'ABCDEFGHIJ'].map((name) => [`Pie ${name}`, 1])),
    }),
  );

  const dishes = await tableAt(
    grill,
    `reports/export?from=${daysAgo(1)}&to=${daysAgo(0)}&table=dishes`,
  );
  expect(dishes).toHaveLength(12);
  expect(dishes[0]).toMatchObject({ Dish: 'Burger', Sold: '6', Cost: '12.00' });
  expect(await tableAt(grill, `movements/export?${ALL_DAYS}`)).toMatchObject([
    ...[{ Kind: 'delivery', Change: '20', Value: '' }, { Kind: 'sale' }, { Kind: 'sale' }],
    ...[
      { Kind: 'waste', Value: '-4.00' },
      { Kind: 'count', Change: '-1' },
    ],
  ]);
  expect(await tableAt(grill, `audit/export?${ALL_DAYS}`)).toContainEqual(
    expect.objectContaining({ Action: 'refund.succeeded', Order: '1' }),
  );
  expect(
    (await tableAt(grill, 'forecasts/export?days=2')).filter(({ Name }) => Name === 'Patty'),
  ).toMatchObject([{ Expected: '3' }, { Expected: '3' }]);
});
