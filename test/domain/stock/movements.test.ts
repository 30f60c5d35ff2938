import fc from 'fast-check';
import { addBalances, availableOf } from '../../../domain/stock/ingredient.js';
import { consume, release, reserve } from '../../../domain/stock/movements.js';
import { decideMovement } from '../../../domain/stock/staff-movements.js';
import { portions } from '../fixtures.js';

const TEN = { onHand: 10, reserved: 0, wasted: 0 };
const patties = (patty) => portions({ patty });
const balanceAfter = (balance, ...movements) =>
  movements
    .flat()
    .map((movement) => movement.change)
    .reduce(addBalances, balance);

test.each([
  ['still open', [], { onHand: 10, reserved: 2, wasted: 0 }],
  ['sold', consume(patties(2)), { onHand: 8, reserved: 0, wasted: 0 }],
  ['cancelled before cooking', release(patties(2), []), TEN],
  [
    'cancelled with one started',
    release(patties(2), patties(1)),
    { onHand: 9, reserved: 0, wasted: 1 },
  ],
  [
    'cancelled with both started',
    release(patties(2), patties(2)),
    { onHand: 8, reserved: 0, wasted: 2 },
  ],
])('two of ten patties are ordered, and the order is %s', (_, ending, balance) => {
  expect(balanceAfter(TEN, reserve(patties(2)), ending)).toEqual(balance);
});

test('the ledger says which ingredient was wasted and which went back, with no empty lines', () => {
  expect(release(portions({ patty: 2, potato: 200 }), patties(2))).toMatchObject([
    { kind: 'waste', ingredient: 'patty' },
    { kind: 'release', ingredient: 'potato' },
  ]);
});

test('a release frees the whole reservation, and wastes no more than it held', () => {
  fc.assert(
    fc.property(fc.nat(10), fc.nat(20), (held, cooked) => {
      const wasted = Math.min(held, cooked);
      const balance = balanceAfter(
        TEN,
        reserve(patties(held)),
        release(patties(held), patties(cooked)),
      );
      expect(balance).toEqual({ onHand: 10 - wasted, reserved: 0, wasted });
    }),
    { seed: 1 },
  );
});

describe('with ten on hand and four of them reserved', () => {
  const stock = { id: 'patty', name: 'Patty', unit: 'each', ...TEN, reserved: 4 };

  test.each([
    ['delivery', 5, { onHand: 15, wasted: 0, available: 11 }],
    ['waste', 3, { onHand: 7, wasted: 3, available: 3 }],
    ['waste', 10, { onHand: 0, wasted: 10, available: -4 }],
    ['count', 12, { onHand: 12, wasted: 0, available: 8 }],
    ['count', 1, { onHand: 1, wasted: 0, available: -3 }],
  ])('a %s of %i leaves the reservations as they are', (kind, quantity, expected) => {
    const balance = balanceAfter(stock, decideMovement(stock, { kind, quantity }));
    expect({ ...balance, available: availableOf(balance) }).toEqual({ ...expected, reserved: 4 });
  });

  test('eleven cannot be thrown away', () => {
    expect(decideMovement(stock, { kind: 'waste', quantity: 11 }).refusal).toMatchObject({
      code: 'conflict',
      detail: expect.stringContaining('Only 10 of Patty'),
      field: 'quantity',
    });
  });
});
