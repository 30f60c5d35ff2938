import fc from 'fast-check';
import { sum } from '../../../../domain/money.js';
import { countOrder } from '../../../../domain/books/roll-ups/count.js';
import { Period } from '../../../../domain/books/roll-ups/period.js';
import { spreadOf } from '../../../../domain/books/roll-ups/spread.js';
import { summaryOf } from '../../../../domain/books/roll-ups/summary.js';
import { Tally } from '../../../../domain/books/roll-ups/tally.js';
import { after, cancel, routed, shop, signal } from '../../fixtures.js';

function summarize(orders, at = shop()) {
  const period = new Period();
  for (const order of orders)
    period.add('own', { day: order.day, counts: countOrder(order).counts() });
  return summaryOf(period, at.location, { menu: at.menu, importedUnits: [], pantry: at.pantry });
}

const served = (purchase, at) => after(routed(purchase, at), signal('start'), signal('hand_over'));

test('the spread of counted values is that of the values themselves', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(30), { minLength: 1, maxLength: 200, size: 'max' }), (values) => {
      const tally = new Tally();
      for (const value of values) tally.add('amounts', value);
      const sorted = values.toSorted((a, b) => a - b);
      const middle = (sorted.length - 1) / 2;
      expect(spreadOf(tally.entries('amounts'))).toEqual({
        mean: Math.round(sum(values) / values.length),
        median: Math.round((sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2),
        p95: sorted.find((_, index) => (index + 1) * 20 >= sorted.length * 19),
      });
    }),
    { seed: 1 },
  );
  expect(spreadOf([])).toBeNull();
});

test('tax is split by rate, with fees, and adds up to the sales', () => {
  const at = shop({
    tax: { percent: 20, included: false, rates: [{ type: 'pickup', percent: 5.5 }] },
    serviceFee: { percent: 0, amount: 100, types: ['dine_in'] },
  });
  const orders = [served({ tip: 300 }, at), served({ type: 'dine_in' }, at)];

  expect(summarize([...orders, routed({}, at), after(routed({}, at), cancel())], at)).toMatchObject(
    {
      ...{ orders: 2, cancelled: 1, items: 6, tips: 300, fees: 100, tax: 658, sales: 5758 },
      taxRates: [
        { percent: 5.5, net: 2500, tax: 138 },
        { percent: 20, net: 2600, tax: 520 },
      ],
      completionSeconds: { mean: 60 },
    },
  );
});

test("hours are the wall clock's on both sides of its change, and weekdays are business days'", () => {
  const orders = ['2027-10-31T00:30Z', '2027-10-31T01:30Z', '2027-10-31T12:00Z'].map((time) =>
    served({}, shop({ now: Date.parse(time), dayEndsAt: '04:00' })),
  );
  const { hours, weekdays } = summarize(orders);

  expect(hours.filter(({ orders }) => orders > 0)).toEqual([
    { hour: 1, orders: 2, sales: 5000 },
    { hour: 12, orders: 1, sales: 2500 },
  ]);
  expect(weekdays.filter(({ orders }) => orders > 0)).toEqual([
    { weekday: 'sat', days: 1, orders: 2, sales: 5000 },
    { weekday: 'sun', days: 1, orders: 1, sales: 2500 },
  ]);
});

test('a dish that was renamed stays one dish', () => {
  const order = served();
  const earlier = { ...order, lines: order.lines.map((line) => ({ ...line, name: 'Old name' })) };
  expect(summarize([order, earlier]).topItems).toEqual([
    { name: 'Burger', quantity: 4 },
    { name: 'Fries', quantity: 2 },
  ]);
});
