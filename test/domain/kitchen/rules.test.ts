import {
  batchesOf,
  estimateSeconds,
  latenessOf,
  likeness,
  priorityOf,
  workSeconds,
} from '../../../domain/kitchen/rules.js';
import { stationTimes } from '../../../domain/kitchen/station-times.js';
import { MINUTE, SECOND } from '../../../domain/time.js';

/** Each letter is a dish that takes ten minutes. */
const ticket = (items = 'a', firedSeconds = 0, rest = {}) => ({
  fireAt: firedSeconds * SECOND,
  dishes: [...items].map((item) => ({ item, quantity: 1, prepSeconds: 600 })),
  orderItems: 4,
  isExpedited: false,
  isVip: false,
  ...rest,
});

test("a ticket's estimate is its longest dish, and a station's work is the sum of those", () => {
  expect(estimateSeconds([{ prepSeconds: 240 }, { prepSeconds: 600 }])).toBe(600);
  expect(estimateSeconds([])).toBe(0);
  expect(workSeconds([ticket('ab'), ticket('c')])).toBe(1200);
});

test.each([
  [-60, 'on_time'],
  [600, 'on_time'],
  [601, 'late'],
  [900, 'late'],
  [901, 'critical'],
])('%i seconds after firing, a ten-minute ticket is %s', (seconds, lateness) => {
  expect(latenessOf(ticket(), seconds * SECOND)).toBe(lateness);
});

test.each([
  ['a held ticket', {}, 0, -5, 0],
  ['a ticket of 7 minutes', {}, 0, 7.9, 70],
  ['the same one a moment later', {}, 0, 8, 80],
  ['an expedited one', { isExpedited: true }, 0, 0, 1000],
  ["a VIP's", { isVip: true }, 0, 0, 500],
  ['three items behind over 30 minutes of work', { orderItems: 3 }, 1801, 0, 200],
  ['three items behind just 30 minutes', { orderItems: 3 }, 1800, 0, 0],
  ['four items behind an hour', { orderItems: 4 }, 3600, 0, 0],
  ['all at once', { orderItems: 1, isVip: true, isExpedited: true }, 3600, 2, 1720],
])('the priority of %s', (_name, rest, work, minutes, priority) => {
  expect(priorityOf(ticket('a', 0, rest), work, minutes * MINUTE)).toBe(priority);
});

describe('batches', () => {
  test('likeness is the share of dishes in common', () => {
    expect(likeness(ticket('abcdefg'), ticket('abcdefghij'))).toBe(0.7);
    expect(likeness(ticket('aab'), ticket('ba'))).toBe(1);
    expect(likeness(ticket('a'), ticket('b'))).toBe(0);
  });

  test.each([
    ['three alike within 120 seconds', 'a@0 a@60 a@120', [[0, 60, 120]]],
    ['the third a second too late', 'a@0 a@60 a@121', []],
    ['only two', 'a@0 a@1', []],
    ['0.7 alike', 'abcdefg@0 abcdefghij@1 abcdefg@2', [[0, 1, 2]]],
    ['two thirds alike', 'ab@0 abc@1 ab@2', []],
    ['an old one that is left out', 'a@0 a@100 a@200 a@210', [[100, 200, 210]]],
    [
      'two kinds, mixed and unsorted',
      'b@5 a@0 b@1 a@2 b@3 a@4',
      [
        [0, 2, 4],
        [1, 3, 5],
      ],
    ],
  ])('%s', (_name, tickets, batches) => {
    const open = tickets.split(' ').map((each) => ticket(...each.split('@')));
    expect(batchesOf(open).map((batch) => batch.map(({ fireAt }) => fireAt / SECOND))).toEqual(
      batches,
    );
  });
});

test("each station's count, mean, p95 and on-time share", () => {
  expect(
    stationTimes([
      { station: 'grill', seconds: 2000, tickets: 1, onTime: 0 },
      { station: 'grill', seconds: 300, tickets: 18, onTime: 18 },
      { station: 'fry', seconds: 200, tickets: 1, onTime: 1 },
      { station: 'grill', seconds: 800, tickets: 1, onTime: 0 },
    ]),
  ).toEqual([
    { station: 'fry', tickets: 1, meanSeconds: 200, p95Seconds: 200, onTime: 1 },
    { station: 'grill', tickets: 20, meanSeconds: 410, p95Seconds: 800, onTime: 0.9 },
  ]);
});
