import { eventsBetween, supersedes } from '../../../domain/orders/changes.js';
import { after, cancel, draft, payment, routed, signal } from '../fixtures.js';

const told = (before, order) =>
  eventsBetween(before, { ...order, version: 2 }).map(({ type, payload }) => ({
    event: type,
    ...payload,
  }));

test.each([
  ['a later state wins', ['PREPARING', 9], ['ORDER_PLACED', 5], true],
  [
    'a recall wins, though its status is earlier',
    ['PREPARING', 14],
    ['READY_FOR_PICKUP', 11],
    true,
  ],
  ['a late save loses', ['ORDER_PLACED', 5], ['PREPARING', 9], false],
  ['a repeated save loses', ['PREPARING', 9], ['PREPARING', 9], false],
  ["an ending beats a dead worker's further steps", ['REJECTED', 2], ['ORDER_PLACED', 5], true],
  ['a closed order is never opened again', ['ORDER_PLACED', 5], ['REJECTED', 2], false],
  ['a settled ending wins over an unsettled one', ['CANCELLED', 10], ['CANCELLED', 8], true],
])('%s', (_, next, stored, wins) => {
  const copy = ([status, sequence]) => ({ status, sequence, cash: [] });
  expect(supersedes(copy(next), copy(stored))).toBe(wins);
});

test('the first write tells of a new order, and nothing of its guest', () => {
  expect(told(null, draft({ note: 'For Ada' }))).toEqual([
    {
      event: 'order.created',
      orderId: 'o1',
      locationId: 'soho',
      number: 7,
      version: 2,
      type: 'pickup',
      total: 2500,
      currency: 'GBP',
    },
  ]);
});

test('one write tells of each step that it spans, and only of the tickets that moved', () => {
  const before = routed();
  expect(told(before, after(before, signal('start', { ticketId: 't2' })))).toMatchObject([
    { event: 'order.status.changed', from: 'ORDER_PLACED', to: 'ORDER_CONFIRMED', by: 'kitchen' },
    { event: 'order.status.changed', from: 'ORDER_CONFIRMED', to: 'PREPARING', by: 'kitchen' },
    {
      event: 'ticket.status.changed',
      ticketId: 't2',
      station: 'fry',
      from: 'held',
      to: 'cooking',
    },
  ]);
});

test('money is told by how much it moved', () => {
  const ready = after(routed(), signal('ready'));
  const partly = after(ready, payment('captured', { captured: 2500, refunded: 500 }));
  const wholly = after(partly, payment('released', { captured: 2500, refunded: 2500 }));

  expect(told(ready, partly)).toMatchObject([
    { event: 'payment.captured', amount: 2500, currency: 'GBP' },
    { event: 'payment.refunded', amount: 500 },
  ]);
  expect(told(partly, wholly)).toMatchObject([{ event: 'payment.refunded', amount: 2000 }]);
});

test('a change with no event of its own is still announced, so that screens follow it', () => {
  const cancelled = after(routed(), cancel());
  expect(told(cancelled, after(cancelled, payment('released')))).toMatchObject([
    { event: 'order.updated' },
  ]);
});

test("an ending is told even where it replaces a dead worker's longer history", () => {
  expect(told(routed(), after(draft(), cancel()))).toMatchObject([
    { event: 'order.status.changed', from: 'PAYMENT_PENDING', to: 'REJECTED' },
  ]);
});
