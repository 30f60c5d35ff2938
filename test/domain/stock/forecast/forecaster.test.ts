import { Forecaster, totalOf } from '../../../../domain/stock/forecast/forecaster.js';
import { rangeOf } from '../../../../domain/stock/forecast/range.js';
import { willTrade } from '../../../../domain/stock/forecast/trading.js';
import { chance, series } from './days.js';

const meanOf = (units, weekday, ...others) =>
  new Forecaster(totalOf([units, ...others])).forDish(units)(weekday).mean;

test('busy weekdays are forecast as busy', () => {
  const units = series(70, (_, weekday) => (weekday === 'sat' ? 40 : 10));
  expect(meanOf(units, 'sat')).toBeCloseTo(40);
  expect(meanOf(units, 'tue')).toBeCloseTo(10);
});

test('a Sunday roast keeps to Sundays, whatever the rest of the menu does', () => {
  const roast = series(364, (_, weekday) => (weekday === 'sun' ? 60 : 0));
  const rest = series(364, () => 500);
  expect(meanOf(roast, 'sun', rest)).toBeGreaterThan(50);
  expect(meanOf(roast, 'wed', rest)).toBeLessThan(2);
});

test('closed days are not zero demand, but open days without a sale are', () => {
  const closedForWeeks = series(70, (day) => (day >= 45 && day < 66 ? undefined : 10));
  expect(meanOf(closedForWeeks, 'mon')).toBeCloseTo(10);
  expect(
    meanOf(
      closedForWeeks,
      'mon',
      series(70, () => 5),
    ),
  ).toBeLessThan(7);
});

test('a new dish is not held down by the days before it', () => {
  const launched = series(200, (day) => (day < 190 ? 0 : 12));
  expect(
    meanOf(
      launched,
      'mon',
      series(200, () => 1000),
    ),
  ).toBeCloseTo(12, 0);
});

test('rare dishes are not flattered by the day of their first sale', () => {
  const draw = chance(3);
  const forecaster = new Forecaster(series(30, () => 100));
  const rare = Array.from(
    { length: 2000 },
    () => new Map(forecaster.days.map((day) => [day, draw(0.05)])),
  );
  const all = rare.reduce((total, units) => total + forecaster.forDish(units)('mon').mean, 0);
  expect(all / 2000).toBeGreaterThan(0.03);
  expect(all / 2000).toBeLessThan(0.07);
});

test('the level follows a change', () => {
  expect(
    meanOf(
      series(300, (day) => (day < 200 ? 10 : 30)),
      'mon',
    ),
  ).toBeGreaterThan(27);
});

test('the range has the quantiles of known distributions', () => {
  expect(rangeOf({ mean: 10, variance: 10 })).toEqual({
    expected: 10,
    low: 6,
    likely: 10,
    high: 14,
  });
  // Geometric, with a chance of one in five: 1 - 0.8^(k + 1) passes 0.5 at 3 and 0.9 at 10.
  expect(rangeOf({ mean: 4, variance: 20 })).toMatchObject({ low: 0, likely: 3, high: 10 });
  expect(rangeOf({ mean: 1e6, variance: 1e6 })).toMatchObject({ low: 998_719, high: 1_001_282 });
  expect(rangeOf({ mean: 0, variance: 0 })).toEqual({ expected: 0, low: 0, likely: 0, high: 0 });
});

describe('a day to come', () => {
  const daysOf = (count, isOpen = (weekday) => weekday !== 'mon') => [
    ...series(count, (_, weekday) => (isOpen(weekday) ? 1 : undefined)).keys(),
  ];
  const [SUNDAY, MONDAY] = ['2027-05-02', '2027-05-03'];
  const open = (days, to = '22:00') => ({ hours: [{ days, from: '18:00', to }], holidays: [] });
  const always = { hours: null, holidays: [] };

  test.each([
    ['outside the hours', open(['sun']), daysOf(60, () => true), false],
    ['newly within the hours', open(['mon']), daysOf(60), true],
    [
      'a holiday',
      { ...always, holidays: [{ day: MONDAY, hours: [] }] },
      daysOf(60, () => true),
      false,
    ],
    ['a weekday that has long had no sale', always, daysOf(60), false],
    ['a weekday that has had little chance', always, daysOf(10), true],
    ['the end of a late night', open(['sun'], '02:00'), daysOf(60, () => true), true],
    ['the end of a late night that never sells', open(['sun'], '02:00'), daysOf(60), false],
  ])('that is %s', (_name, timetable, past, expected) => {
    expect(willTrade(timetable, past, MONDAY)).toBe(expected);
  });

  test('is not closed by the day off beside it', () => {
    expect(willTrade(always, daysOf(60), SUNDAY)).toBe(true);
  });
});
