import { decide } from '../../../domain/orders/decide.js';
import { evolve } from '../../../domain/orders/evolve.js';
import { MINUTE } from '../../../domain/time.js';
import {
  after,
  answer,
  cancel,
  COOK,
  draft,
  NOON,
  routed,
  signal,
  statusesOf,
} from '../fixtures.js';

const ACTIONS = ['accept', 'start', 'ready', 'recall', 'hand_over'];
const GRILL = { ticketId: 't1' };
const FRYER = { ticketId: 't2' };

const ticketsOf = (order) => order.tickets.map((ticket) => ticket.status);
const onlyHeard = [{ type: 'SignalHeard', refusal: null }];
const onlyRefused = (code) => [{ type: 'SignalHeard', refusal: { code } }];

test.each([
  ['accept', ['ORDER_CONFIRMED'], ['new', 'held']],
  ['start', ['ORDER_CONFIRMED', 'PREPARING'], ['cooking', 'cooking']],
  ['ready', ['ORDER_CONFIRMED', 'PREPARING', 'READY_FOR_PICKUP'], ['ready', 'ready']],
  [
    'hand_over',
    ['ORDER_CONFIRMED', 'PREPARING', 'READY_FOR_PICKUP', 'COMPLETED'],
    ['ready', 'ready'],
  ],
])('%s on a new order implies the steps before it', (action, steps, tickets) => {
  const placed = routed();
  const order = after(placed, signal(action));

  expect(order.history.slice(placed.history.length)).toMatchObject(
    steps.map((to) => ({ to, by: COOK })),
  );
  expect(ticketsOf(order)).toEqual(tickets);
});

test('an order is ready with its last ticket', () => {
  const half = after(routed(), signal('ready', FRYER));

  expect(half.status).toBe('PREPARING');
  expect(ticketsOf(half)).toEqual(['new', 'ready']);
  expect(after(half, signal('ready', GRILL)).status).toBe('READY_FOR_PICKUP');
});

test('a ticket starts with its first line and is ready with its last', () => {
  const bump = (order, lineId, at) =>
    decide(order, signal('ready', { lineId }), at).reduce(evolve, order);
  const [first, last] = [NOON + 10 * MINUTE, NOON + 15 * MINUTE];
  const lines = ['burger', 'double'].map((item) => ({ item, quantity: 1 }));

  const half = bump(routed({ lines }), 'l2', first);
  expect(half.tickets).toMatchObject([{ status: 'cooking', startedAt: first, readyAt: null }]);
  expect(bump(half, 'l1', last).tickets).toMatchObject([
    { status: 'ready', startedAt: first, readyAt: last },
  ]);
});

test.each(['accept', 'start', 'ready'])('a late %s does not move a ready order', (action) => {
  expect(answer(after(routed(), signal('ready')), signal(action))).toMatchObject(onlyHeard);
});

describe('a signal that is sent again', () => {
  test.each(ACTIONS)('changes nothing: %s', (action) => {
    const tap = signal(action);
    expect(answer(after(routed(), tap), tap)).toEqual([]);
  });

  test('does not bump what was recalled since', () => {
    const bump = signal('ready');
    expect(after(routed(), bump, signal('recall'), bump).status).toBe('PREPARING');
  });

  test('stays refused, though it could apply by now', () => {
    const recall = signal('recall');
    expect(after(routed(), recall, signal('ready'), recall).status).toBe('READY_FOR_PICKUP');
  });
});

describe('recall', () => {
  test('takes one ticket back to the stove, where it still counts as started', () => {
    const order = after(routed(), signal('ready'), signal('recall', FRYER));

    expect(order.status).toBe('PREPARING');
    expect(ticketsOf(order)).toEqual(['ready', 'cooking']);
    expect(order.lines[1]).toMatchObject({ startedAt: expect.any(Number), readyAt: null });
  });

  test('lets the order become ready a second time', () => {
    const order = after(routed(), signal('ready'), signal('recall'), signal('ready'));
    expect(statusesOf(order).slice(-3)).toEqual([
      'READY_FOR_PICKUP',
      'PREPARING',
      'READY_FOR_PICKUP',
    ]);
  });

  test('works on a bumped ticket while another is still cooking', () => {
    const order = after(routed(), signal('start'), signal('ready', GRILL));
    expect(answer(order, signal('recall'))).toMatchObject([
      ...onlyHeard,
      { type: 'LinesRecalled', lineIds: ['l1'] },
    ]);
  });

  test('is refused for food that was never bumped', () => {
    const order = after(routed(), signal('start'));
    expect(answer(order, signal('recall'))).toMatchObject(onlyRefused('conflict'));
  });

  test('cannot grow an order without bound, nor keep it from being handed over', () => {
    const taps = Array.from({ length: 400 }, () => [signal('ready'), signal('recall')]).flat();
    const order = after(routed(), ...taps, signal('hand_over'));

    expect(order.status).toBe('COMPLETED');
    expect(order.history.length).toBeLessThan(110);
    expect(order.signals).toHaveLength(500);
  });
});

test.each(ACTIONS)('a closed order refuses %s as too late', (action) => {
  for (const ending of [cancel(), signal('hand_over')]) {
    expect(answer(after(routed(), ending), signal(action))).toMatchObject(onlyRefused('too_late'));
  }
});

test('an order that is not in the kitchen yet cannot be cooked', () => {
  expect(answer(draft(), signal('start'))).toMatchObject(onlyRefused('conflict'));
});

test.each([{ ticketId: 't9' }, { lineId: 'l9' }, { ticketId: 't1', lineId: 'l2' }])(
  'a signal for %j finds nothing',
  (target) => {
    expect(answer(routed(), signal('ready', target))).toMatchObject(onlyRefused('not_found'));
  },
);

test("one station cannot hand over another station's unfinished food", () => {
  const order = after(routed(), signal('hand_over', FRYER));
  expect(order).toMatchObject({
    status: 'ORDER_PLACED',
    signals: [{ refusal: { code: 'conflict' } }],
  });
});
