import { quote } from '../../../domain/orders/checkout/quote.js';
import { WEEKDAYS } from '../../../domain/locations/hours.js';
import { offersOf } from '../../../domain/menu/offer.js';
import { dish, shop } from '../fixtures.js';

const daily = (from, to) => [{ days: [...WEEKDAYS], from, to }];
const roast = (more?) => [dish('roast', 'Roast', 1000, {}, { prepSeconds: 1800, ...more })];

function answerAt(instant, settings) {
  const quoted = quote(shop({ now: Date.parse(instant), dishes: roast(), ...settings }), {
    type: 'pickup',
    lines: [{ item: 'roast', quantity: 1 }],
  });
  return quoted.refusal ? `${quoted.refusal.code}: ${quoted.refusal.detail}` : quoted.totals.total;
}

test('an order that would not be ready by closing time is refused, and told when to come back', () => {
  const hours = daily('11:00', '23:00');

  expect(answerAt('2027-03-01T22:30Z', { hours })).toBe(1000);
  expect(answerAt('2027-03-01T22:37Z', { hours })).toBe(
    'closed: Soho Grill closes at 23:00, before this order would be ready. It opens again on Tuesday at 11:00.',
  );
  expect(answerAt('2027-03-01T10:59Z', { hours })).toBe(
    'closed: Soho Grill is closed. It opens again at 11:00.',
  );
});

test.each([
  ['2027-03-05T17:59Z', false],
  ['2027-03-05T23:50Z', true],
  ['2027-03-06T01:30Z', true],
  ['2027-03-06T01:31Z', false],
  ['2027-03-05T01:00Z', false],
])("Friday's 18:00 to 02:00 takes an order at %s: %s", (instant, isTaken) => {
  expect(
    answerAt(instant, { hours: [{ days: ['fri'], from: '18:00', to: '02:00' }] }) === 1000,
  ).toBe(isTaken);
});

test('a location that is open all day does not close at midnight', () => {
  expect(answerAt('2027-03-01T23:50Z', { hours: daily('00:00', '00:00') })).toBe(1000);
});

test('a holiday shuts a day or shortens it, also where there are no usual hours', () => {
  const holidays = [
    { day: '2027-12-24', hours: [{ from: '09:00', to: '14:00' }] },
    { day: '2027-12-25', hours: [] },
  ];

  expect(answerAt('2027-12-24T13:00Z', { holidays })).toBe(1000);
  expect(answerAt('2027-12-24T15:00Z', { holidays })).toContain(
    'It opens again on Sunday at 00:00.',
  );
});

test.each([
  ['2027-03-27T09:59Z', false],
  ['2027-03-27T10:00Z', true],
  ['2027-03-28T08:59Z', false],
  ['2027-03-28T09:00Z', true],
])("Copenhagen's lunch at 11:00 has started at %s: %s", (instant, hasStarted) => {
  const [timeZone, hours] = ['Europe/Copenhagen', daily('11:00', '15:00')];
  const byCategory = {
    timeZone,
    dishes: roast({ category: 'Lunch' }),
    entries: { category: [{ id: 'lunch', name: 'Lunch', position: 1, hours }] },
  };

  const closed = expect.stringMatching(/^closed/);

  for (const settings of [
    { timeZone, hours },
    { timeZone, dishes: roast({ hours }) },
    byCategory,
  ]) {
    expect(answerAt(instant, settings)).toEqual(hasStarted ? 1000 : closed);
  }
  expect(offersOf(shop({ ...byCategory, now: Date.parse(instant) }))[0].whyNot).toBe(
    hasStarted ? null : 'not_served_now',
  );
});

test.each([
  ['2027-03-01T16:59Z', 1000],
  ['2027-03-01T17:00Z', 675],
  ['2027-03-01T18:30Z', 675],
  ['2027-03-01T19:00Z', 1150],
  ['2027-03-02T00:30Z', 1150],
])('with a happy hour and a peak that overlap, the price at %s is %i', (instant, price) => {
  const rule = (id, hours, change, items = []) => ({
    id,
    name: id,
    hours,
    change,
    items,
    categories: [],
  });
  const priceRule = [
    rule('happy', daily('17:00', '19:00'), { percent: -32.5 }),
    rule('peak', daily('18:00', '01:00'), { amount: 150 }),
    rule('others', daily('00:00', '00:00'), { percent: -100 }, ['soup']),
  ];

  expect(answerAt(instant, { entries: { priceRule } })).toBe(price);
  expect(
    offersOf(shop({ dishes: roast(), entries: { priceRule }, now: Date.parse(instant) }))[0].price,
  ).toBe(price);
});
