import { addDays } from '../../../../domain/calendar.js';
import { backtest } from '../../../../domain/stock/forecast/backtest.js';
import { chance, series, START } from './days.js';

const trial = (from, to, dishes = 30) => ({
  from: addDays(START, from),
  to: addDays(START, to),
  dishes,
});

test('on sales by chance, the mean is unbiased, the range holds and the baselines are beaten', () => {
  const draw = chance(7);
  const byDish = new Map(
    Array.from({ length: 12 }, (_, dish) => [
      `dish ${dish}`,
      series(280, (_day, weekday) => 2 * draw((1 + dish) * (weekday === 'sat' ? 2.5 : 1))),
    ]),
  );
  const { scores, range } = backtest(byDish, trial(190, 279));

  expect(Math.abs(scores.expected.bias)).toBeLessThan(0.03);
  expect(scores.likely.error).toBeLessThan(scores.meanOf4.error);
  expect(scores.meanOf4.error).toBeLessThan(scores.lastWeek.error);
  expect(range.within).toBeGreaterThan(0.75);
  expect(range.within).toBeLessThan(0.9);
});

test('nothing of the last six days is known, not even which dishes sell best', () => {
  const byDish = new Map([
    ['soup', series(201, (day) => (day < 194 ? 10 : 50))],
    ['craze', series(201, (day) => (day < 194 ? 0 : 9000))],
  ]);
  const { scores, units } = backtest(byDish, trial(200, 200, 1));

  expect(units).toBe(50);
  for (const { error, bias } of Object.values(scores)) {
    expect([error, bias]).toEqual([expect.closeTo(0.8), expect.closeTo(-0.8)]);
  }
});

test.each([
  [trial(50, 60), /Nothing was sold from 2027-02-23/],
  [trial(3, 10), /needs sales from a week before/],
])('days that cannot be tried are refused (%#)', (days, detail) => {
  expect(backtest(new Map([['soup', series(20, () => 1)]]), days).refusal.detail).toMatch(detail);
});
