import { addDays } from '../../../domain/calendar.js';
import { summaryReport } from '../../../application/books/sales-report.js';
import { reportConsumers } from '../../../workers/books/consumers.js';
import { after, routed, shop, signal } from '../../domain/fixtures.js';
import { REDIS_DATABASE } from '../../support/servers/redis-databases.js';
import { openOwnStore } from '../../support/servers/servers.js';
import { eventually } from '../../support/wait.js';
import { streamsIn } from '../../workers/streams.js';
import { DETAILS } from '../../../domain/books/roll-ups/tally.js';

const DAYS = { from: '2027-01-01', to: '2027-12-31' };
const { location } = shop();

let store;
beforeEach(async () => (store = await openOwnStore()));
afterEach(() => store.db.close());

const report = () => summaryReport(store, location, DAYS);
const collection = (name) => store.db.existingCollection(name);
const waiting = () => collection('roll_up_changes').count({});

/** Saves each state twice, and the older one last, as a worker that was killed might. */
async function sell(id, day = '2027-03-01') {
  const placed = { ...routed(), id, day };
  const ready = after(placed, signal('ready'));
  const served = after(ready, signal('recall'), signal('hand_over'));
  await store.db.transaction((session) => store.orders.create(placed, session));
  for (const state of [ready, ready, served, served, ready]) await store.orders.save(state);
}

const sellMany = (count, prefix = 'o') =>
  Promise.all(Array.from({ length: count }, (_, index) => sell(`${prefix}${index}`)));

test('a report is exact before any event is read, and the same after they all are', async () => {
  await sellMany(5);
  const before = await report();
  expect(before).toMatchObject({
    orders: 5,
    sales: 12_500,
    stations: [{ tickets: 5 }, { tickets: 5 }],
  });
  expect(await waiting()).toBeGreaterThan(0);

  const streams = streamsIn(REDIS_DATABASE.rollUps);
  const stops = [streams.relay(store.outbox), streams.consume(reportConsumers({ store })[0])];
  await eventually(async () => expect(await waiting()).toBe(0));
  for (const stop of stops) await stop();

  expect(await report()).toEqual(before);
  await collection('orders').deleteMany({});
  expect(await report()).toEqual(before);
});

test('events that come twice, backwards and at once count each order once', async () => {
  await sellMany(4);
  const before = await report();
  const events = (await store.outbox.unsent(1000)).reverse();
  const [{ handle }] = reportConsumers({ store });

  const [during] = await Promise.all([
    Promise.all([report(), report(), report()]),
    ...[...events.slice(0, 8), ...events.slice(0, 8)].map(handle),
  ]);
  for (const event of events) await handle(event);

  expect(await waiting()).toBe(0);
  expect([...during, await report()]).toEqual(Array(4).fill(before));
});

test('rebuilds restore what was lost or made up, once, while orders go on', async () => {
  await sellMany(3);
  await store.rollUps.fold('soho');
  const rebuild = () => store.rollUpRebuilds.rebuild('soho', DAYS);
  expect(await rebuild()).toEqual({ days: 1, corrected: [], next: null });

  const [day] = await collection('roll_ups').findWithKeys({}, { limit: 1 });
  await collection('roll_ups').delete(day._id);
  await collection('roll_ups').insert([{ ...day, _id: 'soho/2027-03-02', day: '2027-03-02' }]);
  await Promise.all([rebuild(), rebuild(), rebuild(), sellMany(3, 'later')]);

  expect(await report()).toMatchObject({ orders: 6, sales: 15_000, days: [{ day: '2027-03-01' }] });
  expect((await rebuild()).corrected).toEqual([]);
});

test('a rebuild that runs out of time says where to go on', async () => {
  for (const age of [0, 5]) await sell(`o${age}`, addDays('2027-03-01', age));
  await collection('roll_up_changes').deleteMany({});
  const rebuildFrom = (from) => store.rollUpRebuilds.rebuild('soho', { ...DAYS, from }, 0);

  expect(await rebuildFrom(DAYS.from)).toEqual({
    days: 1,
    corrected: ['2027-03-01'],
    next: '2027-03-06',
  });
  expect(await rebuildFrom('2027-03-06')).toMatchObject({ next: null });
  expect(await report()).toMatchObject({ orders: 2 });
});

test('a day that version 1 counted gets the newer figures when it is read, and keeps its own', async () => {
  await sellMany(3);
  await store.rollUps.fold('soho');
  const before = await report();
  const forgetDetails = async () => {
    await store.rollUps.fold('soho');
    const [{ _id, counts }] = await collection('roll_ups').findWithKeys({}, { limit: 1 });
    const released = Object.entries(counts).filter(([measure]) => !DETAILS.includes(measure));
    await collection('roll_ups').set(_id, { counts: Object.fromEntries(released) });
  };

  await forgetDetails();
  expect(await Promise.all([report(), report()])).toEqual([before, before]);
  expect(before).toMatchObject({ daysToItemise: 0, types: [{ orders: 3, netSales: 7500 }] });

  await forgetDetails();
  await collection('orders').deleteMany({});
  expect(await report()).toMatchObject({ orders: 3, netSales: 7500, daysToItemise: 0, types: [] });
});

test('a sale that version 1 made beside this release is in the journal once its day is read', async () => {
  await sell('o1');
  await store.rollUps.fold('soho');
  await collection('orders').set('o1', { rulesVersion: 1 });
  await collection('journal').deleteMany({});
  await collection('roll_ups').updateMany({}, { $set: { 'counts.itemised': [] } });

  await report();
  expect(await store.journal.ofOrders(['o1'])).toMatchObject([{ kind: 'sale', day: '2027-03-01' }]);
});
