import { goesWith, mostOrdered } from '../../../../domain/menu/suggestions/rank.js';

const times = (count, order) => Array(count).fill(order);

test('what is ordered with the basket beats what is merely popular', () => {
  const orders = [...times(50, ['cola']), ...times(2, ['curry', 'rice']), ['curry', 'naan']];

  expect(goesWith(orders, new Set(['curry']))).toEqual(['rice', 'naan']);
});

test('one order just like the basket outvotes many that share a dish with it', () => {
  const orders = [...times(20, ['rice', 'cola']), ['rice', 'dal', 'okra', 'lassi']];

  expect(goesWith(orders, new Set(['rice', 'dal', 'okra']))).toEqual(['lassi', 'cola']);
});

test('an empty basket gets the best sellers, and nothing is invented', () => {
  const orders = [['soup', 'bread'], ['bread']];

  expect(goesWith(orders, new Set())).toEqual(['bread', 'soup']);
  expect(goesWith(orders, new Set(['cake']))).toEqual([]);
  expect(goesWith([], new Set(['soup']))).toEqual([]);
});

test('a tie goes to the dish that comes first', () => {
  expect(mostOrdered([['tea'], ['cake', 'bun'], ['bun']])).toEqual(['bun', 'tea', 'cake']);
});
