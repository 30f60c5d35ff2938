import { matcherFor } from '../../../../domain/books/past-sales/match.js';
import { rankSellers } from '../../../../domain/books/reports.js';
import { dish, DISHES, menuOf } from '../../fixtures.js';

const menu = menuOf({
  dish: [...DISHES, dish('a-old', 'Burger', 1, {}, { hidden: true }), dish('tin', 'Cola (Tin)', 1)],
});

test.each([
  [' BURGER', null, ['burger', null]],
  ['Burger', 'Regular', ['burger', null]],
  ['Cola', 'large', ['cola', 'large']],
  ['Cola (Large)', null, ['cola', 'large']],
  ['Cola - Small', null, ['cola', 'small']],
  ['Large Cola', null, ['cola', 'large']],
  ['Cola', 'Tin', ['tin', null]],
  ['Cola Zero', null, undefined],
])('%s in %s is %j', (name, variant, expected) => {
  const match = matcherFor(menu)({ name, variant });
  expect(match && [match.dish.id, match.variant]).toEqual(expected);
});

test('own and imported sales of a dish count as one, and unknown names keep their own count', () => {
  const imported = [
    { name: 'Old pie', variant: null, quantity: 4 },
    { name: 'burger', variant: null, quantity: 3 },
    { name: 'OLD PIE', variant: null, quantity: 1 },
  ];
  expect(
    rankSellers([{ item: 'burger', name: 'Burger', quantity: 3 }], imported, menu),
  ).toMatchObject([
    { name: 'Burger', quantity: 6 },
    { name: 'Old pie', quantity: 5 },
  ]);
});
