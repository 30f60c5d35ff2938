import { entriesOfOrder } from '../../../../domain/books/journal/order-entries.js';
import { receiptOf } from '../../../../domain/orders/receipts/receipt.js';
import {
  after,
  dish,
  draft,
  edited,
  linesOf,
  option,
  routed,
  shop,
  signal,
} from '../../fixtures.js';

const parts = (quantities) => ({ components: linesOf(quantities) });
const withBeer = {
  id: 'drink',
  name: 'Drink',
  min: 0,
  max: 1,
  options: [option('beer', 'Beer', 600, {}, { item: 'beer' })],
};
const pub = (included = true) =>
  shop({
    tax: { percent: 10, included, rates: [{ class: 'alcohol', percent: 20 }] },
    dishes: [
      dish('burger', 'Burger', 1200, {}, { modifierGroups: [withBeer] }),
      dish('beer', 'Beer', 600, {}, { taxClass: 'alcohol' }),
      dish('meal', 'Meal', 1800, {}, parts({ burger: 1, beer: 1 })),
      dish('deal', 'Deal', 1500, {}, parts({ burger: 1, beer: 1 })),
      dish('bucket', 'Bucket', 2400, {}, parts({ beer: 5 })),
      dish('pair', 'Pair', 2200, {}, parts({ burger: 2 })),
    ],
  });

test.each([
  ['apart', linesOf({ burger: 1, beer: 1 }), 209],
  ['as a meal', linesOf({ meal: 1 }), 209],
  ['as a dish with an option', [{ item: 'burger', quantity: 1, modifiers: ['beer'] }], 209],
  ['as a cheaper meal, twice', linesOf({ deal: 2 }), 182 + 167],
  ['as nothing but beer', linesOf({ bucket: 1 }), 400],
])('a burger and a beer sold %s have their own rates', (_, lines, tax) => {
  expect(draft({ lines }, pub()).totals.tax).toBe(tax);
});

test('tax that is added on top is spread likewise, and a meal of one rate is an ordinary line', () => {
  expect(draft({ lines: linesOf({ deal: 1 }) }, pub(false)).totals).toMatchObject({
    tax: 200,
    total: 1700,
  });
  expect(draft({ lines: linesOf({ pair: 1 }) }, pub()).lines[0]).not.toHaveProperty('taxSplit');
});

test('the receipt and the journal have each rate', () => {
  const order = after(routed({ lines: linesOf({ meal: 1 }) }, pub()), signal('hand_over'));

  expect(receiptOf(order, pub().location, [])).toMatchObject({
    lines: [{ taxPercents: [10, 20] }],
    taxes: [
      { percent: 10, net: 1091, tax: 109 },
      { percent: 20, net: 500, tax: 100 },
    ],
  });
  expect(entriesOfOrder(order, 0).at(-1).postings).toEqual([
    { account: 'guests', amount: 1800 },
    { account: 'sales', amount: -1591 },
    { account: 'tax:10', amount: -109 },
    { account: 'tax:20', amount: -100 },
  ]);
});

test.each([
  [2, 218 + 100],
  [1, 273],
])('a meal that is added to an order of version %d has %d of tax in all', (rulesVersion, tax) => {
  const order = { ...routed({ lines: linesOf({ burger: 1 }) }, pub()), rulesVersion };
  expect(edited(order, { add: { meal: 1 } }, pub()).totals.tax).toBe(tax);
});
