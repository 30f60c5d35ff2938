import { demoLocation } from '../../cli/demo/location.js';
import { MENU } from '../../cli/demo/menu/menu.js';
import { SECOND } from '../../domain/time.js';
import { errorsOf, lunchRush, withBestFixedQuote } from '../../simulator/lunch-rush.js';
import { Random } from '../../simulator/random.js';
import { RushKitchen } from '../../simulator/rush-kitchen.js';

const rush = (peakOrdersPerHour, seed, stations = demoLocation().stations) =>
  lunchRush({
    dishes: MENU.filter((dish) => !dish.components),
    stations,
    peakOrdersPerHour,
    pace: 1,
    seed,
  });

test.each([60, 100])(
  "at a peak of %i orders an hour, promises miss by at most half of the best fixed quote's error",
  (peak) => {
    const rushes = ['a', 'b', 'c', 'd', 'e'].map((seed) => rush(peak, seed));
    const fixed = errorsOf(rushes.flatMap(withBestFixedQuote));

    expect(errorsOf(rushes.flat()).meanSeconds).toBeLessThanOrEqual(fixed.meanSeconds / 2);
  },
);

test('a seed repeats its rush, and no other fixed quote does better on it', () => {
  const waits = rush(80, 'a');
  const best = errorsOf(withBestFixedQuote(waits)).meanSeconds;

  expect(rush(80, 'a')).toEqual(waits);
  for (let promisedSeconds = 0; promisedSeconds < 3600; promisedSeconds += 30) {
    const other = errorsOf(waits.map((wait) => ({ ...wait, promisedSeconds })));
    expect(other.meanSeconds).toBeGreaterThanOrEqual(best - 1e-9);
  }
});

test("a schedule that is not told the stations' limits promises far too little", () => {
  const unlimited = demoLocation().stations.map(({ id, name }) => ({ id, name }));
  expect(errorsOf(rush(60, 'a', unlimited)).biasSeconds).toBeGreaterThan(600);
});

test('the cooks start nothing before it fires, and no more than the stove holds', () => {
  const kitchen = new RushKitchen([{ id: 'grill', capacity: 2 }], 1);
  const ticket = (fireAt, plates) => ({
    station: 'grill',
    fireAt,
    plates,
    startedAt: null,
    bumpedAt: null,
  });
  const [second, first] = [ticket(20 * SECOND, [100]), ticket(10 * SECOND, [100, 100])];
  for (const each of [second, first]) kitchen.take(each, new Random('a'));

  for (let now = 0; !kitchen.isIdle; now += SECOND) kitchen.work(now);

  expect(first.startedAt).toBe(10 * SECOND);
  expect(second.startedAt).toBeGreaterThanOrEqual(85 * SECOND);
  expect(second.bumpedAt - second.startedAt).toBeGreaterThanOrEqual(80 * SECOND);
});
