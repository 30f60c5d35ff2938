import fc from 'fast-check';
import { addDays } from '../../../domain/calendar.js';
import { WEEKDAYS } from '../../../domain/locations/hours.js';
import { expectedDelivery } from '../../../domain/purchasing/delivery-days.js';
import { planDrafts } from '../../../domain/purchasing/draft.js';
import { daysToForecast, reorderPoints } from '../../../domain/purchasing/reorder.js';
import { DAY, iso } from '../../../domain/time.js';
import { demand, MINCE, MONDAY, NOW, pantry, PATTIES, purchase, supplier } from './fixtures.js';

const outlook = (patty, changes = {}) => ({
  suppliers: [supplier()],
  pantry: pantry(patty),
  demand: demand(20),
  now: NOW,
  timeZone: 'UTC',
  ...changes,
});
const point = (patty, changes = {}, orders = []) =>
  reorderPoints(outlook(patty, changes), orders)[0];

test.each([
  [{ leadDays: 0 }, 'UTC', '2027-03-01', '2027-03-02T10:00:00.000Z'],
  [{ deliveryDays: ['tue', 'fri'] }, 'UTC', '2027-03-05', '2027-03-06T10:00:00.000Z'],
  [{ orderBy: '09:01' }, 'UTC', '2027-03-03', '2027-03-04T10:00:00.000Z'],
  [{ orderBy: '09:00' }, 'UTC', '2027-03-04', '2027-03-05T10:00:00.000Z'],
  [{}, 'Pacific/Honolulu', '2027-03-02', '2027-03-03T20:00:00.000Z'],
])("Monday morning's order with %j in %s comes on %s", (terms, zone, day, late) => {
  const { expectedOn, lateAt } = expectedDelivery(supplier(terms), NOW, zone);
  expect([expectedOn, iso(lateAt)]).toEqual([day, late]);
});

test("the point is the demand until tomorrow's order would come, and a margin", () => {
  // Three days of 20 ± 4, and five until the delivery after this one.
  const uncertain = { demand: demand(20, 4) };
  expect(point({ onHand: 73 }, uncertain)).toMatchObject({
    leadTimeDemand: 60,
    safetyMargin: 12,
    reorderPoint: 72,
    orderUpTo: 115,
    packs: 0,
  });
  expect(point({ onHand: 73, reserved: 1 }, uncertain).packs).toBe(5);
});

test('on the last day to order for a weekly delivery, the point covers the week after it', () => {
  const suppliers = [supplier({ leadDays: 1, deliveryDays: ['fri'] })];
  const points = [2, 3].map((days) => {
    const fromToday = demand(20, 0, { from: addDays(MONDAY, days) });
    return point({}, { suppliers, demand: fromToday, now: NOW + days * DAY });
  });
  expect(points.map(({ reorderPoint }) => reorderPoint / 20)).toEqual([2, 8]);
  expect(points.map(({ expectedOn }) => expectedOn)).toEqual(['2027-03-05', '2027-03-05']);
});

test.each([
  [{ onHand: 0 }, 0, 0],
  [{ onHand: 0, reserved: 3 }, 0, 1],
  [{ onHand: 0, lowAt: 0 }, 0, 1],
  [{ onHand: 31, lowAt: 30 }, 0, 0],
  [{ onHand: 30, lowAt: 30 }, 0, 3],
  [{ onHand: 90, lowAt: 90 }, 20, 9],
  [{ onHand: 60, lowAt: 5 }, 20, 4],
  [{ onHand: 0, lowAt: 1_000_000 }, 0, 10_000],
])('with %j and %i a day, %i packs are ordered', (patty, perDay, packs) => {
  expect(point(patty, { demand: demand(perDay) }).packs).toBe(packs);
});

test('what is still due on open orders counts as stock', () => {
  const receipts = [{ lines: [{ ingredient: 'patty', packs: 1.5, packPrice: 1200 }] }];
  const orders = [
    purchase({ patty: 1 }),
    purchase({ patty: 4 }, { status: 'partly_received', receipts }),
    purchase({ patty: 9 }, { status: 'cancelled' }),
    purchase({ patty: 9 }, { status: 'closed_short', receipts }),
  ];
  expect(point({ onHand: 26 }, {}, orders)).toMatchObject({ onOrder: 35, packs: 0 });
  expect(point({ onHand: 25 }, {}, orders).packs).toBe(4);
});

test('an ingredient comes from its preferred supplier, or else the cheapest by the unit', () => {
  const crate = { ...PATTIES, pack: { name: 'crate', amount: 2, measure: 'dozen' } };
  const chosen = (butchers, markets) => {
    const suppliers = [
      supplier({ products: [{ ...PATTIES, ...butchers }] }),
      supplier({ id: 'market', products: [{ ...crate, ...markets }] }),
    ];
    return reorderPoints(outlook({}, { suppliers }), []).map((each) => each.supplier.id);
  };
  expect(chosen({}, { packPrice: 2879 })).toEqual(['market']);
  expect(chosen({}, { packPrice: 2881 })).toEqual(['butcher']);
  expect(chosen({ preferred: true }, { packPrice: 1 })).toEqual(['butcher']);
});

test('what has become a prepared item, changed its unit or gone is not bought', () => {
  const suppliers = [supplier({ products: [PATTIES, { ...MINCE, ingredient: 'gone' }] })];
  for (const patty of [{ batch: { yield: 10, recipe: [] } }, { unit: 'g' }])
    expect(reorderPoints(outlook(patty, { suppliers }), [])).toEqual([]);
});

test('a waiting automatic draft is worked out afresh, and one that a person wrote stands', () => {
  const [waiting, own] = [purchase({ patty: 5 }, { automatic: true }), purchase({ patty: 7 })];
  const plan = (orders, declined = []) => planDrafts(outlook({}), orders, declined)[0];

  expect(plan([waiting])).toMatchObject({ waiting, lines: [{ packs: 10 }] });
  expect(plan([own])).toMatchObject({ waiting: undefined, lines: [] });
  expect(plan([], ['patty']).lines).toEqual([]);
  expect(plan([waiting], ['patty']).lines).toHaveLength(1);
});

test('on any terms, steady demand never runs out, and asking again orders nothing', () => {
  const terms = fc.record({
    leadDays: fc.integer({ min: 0, max: 9 }),
    coverDays: fc.integer({ min: 1, max: 10 }),
    deliveryDays: fc.subarray([...WEEKDAYS], { minLength: 1 }),
    orderBy: fc.constantFrom(null, '08:00'),
  });
  const property = fc.property(terms, fc.integer({ min: 1, max: 90 }), (terms, perDay) => {
    const suppliers = [supplier(terms)];
    let [onHand, orders] = [perDay * 17, []];
    const ahead = daysToForecast(suppliers);
    const all = demand(perDay, 0, { days: 35 + ahead }).byIngredient.get('patty');
    for (let days = 0; days < 35; days++) {
      const today = all[days].day;
      const forecast = { byIngredient: new Map([['patty', all.slice(days, days + ahead)]]) };
      const view = { suppliers, demand: forecast, now: NOW + days * DAY };
      const { packs, expectedOn } = point({ onHand }, view, orders);
      if (packs > 0) orders.push(purchase({ patty: packs }, { status: 'sent', expectedOn }));
      expect(point({ onHand }, view, orders).packs).toBe(0);

      for (const order of orders)
        if (order.expectedOn === today) onHand += order.lines[0].packs * 10;
      orders = orders.filter((order) => order.expectedOn > today);
      onHand -= perDay;
      expect(onHand).toBeGreaterThanOrEqual(0);
    }
  });
  fc.assert(property, { seed: 8, numRuns: 12 });
});
