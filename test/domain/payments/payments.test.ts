import fc from 'fast-check';
import { isNewer, stateOf } from '../../../domain/payments/payments.js';

const state = (status, captured = 0, refunded = 0) => ({ status, captured, refunded });

const LIVES = {
  declined: [state('pending'), state('declined')],
  voided: [state('pending'), state('held'), state('released')],
  refunded: [
    state('pending'),
    state('held'),
    state('captured', 900),
    state('captured', 900, 300),
    state('released', 900, 900),
  ],
};

describe.each(Object.entries(LIVES))('a payment that ends up %s', (_, life) => {
  test('ends there, however late or often its news arrives', () => {
    const twice = [...life, ...life];
    fc.assert(
      fc.property(fc.shuffledSubarray(twice, { minLength: twice.length }), (arrivals) => {
        const known = arrivals.reduce((old, news) => (isNewer(news, old) ? news : old), life[0]);
        expect(known).toEqual(life.at(-1));
      }),
      { seed: 1 },
    );
  });

  test('takes no repeat for news', () => {
    expect(life.filter((step) => isNewer(step, step))).toEqual([]);
  });
});

test.each([
  ['held', 0, 0, 'held'],
  ['declined', 0, 0, 'declined'],
  ['voided', 0, 0, 'released'],
  ['captured', 900, 0, 'captured'],
  ['captured', 900, 899, 'captured'],
  ['captured', 900, 900, 'released'],
])(
  "a provider's %s, with %i taken and %i given back, is %s",
  (theirs, captured, refunded, ours) => {
    const payment = {
      key: 'o1-p1',
      orderId: 'o1',
      amount: 900,
      ...state(theirs, captured, refunded),
    };
    expect(stateOf(payment)).toEqual(state(ours, captured, refunded));
  },
);
