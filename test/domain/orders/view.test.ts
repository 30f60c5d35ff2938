import { isPresentable } from '../../../domain/orders/status.js';
import { boardView, orderView } from '../../../domain/orders/view.js';
import { after, cancel, COOK, draft, payment, routed, signal, stock } from '../fixtures.js';

const stored = (order) => ({ ...order, version: 3 });
const sent = (order, audience) => JSON.parse(JSON.stringify(orderView(stored(order), audience)));

test('the board shows the room a number and its progress, and no more', () => {
  expect(boardView(stored(routed({ note: 'For Ada' })))).toEqual({
    id: 'o1',
    number: 7,
    type: 'pickup',
    status: 'ORDER_PLACED',
    version: 3,
    promisedAt: '2027-03-01T12:10:00.000Z',
  });
});

test("an order's lines are the basket's, each with an id, a name and a total", () => {
  const lines = [
    { item: 'burger', quantity: 2, modifiers: ['onion'], note: '<script>' },
    { item: 'cola', quantity: 1, variant: 'large' },
  ];
  expect(sent(routed({ lines }), 'guest').lines).toMatchObject([
    { ...lines[0], id: 'l1', name: 'Burger', total: 2100 },
    { ...lines[1], id: 'l2', name: 'Cola', total: 300 },
  ]);
});

test.each([
  [payment('held'), { held: 2500, captured: 0, refunded: 0 }],
  [payment('declined'), { held: 0, captured: 0, refunded: 0 }],
  [payment('captured', { captured: 2500 }), { held: 0, captured: 2500, refunded: 0 }],
  [
    payment('released', { captured: 2500, refunded: 2500 }),
    { held: 0, captured: 2500, refunded: 2500 },
  ],
])('a card that is $state.status shows in the payment', (news, summary) => {
  expect(sent(after(draft(), news), 'guest').payment).toEqual(summary);
});

test('only staff learn which colleague did what', () => {
  const order = after(routed(), signal('accept'));

  expect(sent(order, 'staff').history.at(-1)).toEqual({
    from: 'ORDER_PLACED',
    to: 'ORDER_CONFIRMED',
    by: 'kitchen',
    byId: COOK.id,
    reason: 'The kitchen accepted',
    at: '2027-03-01T12:02:00.000Z',
  });
  expect(JSON.stringify(sent(order, 'guest'))).not.toContain(COOK.id);
});

test.each(['guest', 'staff'])('%s see no recipes, keys or raw instants', (audience) => {
  const text = JSON.stringify(sent(after(routed(), signal('ready')), audience));
  expect(text).not.toMatch(/recipe|contactId|tap-|\d{13}/);
});

test.each([
  ['a checkout under way', draft(), false],
  ['an order that the kitchen has', routed(), true],
  ['a cancellation whose stock is not back yet', after(routed(), cancel()), false],
  ['a cancellation whose stock is back', after(routed(), cancel(), stock('settled')), true],
])('whether the outside may see %s', (_, order, isShown) => {
  expect(isPresentable(order)).toBe(isShown);
});
