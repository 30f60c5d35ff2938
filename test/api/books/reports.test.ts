import { addDays, clockTime, dayOf } from '../../../domain/calendar.js';
import { serve } from '../../support/account.js';
import { demoRestaurant } from '../../support/demo.js';
import { daysAgo, importRows } from '../../support/history.js';
import { client, must, tokenFor } from '../../support/http.js';
import { ALL_DAYS, postOnce, summaryOf, tradingDay } from '../../support/reports.js';
import { restaurant, SETTINGS } from '../../support/restaurant.js';
import { sharedDatabase } from '../../support/servers/servers.js';
import { eventually } from '../../support/wait.js';

const db = sharedDatabase();
const csvOf = async (grill, table) =>
  (await must(grill.admin.get(`${grill.path}/reports/export?${ALL_DAYS}&table=${table}`)))
    .trim()
    .split('\r\n');

test('a day of trade shows in every figure, and a rebuild from nothing gives the same', async () => {
  const { grill, day } = await tradingDay();
  const live = await summaryOf(grill);

  expect(live).toMatchObject({
    ...{ orders: 3, items: 4, sales: 3608, meanOrder: 1203, medianOrder: 1100 },
    ...{ tax: 328, tips: 300, discounts: 70, refunds: 500, ordersWithoutTime: 0 },
    taxRates: [{ percent: 10, net: 3280, tax: 328 }],
    tenders: [
      { method: 'card', payments: 2, taken: 2808, refunded: 500 },
      { method: 'cash', payments: 1, taken: 1100, refunded: 0 },
    ],
    stations: [
      { name: 'Fryer', tickets: 1 },
      { name: 'Grill', tickets: 2 },
    ],
    foodCost: {
      ...{ cost: 600, percent: 18.3, waste: 400, variance: -200 },
      ingredients: [{ name: 'Patty', used: 3, wasted: 2, variance: -1, isCosted: true }],
    },
  });
  expect(await csvOf(grill, 'tenders')).toEqual([
    'Tender,Payments,Taken,Refunded,Currency',
    'card,2,28.08,5.00,USD',
    'cash,1,11.00,0.00,USD',
  ]);
  expect((await csvOf(grill, 'ingredients'))[1]).toBe('Patty,each,3,6.00,2,4.00,-1,-2.00,yes,USD');

  const own = { locationId: grill.id };
  await eventually(async () =>
    expect(await db.collection('roll_up_changes').findOne(own)).toBeNull(),
  );
  await db.collection('roll_ups').deleteMany(own);
  expect(await summaryOf(grill)).toMatchObject({ orders: 0 });
  const { corrected } = await must(grill.admin.post(`${grill.path}/reports/rebuild?${ALL_DAYS}`));
  expect(corrected).toContain(day);
  expect(await summaryOf(grill)).toEqual(live);
});

test('an opening count is no variance, and stock without a cost is marked', async () => {
  const grill = await restaurant();
  const bun = `${grill.path}/ingredients/bun`;
  await must(grill.admin.put(bun, { name: 'Bun', unit: 'each', cost: { price: 50, quantity: 1 } }));
  await must(grill.admin.post(`${bun}/movements`, { kind: 'count', quantity: 100 }));
  await must(grill.admin.put(`${grill.path}/portions/burger`, { left: 5 }));
  await serve(grill, await grill.place({ burger: 1 }));

  expect((await summaryOf(grill)).foodCost).toMatchObject({
    ...{ cost: 0, percent: null, variance: 0 },
    ingredients: [{ id: 'patty', used: 1, isCosted: false }],
  });
});

test("imports count by hour where they have a time, and follow the day's end", async () => {
  const grill = await restaurant({ dayEndsAt: '03:00' });
  const timed = ['1,2024-03-15 20:10,=1+1,1,10', '2,2024-03-16 01:30,=1+1,2,10'];
  await importRows(grill, timed);
  await importRows(grill, ['1,2024-03-18,Tea,1,3']);

  const report = await summaryOf(grill);
  expect(report).toMatchObject({
    ...{ orders: 3, medianOrder: 1000, ordersWithoutTime: 1, completionSeconds: null },
    days: [
      { day: '2024-03-15', sales: 3000 },
      { day: '2024-03-18', sales: 300 },
    ],
  });
  expect(report.hours.filter(({ orders }) => orders > 0)).toEqual([
    { hour: 1, orders: 1, sales: 2000 },
    { hour: 20, orders: 1, sales: 1000 },
  ]);
  expect(await csvOf(grill, 'dishes')).toEqual([
    'Dish,Sold,Category,Net sales,Cost,Margin,Margin percent,Currency',
    "'=1+1,3,,30.00,,,,USD",
    'Tea,1,,3.00,,,,USD',
  ]);

  await must(grill.admin.put(grill.path, SETTINGS));
  expect(await importRows(grill, timed.slice(1))).toMatchObject({ added: 0, replaced: 1 });
  expect((await summaryOf(grill)).days.map(({ sales }) => sales)).toEqual([1000, 2000, 300]);
});

test('before the day has ended, an order, its refund, its stock and the check are all yesterday', async () => {
  const timeZone = Intl.supportedValuesOf('timeZone').find((zone) =>
    clockTime(Date.now(), zone).startsWith('03'),
  );
  const yesterday = addDays(dayOf(Date.now(), timeZone), -1);
  const grill = await restaurant({ timeZone, dayEndsAt: '06:00' });
  const order = await grill.place({ burger: 1 });
  await serve(grill, order);
  await postOnce(grill, `/v1/orders/${order.id}/refunds`, { amount: 100 });
  const get = (path) => must(grill.admin.get(`${grill.path}/${path}`));

  expect(await get(`reports/summary?from=${yesterday}&to=${yesterday}`)).toMatchObject({
    ...{ orders: 1, refunds: 100 },
    foodCost: { ingredients: [{ used: 1 }] },
  });
  expect(await get('reconciliation')).toMatchObject({ day: yesterday, orders: 1, balanced: true });
  const { until } = await must(grill.admin.put(`${grill.path}/86/items/fries`, { until: 'day' }));
  expect(clockTime(Date.parse(until), timeZone)).toBe('06:00');
  for (const dayEndsAt of ['12:01', '3:00', '24:00']) {
    const { body } = await grill.admin.put(grill.path, { ...SETTINGS, dayEndsAt });
    expect(body).toMatchObject({ status: 400, field: 'dayEndsAt' });
  }
});

test('locations stand side by side, with a total for each currency, for their own managers', async () => {
  const places = [
    await restaurant(),
    await restaurant({ name: '@Home' }),
    await restaurant({ currency: 'JPY' }),
  ];
  await importRows(places[0], ['1,2024-03-18,Tea,1,1', '2,2024-03-18,Tea,1,2']);
  await importRows(places[1], ['1,2024-03-18,Tea,1,9']);
  await importRows(places[2], ['1,2024-03-18,Tea,1,500']);
  const manager = client(
    await tokenFor(
      'manager',
      places.map(({ id }) => id),
    ),
  );
  const { locations, totals } = await must(manager.get(`/v1/reports/locations?${ALL_DAYS}`));

  expect(locations).toHaveLength(3);
  expect(totals.toSorted((a, b) => a.sales - b.sales)).toMatchObject([
    { currency: 'JPY', orders: 1, sales: 500 },
    { currency: 'USD', orders: 3, sales: 1200, medianOrder: 200, importedOrders: 3 },
  ]);
  const file = await must(manager.get(`/v1/reports/locations/export?${ALL_DAYS}`));
  expect(file).toContain("\n'@Home,USD,1,9.00,");
  expect(file).toContain('\nAll in JPY,JPY,1,500,');

  const ask = (caller, id) => caller.get(`/v1/reports/locations?${ALL_DAYS}&locations=${id}`);
  expect((await ask(await places[0].as('manager'), places[1].id)).status).toBe(403);
  expect((await ask(places[0].admin, 'nowhere')).status).toBe(404);
});

test("a demo's sales are made once, marked, in no closing check, and gone when it stops being one", async () => {
  const [demo, real] = [await demoRestaurant({ timeZone: 'UTC' }), await restaurant()];
  const generate = (place) => place.admin.post(`${place.path}/reports/generated`);
  const answers = await Promise.all([must(generate(demo)), must(generate(demo))]);
  const report = await summaryOf(demo);

  expect(answers.map(({ isNew }) => isNew).sort()).toEqual([false, true]);
  expect(report.days).toHaveLength(42);
  expect(report.generated).toEqual({
    orders: report.orders,
    items: report.items,
    sales: report.sales,
  });
  expect(report.tenders[0].taken + report.tenders[1].taken).toBe(report.sales + report.tips);
  expect(report.stations).toHaveLength(5);
  expect(await must(demo.admin.get(`${demo.path}/reconciliation?day=${daysAgo(2)}`))).toMatchObject(
    { balanced: true, orders: 0 },
  );
  expect((await generate(real)).status).toBe(409);

  await must(demo.admin.put(demo.path, SETTINGS));
  expect(await summaryOf(demo)).toMatchObject({ orders: 0 });
});
