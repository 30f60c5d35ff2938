import fc from 'fast-check';
import { allocate, scale, sum } from '../../domain/money.js';

test.each([
  [100, 1, 3, 33],
  [200, 1, 3, 67],
  [1, 1, 2, 1],
  [5, 1, 2, 3],
  [1005, 1, 10, 101],
  [0, 7, 9, 0],
  [199_800_000_000_001, 999_999, 999_999, 199_800_000_000_001],
])('%i × %i ÷ %i rounds half up to %i', (amount, numerator, denominator, rounded) => {
  expect(scale(amount, numerator, denominator)).toBe(rounded);
});

test.each([
  ['the largest remainder gets the odd cent', 10, [1, 2], [3, 7]],
  ['ties go to the earliest', 32, [105, 105, 105], [11, 11, 10]],
  ['a free line gets nothing', 1, [0, 5, 5], [0, 1, 0]],
  ['the first takes all when nothing has weight', 7, [0, 0], [7, 0]],
  ['nothing is shared as nothing', 0, [3, 4], [0, 0]],
])('%s', (_, amount, weights, parts) => {
  expect(allocate(amount, weights)).toEqual(parts);
});

test('parts always sum to the whole, each within a cent of its exact share', () => {
  const amounts = fc.integer({ min: 0, max: 1e14 });
  const weightings = fc.array(fc.integer({ min: 1, max: 1e12 }), { minLength: 1, maxLength: 50 });
  fc.assert(
    fc.property(amounts, weightings, (amount, weights) => {
      const parts = allocate(amount, weights);

      expect(sum(parts)).toBe(amount);
      for (const [index, part] of parts.entries()) {
        const floor = Number((BigInt(amount) * BigInt(weights[index])) / BigInt(sum(weights)));
        expect([floor, floor + 1]).toContain(part);
      }
    }),
    { seed: 1 },
  );
});
