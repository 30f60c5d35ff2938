import { refuseRequest } from '../../../domain/orders/requests.js';
import { CARD, CASH, editOf, MANAGER, NOON, routed } from '../fixtures.js';

const DECLINED = { code: 'payment_declined', detail: 'Declined.' };
const answers = (count, kind, refusal = null) =>
  Array.from({ length: count }, (_, n) => ({ key: `${kind}${n}`, fingerprint: '', kind, refusal }));
const paying = (payment) => ({ key: 'new', fingerprint: '', by: MANAGER, payment });

const REQUESTS = {
  edit: editOf({ add: { fries: 1 }, payments: [] }),
  card: paying(CARD),
  part: paying({ ...CASH, amount: 1 }),
  rest: paying(CASH),
};

test.each([
  [
    '49 changes and 99 that failed',
    2,
    [...answers(49, 'edit'), ...answers(99, 'edit', DECLINED)],
    [],
  ],
  ['50 changes', 2, answers(50, 'edit'), ['edit']],
  ['100 failed changes', 2, answers(100, 'edit', DECLINED), ['edit']],
  ['50 payments', 2, answers(50, 'payment'), ['card', 'part']],
  ['100 declined cards', 2, answers(100, 'payment', DECLINED), ['card', 'part']],
  ['49 failed changes', 1, answers(49, 'edit', DECLINED), []],
  ['50 failed changes', 1, answers(50, 'edit', DECLINED), ['edit', 'card', 'part', 'rest']],
])('after %s, an unpaid order of version %i', (_after, rulesVersion, edits, overLimit) => {
  const order = { ...routed({ payments: [CASH] }), rulesVersion, edits };

  const codes = Object.entries(REQUESTS).flatMap(([name, request]) => {
    const refused = refuseRequest(order, request, NOON);
    return refused ? [[name, refused.refusal.code]] : [];
  });

  expect(codes).toEqual(overLimit.map((name) => [name, 'too_large']));
});
