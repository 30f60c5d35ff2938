import {
  approve,
  cancel,
  closeShort,
  editDraft,
  expire,
  markSent,
  recordMail,
  roomUnder,
} from '../../../domain/purchasing/decide.js';
import { supplierMessage } from '../../../domain/purchasing/message.js';
import { progressOf } from '../../../domain/purchasing/progress.js';
import { PURCHASE_STATUSES, totalOf } from '../../../domain/purchasing/purchase-order.js';
import { receive } from '../../../domain/purchasing/receive.js';
import { DAY } from '../../../domain/time.js';
import { as, LOCATION, NOW, pantry, purchase } from './fixtures.js';

const outcome = (decision) => decision.refusal?.code ?? decision.status;
const arrive = (order, lines?, id = `r${order.receipts.length}`, stock = pantry()) =>
  receive(order, { id, fingerprint: JSON.stringify([lines]), by: {}, at: NOW, lines }, stock);
const SENT = purchase({ patty: 4, mince: 1 }, { status: 'sent', sentAt: NOW });
const LATE = 'too_late';

test('each step from each status', () => {
  const manager = as('manager');
  const steps = (order) => [
    editDraft(order, order, manager),
    approve(order, { room: 0 }, manager),
    markSent(order, manager),
    arrive(order),
    cancel(order, null, manager),
    closeShort(order, null, manager),
  ];
  const receipts = arrive(SENT, [{ ingredient: 'patty', packs: 1 }]).receipts;
  const table = PURCHASE_STATUSES.map((status) => [
    status,
    steps({ ...SENT, status, ...(status === 'partly_received' && { receipts }) }).map(outcome),
  ]);

  expect(Object.fromEntries(table)).toEqual({
    draft: ['draft', 'approved', 'conflict', 'conflict', 'cancelled', 'conflict'],
    approved: [LATE, 'approved', 'sent', 'received', 'cancelled', 'conflict'],
    sent: [LATE, 'sent', 'sent', 'received', 'cancelled', 'conflict'],
    partly_received: [LATE, 'partly_received', 'partly_received', 'received', LATE, 'closed_short'],
    received: [LATE, 'received', 'received', LATE, LATE, LATE],
    closed_short: [LATE, 'closed_short', 'closed_short', LATE, LATE, 'closed_short'],
    cancelled: [LATE, LATE, LATE, LATE, 'cancelled', LATE],
  });
});

test.each([
  ['stock', { room: 4800 }, 'approved'],
  ['stock', { room: 4799 }, 'forbidden'],
  ['system', { room: 4799 }, 'forbidden'],
  ['admin', { room: 0 }, 'approved'],
  ['manager', { room: 0, expectedTotal: 3600 }, 'price_changed'],
])('48.00 approved by %s with %j is %s', (role, terms, expected) => {
  expect(outcome(approve(purchase({ patty: 4 }), terms, as(role)))).toBe(expected);
});

test("a limit is used up by the day's orders that no manager approved", () => {
  const [byStock, byManager] = ['stock', 'manager'].map((role) =>
    approve(purchase({ patty: 4 }), { room: 5000 }, as(role)),
  );
  expect(roomUnder(5000, [byStock, byManager, cancel(byStock, null, as('stock'))])).toBe(200);
});

test('the lead time runs from approval, or from when staff send the order', () => {
  const approved = approve(purchase({ patty: 1 }), { room: 0 }, as('manager', NOW + DAY));
  const sent = markSent(approved, as('stock', NOW + 3 * DAY));
  expect([approved.expectedOn, sent.expectedOn]).toEqual(['2027-03-04', '2027-03-06']);
});

test('what a person cuts or cancels is declined, and what merely lapses is not', () => {
  const draft = purchase({ patty: 4, mince: 1 }, { automatic: true });
  const edited = editDraft(draft, purchase({ patty: 3, mince: 2 }), as('stock'));

  expect(edited).toMatchObject({ automatic: false, declined: { ingredients: ['patty'] } });
  expect(cancel(draft, null, as('stock')).declined.ingredients).toEqual(['patty', 'mince']);
  expect(expire(draft, 'approval', NOW)).toMatchObject({ status: 'cancelled', declined: null });
});

test('parts of packs add up exactly, at the prices paid', () => {
  let order = arrive(SENT, [{ ingredient: 'patty', packs: 4, packPrice: 1250 }]);
  for (const packs of [0.1, 0.2]) order = arrive(order, [{ ingredient: 'mince', packs }]);
  expect(order.status).toBe('partly_received');

  order = arrive(order);
  expect(order.status).toBe('received');
  expect(order.receipts.map(totalOf)).toEqual([5000, 1000, 2000, 6999]);
  expect(arrive(order, undefined, 'r3')).toBe(order);
  expect(outcome(arrive(order, undefined, 'r0'))).toBe('idempotency_key_reused');
});

test.each([
  [{ ingredient: 'bun', packs: 1 }, {}, /"bun" is not on this order/],
  [{ ingredient: 'patty', packs: 4.001 }, {}, /4 packs are still due/],
  [{ ingredient: 'patty', packs: 0.09 }, {}, /too little Patty/],
  [{ ingredient: 'patty', packs: 1 }, { unit: 'g' }, /Patty is stocked in g/],
])('receiving %j of %j is refused', (line, patty, detail) => {
  expect(arrive(SENT, [line], 'r', pantry(patty)).refusal.detail).toMatch(detail);
});

test.each([
  [[], false],
  [['pending', 'failed'], false],
  [['pending'], true],
  [['pending', 'unconfirmed'], true],
  [['sent', 'failed'], true],
])('after the mail was %j, a cancelled order needs withdrawing: %s', (statuses, expected) => {
  const mailed = statuses.reduce(
    (order, status) => recordMail(order, { kind: 'order', status, error: null, at: NOW }),
    purchase({ patty: 1 }, { status: 'approved' }),
  );
  expect(progressOf(cancel(mailed, null, as('stock'))).needsWithdrawal).toBe(expected);
});

test('a reminder lists only what is still due', () => {
  const order = arrive(SENT, [
    { ingredient: 'patty', packs: 1 },
    { ingredient: 'mince', packs: 1 },
  ]);
  const { subject, text } = supplierMessage('reminder', order, LOCATION);

  expect(subject).toBe('Reminder: Purchase order PO-7 from Soho Grill');
  expect(text).toMatch(/3 March 2027.*\n\n3 × Patty, box of 10 \(P-10\)\n\nPlease/);
});
