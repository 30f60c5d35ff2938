import { DAY, HOUR, MINUTE, SECOND } from '../../../domain/time.js';
import {
  afterTry,
  healthAfter,
  HEALTHY,
  reasonToDisable,
  seedsOf,
} from '../../../domain/integrations/webhooks.js';

const NEW = { status: 'pending', tries: 0, dueAt: 0 };
const answer = (status, retryAfterMs?) => ({ status, error: null, retryAfterMs });

test.each([
  [200, 'delivered'],
  [299, 'delivered'],
  [199, 'pending'],
  [300, 'pending'],
  [404, 'pending'],
  [500, 'pending'],
  [null, 'pending'],
  [410, 'failed'],
])('an answer of %s leaves a delivery %s', (status, expected) => {
  expect(afterTry(NEW, answer(status), 0, 0).status).toBe(expected);
});

test('a delivery is tried ten times, the last after 75 hours, 35 minutes and 5 seconds', () => {
  let delivery = NEW;
  while (delivery.status === 'pending')
    delivery = afterTry(delivery, answer(500), delivery.dueAt, 0);

  expect(delivery).toMatchObject({ tries: 10, triedAt: 75 * HOUR + 35 * MINUTE + 5 * SECOND });
  expect(afterTry(NEW, answer(500), 0, 1).dueAt).toBe(5500);
});

test('an endpoint that asks for a pause gets it, up to an hour', () => {
  const pauseAfter = (outcome) => healthAfter(HEALTHY, outcome, 0).pausedUntil;

  expect([answer(500), answer(429), answer(503, MINUTE), answer(503, DAY)].map(pauseAfter)).toEqual(
    [0, 5 * SECOND, MINUTE, HOUR],
  );
  expect(afterTry(NEW, answer(503, MINUTE), 0, 0).dueAt).toBe(MINUTE);
});

test('a dead endpoint is tried every five minutes, and disabled after three days', () => {
  let [health, now] = [HEALTHY, 0];
  while (!reasonToDisable(health, answer(null), now)) {
    now = health.pausedUntil;
    health = healthAfter(health, answer(null), now);
  }

  expect(Math.floor(now / HOUR)).toBe(72);
  expect(health.pausedUntil - now).toBe(5 * MINUTE);
  expect(healthAfter(health, answer(204), now)).toEqual(HEALTHY);
  expect(reasonToDisable({ failures: 11, failingSince: 0 }, answer(500), 30 * DAY)).toBeNull();
});

test('an old secret signs until its time is up', () => {
  const webhook = { seed: 'new', oldSeed: { seed: 'old', until: 10 } };

  expect([seedsOf(webhook, 9), seedsOf(webhook, 10)]).toEqual([['new', 'old'], ['new']]);
});
