import fc from 'fast-check';
import { sum } from '../../../domain/money.js';
import { supersedes } from '../../../domain/orders/changes.js';
import { planRefund } from '../../../domain/payments/plan-refund.js';
import { afterRefund, withParts } from '../../../domain/payments/refunds.js';
import {
  after,
  CARD,
  dish,
  MANAGER,
  payment,
  promotion,
  routed,
  shop,
  signal,
} from '../fixtures.js';

function sold(purchase?, at?) {
  const order = routed(purchase, at);
  const captures = order.tenders.map(({ id, amount }) =>
    payment('captured', { tenderId: id, captured: amount }),
  );
  return after(order, signal('hand_over'), ...captures);
}

/** Makes each refund in turn, and has it succeed. */
function refunding(order, requests) {
  const refunds = [];
  for (const request of requests) {
    const plan = planRefund(order, refunds, request);
    if (plan.refusal) return { order, refunds, refusal: plan.refusal };
    const begun = { ...plan, by: MANAGER };
    refunds.push(
      withParts(
        begun,
        plan.parts.map((part) => ({ ...part, status: 'succeeded' })),
        0,
      ),
    );
    order = afterRefund(order, begun, refunds.at(-1), 0);
  }
  return { order, refunds };
}

const one = { lines: [{ id: 'l1', quantity: 1 }] };

test.each([
  ['one full refund', [{}]],
  ['ten of one each', Array(10).fill(one)],
])('10 × 23.90 with tax included and 25%% off: %s gives back exactly 179.25', (_how, requests) => {
  const at = shop({
    dishes: [dish('set', 'Set', 2390)],
    tax: { percent: 20, included: true },
    promotion: promotion({ discount: { percentOff: 25 } }),
  });
  const { order, refunds } = refunding(
    sold({ lines: [{ item: 'set', quantity: 10 }], promoCode: 'SAVE' }, at),
    requests,
  );

  expect(sum(refunds.map(({ amount }) => amount))).toBe(17925);
  expect(order).toMatchObject({
    status: 'REFUNDED',
    tenders: [{ captured: 17925, refunded: 17925 }],
  });
});

test('a line gives back its tax but no tip, and the order stays completed', () => {
  const { order, refunds } = refunding(
    sold({ tip: 300 }, shop({ tax: { percent: 10, included: false } })),
    [one],
  );
  expect([refunds[0].amount, order.status]).toEqual([1100, 'COMPLETED']);
});

test.each([
  ['more units than were sold', [one, one, one], 'Only 0 of Burger'],
  [
    'one line named twice',
    [{ lines: [{ id: 'l1', quantity: 2 }, ...one.lines] }],
    'Only 0 of Burger',
  ],
  ['a line whose money has gone back as an amount', [{ amount: 2000 }, one], 'Only £5.00 is left'],
  ['the rest of nothing', [{}, {}], 'Only £0.00 is left'],
])('a refund of %s is refused', (_what, requests, words) => {
  expect(refunding(sold(), requests).refusal).toMatchObject({
    code: 'refund_exceeds_payment',
    detail: expect.stringContaining(words),
  });
});

test("an open order is not refunded, and a refunded one is not its workflow's to overwrite", () => {
  const late = after(sold(), signal('ready'));

  expect(planRefund(routed(), [], {}).refusal.code).toBe('refund_exceeds_payment');
  expect(
    [sold(), refunding(sold(), [one]).order].map((stored) => supersedes(late, stored)),
  ).toEqual([true, false]);
});

test('however a split order is refunded, no tender gets back more than it paid', () => {
  const order = sold({ payments: [{ ...CARD, amount: 7 }, { ...CARD, amount: 1201 }, CARD] });
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 100 }), { maxLength: 24 }), (amounts) => {
      const { order: refunded } = refunding(order, [...amounts.map((amount) => ({ amount })), {}]);
      expect(refunded.tenders.map((tender) => tender.refunded)).toEqual([7, 1201, 1292]);
    }),
    { seed: 7 },
  );
});

test('a refund that fails after it succeeded is owed again, and late news cannot revive it', () => {
  const {
    order,
    refunds: [refund],
  } = refunding(sold(), [{}]);
  const failed = withParts(refund, [{ ...refund.parts[0], status: 'failed' }], 1);
  const corrected = afterRefund(order, refund, failed, 1);

  expect(corrected).toMatchObject({ status: 'COMPLETED', tenders: [{ refunded: 0 }] });
  expect(planRefund(corrected, [failed], {}).amount).toBe(2500);
  expect(withParts(failed, refund.parts, 2).status).toBe('failed');
});

test('a line whose refund reached one of two tenders is asked for again: only the other part is tried', () => {
  const order = sold({ payments: [{ ...CARD, amount: 1250 }, CARD] });
  const ended = (plan, ...statuses) =>
    withParts(
      { ...plan, by: MANAGER },
      plan.parts.map((part, index) => ({ ...part, status: statuses[index] })),
      0,
    );
  const half = ended(planRefund(order, [], one), 'failed', 'succeeded');

  const again = planRefund(order, [half], one);

  expect(again).toMatchObject({ amount: 500, parts: [{ tenderId: 'p1', amount: 500 }] });
  expect(planRefund(order, [half, ended(again, 'failed')], one).amount).toBe(500);
  const earlier = [half, ended(again, 'succeeded')];
  const otherBurger = planRefund(order, earlier, one);
  expect(otherBurger.amount).toBe(1000);
  expect(
    planRefund(order, [...earlier, ended(otherBurger, 'succeeded', 'succeeded')], one).refusal
      .detail,
  ).toContain('Only 0 of Burger');
});
