import { Shedding } from '../../api/shedding.js';
import { gate } from '../support/wait.js';

const never = () => new Promise(() => undefined);
const UNAVAILABLE = { refusal: { code: 'unavailable' } };

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test('a full route turns work away without starting it, and no other route does', async () => {
  const shedding = new Shedding({ ping: async () => undefined });
  const [checkout, menu] = [shedding.guard(1), shedding.guard(1)];
  const [slow, turnedAway] = [gate(), jest.fn()];
  const first = checkout(() => slow.promise.then(() => 'placed'));

  expect(await checkout(turnedAway)).toMatchObject(UNAVAILABLE);
  expect(await menu(async () => 'menu')).toBe('menu');
  await jest.advanceTimersByTimeAsync(60_000);
  slow.resolve();

  expect([await first, await checkout(async () => 'next')]).toEqual(['placed', 'next']);
  expect(turnedAway).not.toHaveBeenCalled();
});

test('requests that wait for a frozen database share one ping, and keep their places', async () => {
  const ping = jest.fn(never);
  const guard = new Shedding({ ping }).guard(2);
  const waiting = Promise.all([guard(never), guard(never)]);

  await jest.advanceTimersByTimeAsync(5_500);

  expect(await waiting).toMatchObject([UNAVAILABLE, UNAVAILABLE]);
  expect(ping).toHaveBeenCalledTimes(1);
  expect(await guard(async () => 'more')).toMatchObject(UNAVAILABLE);
});

test('a caller who is slow to send its body fills no place, and needs a free one afterwards', async () => {
  const guard = new Shedding({ ping: async () => undefined }).guard(1);
  const [early, late, work] = [gate(), gate(), gate()];
  const [first, second] = [early, late].map(({ promise }) =>
    guard(({ aside }) => aside(promise.then(() => 'body'))),
  );

  const busy = guard(() => work.promise.then(() => 'placed'));
  early.resolve();
  expect(await first).toMatchObject(UNAVAILABLE);
  work.resolve();
  expect(await busy).toBe('placed');
  late.resolve();

  expect(await second).toEqual({ value: 'body' });
  await expect(guard(({ aside }) => aside(Promise.reject(new Error('cut'))))).rejects.toThrow(
    'cut',
  );
  void guard(never);
  expect(await guard(async () => 'more')).toMatchObject(UNAVAILABLE);
});

test("one organisation's crowd leaves half of a route's places to the others", async () => {
  const guard = new Shedding({ ping: async () => undefined }).guard(4);
  const work = gate();
  const asked = (organisation) =>
    guard(async (slot) => slot.countFor(organisation) ?? work.promise.then(() => 'served'));

  const crowd = [];
  for (let count = 0; count < 4; count++) {
    crowd.push(asked('busy'));
    await jest.advanceTimersByTimeAsync(0);
  }
  const others = [asked('quiet'), asked('default')];
  work.resolve();

  expect(await Promise.all(crowd)).toMatchObject(['served', 'served', UNAVAILABLE, UNAVAILABLE]);
  expect(await Promise.all(others)).toEqual(['served', 'served']);
  expect(await asked('busy')).toBe('served');
});
