import fc from 'fast-check';
import { firedBy, roundOf } from '../../../domain/kitchen/routing.js';
import {
  condensed,
  expectedAt,
  planAgain,
  planOrder,
  startingAt,
} from '../../../domain/kitchen/schedule.js';
import { MINUTE } from '../../../domain/time.js';
import { NOON } from '../fixtures.js';

const at = (minutes) => NOON + minutes * MINUTE;
const minutesOf = (time) => (time - NOON) / MINUTE;

const kitchen = (capacities = {}, work = []) => ({
  stations: ['grill', 'fry', 'drinks'].map((id) => ({ id, name: id, capacity: capacities[id] })),
  work,
  now: NOON,
});
const dish = (stations, minutes, quantity = 1) => ({
  stations: [stations].flat(),
  prepSeconds: minutes * 60,
  quantity,
});
const queued = (station, minutes, quantity = 1, { fired = -1, started = null } = {}) => ({
  station,
  prepSeconds: minutes * 60,
  quantity,
  fireAt: at(fired),
  startedAt: started === null ? null : at(started),
});
const numbered = (dishes) => dishes.map((each, index) => ({ ...each, id: `l${index + 1}` }));

/** In minutes from now: when it is ready, and when each station is fired. */
function plan(where, dishes, dueMinutes = null) {
  const { readyAt, tickets } = planOrder(
    where,
    numbered(dishes),
    dueMinutes === null ? null : at(dueMinutes),
  );
  const fires = tickets.map(({ station, fireAt }) => [station, minutesOf(fireAt)]);
  return { ready: minutesOf(readyAt), ...Object.fromEntries(fires) };
}

describe('stations', () => {
  const ticketsFor = (...dishes) =>
    roundOf(planOrder(kitchen(), numbered(dishes)), [], 't').tickets;

  test('each that has work gets one ticket', () => {
    expect(ticketsFor(dish('drinks', 1), dish('grill', 1), dish('drinks', 1))).toMatchObject([
      { id: 't1', station: 'grill', lineIds: ['l2'] },
      { id: 't2', station: 'drinks', lineIds: ['l1', 'l3'] },
    ]);
  });

  test('a dish with no station, or one that is gone, goes to the first', () => {
    expect(ticketsFor(dish([], 1), dish('tandoor', 1))).toMatchObject([
      { id: 't1', station: 'grill', lineIds: ['l1', 'l2'] },
    ]);
  });

  test.each([
    ['its usual one when both are idle', {}, [], 'fry'],
    ['the less loaded', {}, [queued('fry', 5, 2), queued('grill', 8)], 'grill'],
    ['the less loaded for its size', { fry: 4 }, [queued('fry', 5, 2), queued('grill', 8)], 'fry'],
    ["one whose load is only tonight's", {}, [queued('fry', 5, 9, { fired: 360 })], 'fry'],
  ])('a dish that two can make goes to %s', (_name, capacities, work, station) => {
    expect(plan(kitchen(capacities, work), [dish(['fry', 'grill'], 5)])).toHaveProperty(station);
  });

  test("the order's own dishes count as load", () => {
    expect(ticketsFor(dish(['grill', 'fry'], 5), dish('grill', 5))).toMatchObject([
      { station: 'grill', lineIds: ['l2'] },
      { station: 'fry', lineIds: ['l1'] },
    ]);
  });
});

describe('promises and fire times', () => {
  const LUNCH = [dish('grill', 12), dish('fry', 4)];

  test('quick dishes are held, so that all finish together', () => {
    expect(plan(kitchen(), LUNCH)).toEqual({ ready: 12, grill: 0, fry: 8 });
  });

  test('an order for later counts back from its time, unless that is too soon', () => {
    expect(plan(kitchen(), LUNCH, 420)).toEqual({ ready: 420, grill: 408, fry: 416 });
    expect(plan(kitchen(), LUNCH, 5)).toEqual({ ready: 12, grill: 0, fry: 8 });
  });

  test.each([
    ['a station with no limit ignores its queue', {}, [queued('grill', 10, 50)], 12],
    ['a free place is used at once', { grill: 2 }, [queued('grill', 10)], 12],
    ['a full station makes it wait', { grill: 2 }, [queued('grill', 10, 4)], 32],
    [
      'started food has less to go',
      { grill: 1 },
      [queued('grill', 10, 1, { fired: -7, started: -7 })],
      15,
    ],
    [
      'a forgotten ticket blocks nothing',
      { grill: 1 },
      [queued('grill', 10, 1, { fired: -90, started: -90 })],
      12,
    ],
    [
      "tonight's orders are not in the way",
      { grill: 1 },
      [queued('grill', 10, 9, { fired: 360 })],
      12,
    ],
  ])('%s', (_name, capacities, work, ready) => {
    expect(plan(kitchen(capacities, work), LUNCH)).toEqual({ ready, grill: 0, fry: ready - 4 });
  });

  test('a queue can make the quick dish the slow one', () => {
    expect(plan(kitchen({ fry: 1 }, [queued('fry', 4, 4)]), LUNCH)).toEqual({
      ready: 20,
      grill: 8,
      fry: 0,
    });
  });

  test("an order for later meets that hour's queue, not the present one", () => {
    const work = [queued('grill', 10, 3), queued('grill', 12, 1, { fired: 408 })];
    expect(plan(kitchen({ grill: 1 }, work), LUNCH, 420)).toEqual({
      ready: 420,
      grill: 396,
      fry: 416,
    });
  });

  test('an order in the kitchen is expected after those that were fired before it', () => {
    const others = [
      queued('grill', 10, 1, { fired: -9, started: -4 }),
      queued('grill', 10, 5, { fired: -1 }),
    ];
    const own = [queued('grill', 12, 1, { fired: -8 })];
    expect(minutesOf(expectedAt(kitchen({ grill: 1 }, others), own))).toBe(18);
  });
});

describe('for any order', () => {
  const check = (property) => fc.assert(property, { seed: 1, numRuns: 300 });
  const station = fc.constantFrom('grill', 'fry', 'drinks');
  const sizes = fc.tuple(station, fc.nat(20), fc.integer({ min: 1, max: 30 }));
  const capacity = fc.integer({ min: 1, max: 8 });

  test('a quantity takes as long as that many single dishes', () => {
    check(
      fc.property(capacity, sizes, sizes, (places, [, minutes, quantity], [, ...ahead]) => {
        const where = kitchen({ grill: places }, [queued('grill', ...ahead)]);
        const singles = Array.from({ length: quantity }, () => dish('grill', minutes));
        expect(plan(where, [dish('grill', minutes, quantity)])).toEqual(plan(where, singles));
      }),
    );
  });

  test('each dish is on one ticket, fired in time for the promise, and one is fired now', () => {
    check(
      fc.property(
        capacity,
        fc.array(sizes, { minLength: 1 }),
        fc.array(sizes),
        (places, own, ahead) => {
          const lines = numbered(own.map((each) => dish(...each)));
          const work = ahead.map((each) => queued(...each));
          const { readyAt, tickets } = planOrder(kitchen({ grill: places, fry: 2 }, work), lines);

          for (const { id, prepSeconds } of lines) {
            const mine = tickets.filter(({ lineIds }) => lineIds.includes(id));
            expect(mine).toHaveLength(1);
            expect(mine[0].fireAt + prepSeconds * 1000).toBeLessThanOrEqual(readyAt);
          }
          expect(Math.min(...tickets.map(({ fireAt }) => fireAt))).toBe(NOON);
        },
      ),
    );
  });
});

describe('a 12-minute dish that is due in 24, on a grill for one,', () => {
  const steak = numbered([dish('grill', 12)]);
  const firesAt = ({ tickets }) => tickets.map(({ fireAt }) => minutesOf(fireAt));

  test.each([
    ['waits if the grill is free', [], 12],
    ['waits for what is cooking to end', [queued('grill', 12, 1, { started: 0 })], 12],
    ['goes now if another order may be waiting for it', [queued('grill', 12, 1, { fired: 0 })], 0],
  ])('%s', (_name, work, minutes) => {
    expect(firesAt(planAgain(kitchen({ grill: 1 }, work), steak, at(24)))).toEqual([minutes]);
  });

  test('is fired at once when it is routed early, and its side as much earlier', () => {
    const planned = planOrder(kitchen(), numbered([dish('grill', 12), dish('fry', 4)]), at(24));
    expect([firesAt(planned), firesAt(startingAt(NOON, planned))]).toEqual([
      [12, 20],
      [0, 8],
    ]);
  });
});

test('a condensed queue gives the same plan as the whole one', () => {
  const station = fc.constantFrom('grill', 'fry', 'drinks');
  const [minutes, quantity] = [fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 9 })];
  const times = fc.record({
    fired: fc.integer({ min: -30, max: 30 }),
    started: fc.option(fc.integer({ min: -30, max: 0 })),
  });
  const queue = fc.array(fc.tuple(station, minutes, quantity, times), { maxLength: 40 });
  const order = fc.array(fc.tuple(station, minutes, quantity), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(queue, order, fc.option(fc.nat(120)), (entries, wanted, due) => {
      const whole = kitchen(
        { grill: 3, fry: 1 },
        entries.map((entry) => queued(...entry)),
      );
      const dishes = wanted.map((each) => dish(...each));
      const work = condensed(whole);

      expect(plan({ ...whole, work }, dishes, due)).toEqual(plan(whole, dishes, due));
      expect(work.filter(({ fireAt }) => fireAt <= NOON).length).toBeLessThanOrEqual(5);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a round that was planned by a clock that is ahead keeps its spacing, and begins now', () => {
  const round = { readyAt: at(10), tickets: [{ fireAt: at(0) }, { fireAt: at(6) }] };

  expect(firedBy(at(1), round)).toEqual(round);
  expect(firedBy(at(-1), round)).toEqual({
    readyAt: at(10),
    tickets: [{ fireAt: at(-1) }, { fireAt: at(5) }],
  });
});
