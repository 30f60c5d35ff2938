import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { sum } from '../../../domain/money.js';
import { evolve } from '../../../domain/orders/evolve.js';
import { cashDueOn, isPayLater, owedOn } from '../../../domain/orders/owed.js';
import { isClosed } from '../../../domain/orders/status.js';
import { priceOrder } from '../../../domain/orders/pricing/price-order.js';
import { isRefused } from '../../../domain/refusal.js';
import {
  answer,
  cancel,
  CARD,
  CASH,
  edited,
  GUEST,
  MANAGER,
  payment,
  routed,
  signal,
  statusesOf,
} from '../fixtures.js';

const LINES = ['burger', 'fries', 'double'].map((item) => ({ item, quantity: 1 }));

const targets = fc.constantFrom(
  {},
  { ticketId: 't1' },
  { ticketId: 't2' },
  { lineId: 'l1' },
  { lineId: 'l3' },
  { lineId: 'l9' },
  { ticketId: 'e1-t1' },
  { revision: 1 },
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
const edits = fc.record({
  type: fc.constant('Wish'),
  add: fc.constantFrom({}, { burger: 1 }, { fries: 2, double: 1 }),
  remove: fc.constantFrom({}, {}, { l1: 1 }, { l2: 1 }, { 'e1-l1': 1 }),
  by: fc.constantFrom(GUEST, MANAGER),
  payments: fc.constantFrom([], [CARD], [CASH]),
});
const cash = fc.record({
  type: fc.constant('TakeCash'),
  amount: fc.constant(undefined),
  by: fc.constant(MANAGER),
});
const hurry = fc.constantFrom({ type: 'Fire' }, { type: 'Flag', flags: { isExpedited: true } });
const endings = fc.constantFrom(cancel(), cancel(GUEST), signal('hand_over'), signal('refuse'), {
  type: 'Expire',
});
const commands = fc.oneof(
  { arbitrary: cooking, weight: 12 },
  { arbitrary: edits, weight: 6 },
  { arbitrary: hurry, weight: 1 },
  { arbitrary: money, weight: 2 },
  { arbitrary: cash, weight: 2 },
  { arbitrary: endings, weight: 1 },
);

function apply(order, command) {
  if (command.type === 'Wish') {
    const next = edited(order, command);
    return isRefused(next) ? order : next;
  }
  const decision = answer(order, command);
  return isRefused(decision) ? order : decision.reduce(evolve, order);
}

const { SEED = '1', SEQUENCES = '300' } = process.env;

function expectAtEveryStep(check, numRuns = 200) {
  const sequences = fc.array(commands, { minLength: 5, maxLength: 30, size: 'max' });
  fc.assert(
    fc.property(fc.constantFrom(CARD, CASH), sequences, (tender, sequence) => {
      let order = routed({ lines: LINES, payments: [tender] });
      for (const command of sequence) {
        const [before, saved] = [order, JSON.stringify(order)];
        order = apply(before, command);
        check({ before, saved, command, order });
      }
    }),
    { seed: Number(SEED), numRuns },
  );
}

// Jest's `expect` would take most of the time of a long run.
test(`every rule holds at every step of ${SEQUENCES} sequences`, () => {
  const rules = {
    // The workflow tells a repeated edit by its key, before the rules see it.
    'any command but an edit, given twice, acts once'({ order, command }) {
      assert.equal(command.type === 'Wish' ? order : apply(order, command), order);
    },

    'the history only grows, and is an unbroken path to the status'({ before, order }) {
      const path = ['CART_ACTIVE', ...statusesOf(order)];
      assert.deepEqual(order.history.slice(0, before.history.length), before.history);
      assert.deepEqual([...order.history.map((change) => change.from), order.status], path);
    },

    'every change raises the sequence, and none touches the state before it'({
      before,
      saved,
      order,
    }) {
      assert.equal(JSON.stringify(before), saved);
      assert.equal(order.sequence > before.sequence, order !== before);
    },

    'a closed order keeps its status, its lines and its tickets'({ before, order }) {
      const outcome = ({ status, stop, lines, tickets }) => ({ status, stop, lines, tickets });
      assert.deepEqual(outcome(order), outcome(isClosed(before) ? before : order));
    },

    'started food stays started, and money never moves backwards'({ before, order }) {
      const started = ({ lines }) =>
        lines
          .filter((line) => line.startedAt !== null)
          .map(({ id, quantity, startedAt }) => ({ id, quantity, startedAt }));
      const stillStarted = started(order);
      for (const line of started(before))
        assert(stillStarted.some((each) => isDeepStrictEqual(each, line)));
      assert(order.tenders[0].captured >= before.tenders[0].captured);
      assert(order.tenders[0].refunded >= before.tenders[0].refunded);
    },

    'the order, its tickets and its lines tell the same story'({ order }) {
      const progressOf = (lines) => {
        if (lines.every((line) => line.readyAt !== null)) return 'ready';
        return lines.some((line) => line.startedAt !== null) ? 'cooking' : 'new';
      };
      const statusesBy = {
        new: ['ORDER_PLACED', 'ORDER_CONFIRMED', 'CANCELLED'],
        cooking: ['PREPARING', 'CANCELLED'],
        ready: ['READY_FOR_PICKUP', 'COMPLETED', 'CANCELLED'],
      };
      assert(statusesBy[progressOf(order.lines)].includes(order.status));
      for (const { id, status, isFired } of order.tickets) {
        const lines = order.lines.filter((line) => line.ticketId === id);
        const isGone = order.status === 'CANCELLED' || lines.length === 0;
        const progress = progressOf(lines);
        assert.equal(
          status,
          isGone ? 'cancelled' : progress === 'new' && !isFired ? 'held' : progress,
        );
        assert.equal(isFired || lines.every((line) => line.startedAt === null), true);
      }
      for (const { ticketId } of order.lines)
        assert.equal(order.tickets.filter(({ id }) => id === ticketId).length, 1);
    },

    'the total follows from the lines, and the tenders owe exactly that'({ order }) {
      assert.deepEqual(order.totals, priceOrder(order.lines, order.terms).totals);
      assert.equal(sum(order.tenders.map((tender) => owedOn(order, tender))), order.totals.total);
      for (const card of order.tenders.filter(({ method }) => method === 'card'))
        assert(owedOn(order, card) <= card.amount);
    },

    'no order is completed while its guest still has cash to bring'({ before, order }) {
      const isUnpaid = isPayLater(before) && cashDueOn(before) > 0;
      assert.equal(isUnpaid && order.status === 'COMPLETED', false);
    },
  };

  expectAtEveryStep((step) => {
    for (const check of Object.values(rules)) check(step);
  }, Number(SEQUENCES));
});

test('the runs edit orders several times, and empty some tickets', () => {
  const orders = [];
  expectAtEveryStep(({ order }) => orders.push(order));
  expect(orders.some(({ revision }) => revision > 3)).toBe(true);
  expect(orders.some((order) => !isClosed(order) && order.tickets[1].status === 'cancelled')).toBe(
    true,
  );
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
