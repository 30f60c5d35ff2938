import { checkOrder } from '../../../../domain/books/closing-check/check-order.js';
import { consume, release, reserve } from '../../../../domain/stock/movements.js';
import { HOUR, MINUTE } from '../../../../domain/time.js';
import {
  after,
  cancel,
  CASH,
  draft,
  MANAGER,
  NOON,
  payment,
  portions,
  route,
  routed,
  signal,
  stock,
} from '../../fixtures.js';

const NEEDS = portions({ patty: 2, bun: 2, potato: 200 });
const TICKETS = route(draft()).round.tickets;

const settled = (order, ...commands) =>
  after(order, ...commands, stock('settled'), { type: 'RecordSettled' });
const card = (status, captured = 0, refunded = 0) => ({
  key: 'o1-p1',
  orderId: 'o1',
  amount: 2500,
  status,
  captured,
  refunded,
});
const routing = (status, tickets = TICKETS) => ({ orderId: 'o1', status, tickets });
const problemsOf = ({ order, now = NOON + HOUR, ...evidence }) => checkOrder(order, evidence, now);
const problem = (kind, words) => ({ kind, orderId: 'o1', detail: expect.stringContaining(words) });

const SALE = [signal('hand_over'), payment('captured', { captured: 2500 })];

const sold = {
  order: settled(routed(), ...SALE),
  payments: [card('captured', 2500)],
  routing: routing('served'),
  movements: [...reserve(NEEDS), ...consume(NEEDS)],
};
const cancelled = {
  order: settled(routed(), signal('start', { ticketId: 't2' }), cancel(), payment('released')),
  payments: [card('voided')],
  routing: routing('withdrawn'),
  movements: [...reserve(NEEDS), ...release(NEEDS, portions({ potato: 200 }))],
};
const refunded = {
  order: settled(
    routed(),
    signal('ready'),
    cancel(),
    payment('released', { captured: 2500, refunded: 2500 }),
  ),
  payments: [card('captured', 2500, 2500)],
  routing: routing('withdrawn'),
  movements: [...reserve(NEEDS), ...release(NEEDS, NEEDS)],
};
const declined = {
  order: settled(draft(), payment('declined'), cancel()),
  payments: [card('declined')],
  routing: routing('withdrawn', []),
  movements: [...reserve(NEEDS), ...release(NEEDS, [])],
};
const soldForCash = {
  ...sold,
  order: settled(routed({ payments: [CASH] }), { type: 'TakeCash', by: MANAGER }, ...SALE),
  payments: [],
};
const open = {
  order: routed(),
  payments: [card('held')],
  routing: routing('open'),
  movements: reserve(NEEDS),
};

test.each(Object.entries({ sold, soldForCash, cancelled, refunded, declined, open }))(
  'the honest records of an order balance: %s',
  (_, records) => {
    expect(problemsOf(records)).toEqual([]);
  },
);

test.each([
  [
    'a capture a cent short',
    { payments: [card('captured', 2499)] },
    'payment_mismatch',
    'captured £24.99',
  ],
  ['no charge', { payments: [] }, 'payment_mismatch', 'captured £0.00'],
  [
    'a second charge',
    { payments: [...sold.payments, ...sold.payments] },
    'payment_mismatch',
    'captured £50.00',
  ],
  [
    'an unknown refund',
    { payments: [card('captured', 2500, 100)] },
    'payment_mismatch',
    'refunded £1.00',
  ],
  ['a second hold', { payments: [...sold.payments, card('held')] }, 'payment_still_held', '£25.00'],
  ['no tickets', { routing: undefined }, 'ticket_mismatch', 'missing, not served'],
  ['tickets left open', { routing: routing('open') }, 'ticket_mismatch', 'open, not served'],
  [
    'a lost ticket',
    { routing: routing('served', [TICKETS[0]]) },
    'ticket_mismatch',
    'Fries is on 0',
  ],
  [
    'a doubled ticket',
    { routing: routing('served', [...TICKETS, TICKETS[0]]) },
    'ticket_mismatch',
    'Burger is on 2',
  ],
])('a sale with %s is reported', (_, tampering, kind, words) => {
  expect(problemsOf({ ...sold, ...tampering })).toEqual([problem(kind, words)]);
});

test.each([
  ['taken twice', { patty: 2 }, 'used 2 of patty, but the ledger took 4'],
  ['taken for no dish', { truffle: 1 }, 'used 0 of truffle, but the ledger took 1'],
])('an ingredient %s is reported', (_, extra, words) => {
  const movements = [...sold.movements, ...reserve(portions(extra)), ...consume(portions(extra))];
  expect(problemsOf({ ...sold, movements })).toEqual([problem('stock_mismatch', words)]);
});

test.each([
  ['a hold left on the card', { payments: [card('held')] }, 'payment_still_held', '£25.00'],
  [
    'tickets still in the kitchen',
    { routing: routing('open') },
    'ticket_mismatch',
    'not withdrawn',
  ],
  [
    'cooked food put back',
    { movements: declined.movements },
    'stock_mismatch',
    'used 200 of potato',
  ],
  [
    'a reservation left over',
    { movements: [...cancelled.movements, ...reserve([NEEDS[0]])] },
    'stock_mismatch',
    '2 of patty is still reserved',
  ],
])('a cancellation with %s is reported', (_, tampering, kind, words) => {
  expect(problemsOf({ ...cancelled, ...tampering })).toEqual([problem(kind, words)]);
});

test('money kept for a cancelled order is reported, though order and provider agree on it', () => {
  const order = settled(
    routed(),
    signal('ready'),
    payment('captured', { captured: 2500 }),
    cancel(),
  );
  expect(problemsOf({ ...refunded, order, payments: sold.payments })).toEqual([
    problem('payment_mismatch', 'Order 7: the guest paid £25.00 and owed £0.00.'),
  ]);
});

test('totals that the lines do not give are reported', () => {
  const order = { ...sold.order, totals: { ...sold.order.totals, tax: 1 } };
  expect(problemsOf({ ...sold, order })).toEqual([problem('order_totals', 'tax is £0.01')]);
});

test('a closed order has ten minutes to settle', () => {
  const order = after(routed(), cancel());
  const deadline = order.history.at(-1).at + 10 * MINUTE;

  expect(problemsOf({ ...open, order, now: deadline })).toEqual([]);
  expect(problemsOf({ ...open, order, now: deadline + 1 })).toEqual([
    problem('order_unsettled', 'not settled'),
  ]);
});
