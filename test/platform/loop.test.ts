import { pino } from 'pino';
import { Loop } from '../../platform/loop.js';

const PAUSE_MS = 10_000;

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const pass = (ms) => jest.advanceTimersByTimeAsync(ms);
const taking = (ms) => () => new Promise((resolve) => setTimeout(resolve, ms));

/** Starts a loop, and keeps when each round began and what was logged. */
function start(work = async () => {}) {
  const [began, rounds, logged] = [Date.now(), [], []];
  const log = pino({}, { write: (line) => logged.push(JSON.parse(line).msg) });
  const loop = new Loop({ name: 'The relay', pauseMs: PAUSE_MS, log }, () => {
    rounds.push(Date.now() - began);
    return work(rounds.length);
  });
  return { loop, rounds, logged };
}

test('the work is done at once, and again after each pause', async () => {
  const { rounds } = start(taking(100));
  await pass(25_000);
  expect(rounds).toEqual([0, 10_100, 20_200]);
});

test('a wake cuts the pause short', async () => {
  const { loop, rounds } = start();
  await pass(3000);
  loop.wake();
  await pass(PAUSE_MS);
  expect(rounds).toEqual([0, 3000, 13_000]);
});

test('wakes during a round are not lost, and add one round between them', async () => {
  const { loop, rounds } = start(taking(100));
  await pass(50);
  loop.wake();
  loop.wake();
  await pass(1000);
  expect(rounds).toEqual([0, 100]);
});

test('an outage is tried again soon, and logged once with its end', async () => {
  const { rounds, logged } = start(async (round) => {
    if (round <= 3) throw new Error('Redis is away');
  });
  await pass(5000);

  expect(rounds).toEqual([0, 500, 1000, 1500]);
  expect(logged).toEqual(['The relay failed, and keeps trying', 'The relay works again']);
});

test('stopping does not wait out the pause, and leaves no timer behind', async () => {
  const { loop, rounds } = start();
  await pass(1);
  await loop.stop();

  expect(rounds).toEqual([0]);
  expect(jest.getTimerCount()).toBe(0);
});

test('stopping waits for the round under way, and starts no other', async () => {
  const { loop, rounds } = start(taking(100));
  await pass(10);
  const asked = Date.now();
  const waited = loop.stop().then(() => Date.now() - asked);
  await pass(2 * PAUSE_MS);

  expect(await waited).toBe(90);
  expect(rounds).toEqual([0]);
});

test('a round that the stop itself breaks raises no warning', async () => {
  const { loop, logged } = start(async () => {
    await taking(100)();
    throw new Error('Connection is closed');
  });
  await pass(10);
  await Promise.all([loop.stop(), pass(100)]);
  expect(logged).toEqual([]);
});

test('wakes do not hurry the retries of an outage', async () => {
  const { loop, rounds } = start(() => Promise.reject(new Error('Redis is away')));
  await pass(100);
  loop.wake();
  await pass(500);
  expect(rounds).toEqual([0, 500]);
});
