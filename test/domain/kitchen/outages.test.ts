import { outageSince } from '../../../domain/kitchen/outages.js';
import { MINUTE } from '../../../domain/time.js';

test.each([
  ['none', [], 30, 0],
  ['one that ended before the order came', [[1, 9]], 30, 0],
  ['one of five minutes, and a minute to reconnect', [[12, 17]], 30, 6],
  ['one that began before the order came', [[5, 12]], 30, 3],
  [
    'two whose time to reconnect overlaps',
    [
      [12, 14],
      [14.5, 16],
    ],
    30,
    5,
  ],
  ['one that is still going on', [], 20, 11],
])(
  'the outage for an order of minute 10, at minute 30, with %s',
  (_what, spells, upAt, minutes) => {
    const outages = spells.map(([from, to]) => ({ from: from * MINUTE, to: to * MINUTE }));
    expect(outageSince({ upAt: upAt * MINUTE, outages }, 10 * MINUTE, 30 * MINUTE)).toBe(
      minutes * MINUTE,
    );
  },
);
