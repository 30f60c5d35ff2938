import { offersOf } from '../../../../domain/menu/offer.js';
import { suggest } from '../../../../domain/menu/suggestions/suggest.js';
import { dish, shop } from '../../fixtures.js';

const safe = { allergens: [], diets: ['vegan'] };
const offers = offersOf(
  shop({
    dishes: [
      dish('curry', 'Curry', 900, {}, safe),
      dish('eighty-sixed', 'Okra', 300, {}, safe),
      dish('sold-out', 'Chips', 300, { potato: 1 }, safe),
      dish('hidden', 'Staff meal', 0, {}, { ...safe, hidden: true }),
      dish('lassi', 'Lassi', 300, {}, { allergens: ['milk'] }),
      dish('undeclared', 'Special', 300, {}, { allergens: null }),
      ...['rice', 'dal', 'salad', 'tea'].map((id) => dish(id, id, 300, {}, safe)),
    ],
    stock: { potato: 0 },
    off: [['item', 'eighty-sixed']],
  }),
);
const orders = [
  'curry deleted eighty-sixed sold-out hidden lassi undeclared rice dal salad tea'.split(' '),
];

test.each([
  [{}, ['lassi', 'undeclared', 'rice']],
  [{ without: ['milk'] }, ['rice', 'dal', 'salad']],
  [{ diet: ['vegan'] }, ['rice', 'dal', 'salad']],
])('with %j, the three best that the guest can have are %j', (filter, expected) => {
  const wish = { items: ['curry'], ...filter };

  expect(suggest(offers, { everyone: orders, own: orders }, wish)).toEqual({
    goesWith: expected,
    usual: expected,
  });
});
