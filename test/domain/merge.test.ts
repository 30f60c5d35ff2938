import { merge } from '../../domain/merge.js';

const small = { id: 'small', price: 200 };
const large = { id: 'large', price: 300 };

test.each([
  ['each changed a field', { a: 1, b: 1 }, { a: 2, b: 1 }, { a: 1, b: 3 }, { a: 2, b: 3 }],
  ['both changed one field', { a: 1 }, { a: 2 }, { a: 3 }, { a: 2 }],
  ['I removed a field', { a: 1, b: 1 }, { b: 1 }, { a: 1, b: 3 }, { b: 3 }],
  [
    'each added a word',
    ['milk'],
    ['milk', 'eggs'],
    ['milk', 'peanuts'],
    ['milk', 'eggs', 'peanuts'],
  ],
  [
    'each repriced a size',
    [small, large],
    [{ ...small, price: 250 }, large],
    [small, { ...large, price: 350 }],
    [
      { ...small, price: 250 },
      { ...large, price: 350 },
    ],
  ],
  [
    'they removed the size that I repriced',
    [small, large],
    [small, { ...large, price: 350 }],
    [small],
    [small],
  ],
  ['both changed a list without ids', [{ to: 1 }], [{ to: 2 }], [{ to: 3 }], [{ to: 2 }]],
])('a merge where %s', (_what, base, mine, theirs, merged) => {
  expect(merge(base, mine, theirs)).toEqual(merged);
});
