import fc from 'fast-check';
import { evolve } from '../../../domain/order/evolve.js';
import { isClosed } from '../../../domain/order/status.js';
import { isRefused } from '../../../domain/refusal.js';
import {
  answer,
  cancel,
  CARD,
  CASH,
  GUEST,
  payment,
  routed,
  signal,
  statusesOf,
} from '../orders.js';

const LINES = ['burger', 'fries', 'double'].map((item) => ({ item, quantity: 1 }));

const targets = fc.constantFrom(
  {},
  { ticketId: 't1' },
  { ticketId: 't2' },
  { lineId: 'l1' },
  { lineId: 'l3' },
  { lineId: 'l9' },
);
// Keys come from a small pool, so that some signals are repeats.
const cooking = fc
  .tuple(fc.constantFrom('accept', 'start', 'ready', 'recall'), targets, fc.nat(40))
  .map(([action, target, key]) => signal(action, { ...target, key: `key-${key}` }));
const money = fc.constantFrom(
  payment('held'),
  payment('captured', { captured: 2800 }),
  payment('released', { captured: 2800, refunded: 2800 }),
);
const endings = fc.constantFrom(cancel(), cancel(GUEST), signal('hand_over'), { type: 'Expire' });
const commands = fc.oneof(
  { arbitrary: cooking, weight: 12 },
  { arbitrary: money, weight: 2 },
  { arbitrary: endings, weight: 1 },
);

function apply(order, command) {
  const decision = answer(order, command);
  return isRefused(decision) ? order : decision.reduce(evolve, order);
}

/** Checks every step of the same seeded runs. */
function expectAtEveryStep(check) {
  const sequences = fc.array(commands, { minLength: 5, maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(fc.constantFrom(CARD, CASH), sequences, (tender, sequence) => {
      let order = routed({ lines: LINES, payments: [tender] });
      for (const command of sequence) {
        const before = order;
        order = apply(before, command);
        check({ before, command, order });
      }
    }),
    { seed: 1, numRuns: 200 },
  );
}

test('any command, given twice, acts once', () => {
  expectAtEveryStep(({ order, command }) => expect(apply(order, command)).toBe(order));
});

test('the history only grows, and is an unbroken path to the status', () => {
  expectAtEveryStep(({ before, order }) => {
    const path = ['CART_ACTIVE', ...statusesOf(order)];
    expect(order.history.slice(0, before.history.length)).toEqual(before.history);
    expect([...order.history.map((change) => change.from), order.status]).toEqual(path);
  });
});

test('every change raises the sequence, and none touches the state before it', () => {
  expectAtEveryStep(({ before, command, order }) => {
    const saved = JSON.stringify(before);
    apply(before, command);
    expect(JSON.stringify(before)).toBe(saved);
    expect(order.sequence > before.sequence).toBe(order !== before);
  });
});

test('a closed order keeps its status, its lines and its tickets', () => {
  const outcome = ({ status, stop, lines, tickets }) => ({ status, stop, lines, tickets });
  expectAtEveryStep(({ before, order }) => {
    expect(outcome(order)).toEqual(outcome(isClosed(before) ? before : order));
  });
});

test('started food stays started, and money never moves backwards', () => {
  expectAtEveryStep(({ before, order }) => {
    const starts = order.lines.map(
      (line, index) => before.lines[index].startedAt ?? line.startedAt,
    );
    expect(order.lines.map((line) => line.startedAt)).toEqual(starts);
    expect(order.tenders[0].captured).toBeGreaterThanOrEqual(before.tenders[0].captured);
    expect(order.tenders[0].refunded).toBeGreaterThanOrEqual(before.tenders[0].refunded);
  });
});

test('the order, its tickets and its lines tell the same story', () => {
  const progressOf = (lines) => {
    if (lines.every((line) => line.readyAt !== null)) return 'ready';
    return lines.some((line) => line.startedAt !== null) ? 'cooking' : 'new';
  };
  const statusesBy = {
    new: ['ORDER_PLACED', 'ORDER_CONFIRMED', 'CANCELLED'],
    cooking: ['PREPARING', 'CANCELLED'],
    ready: ['READY_FOR_PICKUP', 'COMPLETED', 'CANCELLED'],
  };
  expectAtEveryStep(({ order }) => {
    expect(statusesBy[progressOf(order.lines)]).toContain(order.status);
    for (const { id, status } of order.tickets) {
      const progress = progressOf(order.lines.filter((line) => line.ticketId === id));
      expect(status).toBe(order.status === 'CANCELLED' ? 'cancelled' : progress);
    }
  });
});

test('the runs reach every status of a placed order', () => {
  const reached = new Set();
  expectAtEveryStep(({ order }) => reached.add(order.status));
  expect(reached).toEqual(
    new Set([
      'ORDER_PLACED',
      'ORDER_CONFIRMED',
      'PREPARING',
      'READY_FOR_PICKUP',
      'COMPLETED',
      'CANCELLED',
    ]),
  );
});
