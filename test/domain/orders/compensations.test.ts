import { compensationsFor, holdOf } from '../../../domain/orders/compensations.js';
import {
  after,
  cancel,
  CARD,
  CASH,
  draft,
  payment,
  portions,
  routed,
  shop,
  signal,
} from '../fixtures.js';

const undos = (order, kind) => compensationsFor(order).filter(({ undo }) => undo === kind);
const cardsToUndo = (order) => undos(order, 'payment').map(({ tender }) => tender.id);

test('an order that is open or sold has nothing to undo', () => {
  expect(compensationsFor(routed())).toEqual([]);
  expect(compensationsFor(after(routed(), signal('hand_over')))).toEqual([]);
});

test('a checkout that heard no answers undoes all that may have happened', () => {
  expect(compensationsFor(after(draft(), cancel()))).toMatchObject([
    { undo: 'stock', cooked: [] },
    { undo: 'tickets' },
    { undo: 'payment', tender: { id: 'p1', amount: 2500 } },
  ]);
});

test.each([
  ['accepted', [signal('accept')], {}],
  ['started at the fryer', [signal('start', { ticketId: 't2' })], { potato: 200 }],
  ['started everywhere', [signal('start')], { patty: 2, bun: 2, potato: 200 }],
  ['bumped and recalled', [signal('ready'), signal('recall')], { patty: 2, bun: 2, potato: 200 }],
])('a cancellation knows what was cooked of an order that was %s', (_, signals, cooked) => {
  const order = after(routed(), ...signals, cancel());
  expect(undos(order, 'stock')).toEqual([{ undo: 'stock', cooked: portions(cooked) }]);
});

test('when the second of two cards declines, the first is undone', () => {
  const shared = draft({ payments: [{ ...CARD, amount: 1000 }, CARD] });
  const order = after(shared, payment('held'), payment('declined', { tenderId: 'p2' }), cancel());
  expect(cardsToUndo(order)).toEqual(['p1']);
});

test('a captured card is undone until its money is back', () => {
  const order = after(routed(), signal('ready'), payment('captured', { captured: 2500 }), cancel());
  const refund = payment('released', { captured: 2500, refunded: 2500 });

  expect(cardsToUndo(order)).toEqual(['p1']);
  expect(cardsToUndo(after(order, refund))).toEqual([]);
});

test('cash that was never taken needs no undoing', () => {
  expect(cardsToUndo(after(routed({ payments: [CASH] }), cancel()))).toEqual([]);
});

test('each tender is held under its own key, in minor units as they are', () => {
  const order = draft({ payments: [{ ...CARD, amount: 1000 }, CASH] }, shop({ currency: 'JPY' }));
  expect(order.tenders.map((tender) => holdOf(order, tender))).toMatchObject([
    { key: 'o1-p1', provider: 'sandbox', currency: 'JPY', amount: 1000 },
    { key: 'o1-p2', provider: 'cash', currency: 'JPY', amount: 1500 },
  ]);
});
