import { quote } from '../../../domain/orders/checkout/quote.js';
import { choose } from '../../../domain/menu/choose.js';
import { passes } from '../../../domain/menu/filter.js';
import { offersOf } from '../../../domain/menu/offer.js';
import { dish, linesOf, option, portions, shop } from '../fixtures.js';

const group = (id, min, max, options) => ({ id, name: id, min, max, options });
const offerOf = (one, more = {}) => offersOf(shop({ dishes: [one], ...more }))[0];

test.each([
  ['declares milk and gluten', { allergens: ['milk', 'gluten'] }, {}],
  ['has an ingredient that gained them', { allergens: [] }, { allergens: ['milk', 'gluten'] }],
])('a dish that %s is never found as vegan or gluten-free', (_how, labels, bun) => {
  const diets = ['vegan', 'gluten_free', 'halal'];
  const offer = offerOf(dish('roll', 'Roll', 500, { bun: 1 }, { diets, ...labels }), {
    pantry: { bun },
  });
  expect(diets.filter((diet) => passes(offer, { diet: [diet] }))).toEqual(['halal']);
});

test('a vegan dish whose required choices all hold milk is not found as vegan', () => {
  const milk = { allergens: ['milk'] };
  const withSauces = (min, ...sauces) =>
    offerOf(
      dish(
        'bowl',
        'Bowl',
        500,
        {},
        {
          allergens: [],
          diets: ['vegan'],
          modifierGroups: [
            group(
              'sauce',
              min,
              2,
              sauces.map((labels, n) => option(`s${n}`, 'Sauce', 0, {}, labels)),
            ),
          ],
        },
      ),
    );
  const offers = [withSauces(1, milk, {}), withSauces(1, milk, milk), withSauces(2, milk, {})];
  expect(offers.map((offer) => passes(offer, { diet: ['vegan'] }))).toEqual([true, false, false]);
});

test('a dish whose cheapest required option costs 1.50 is offered from 6.50', () => {
  const modifierGroups = [
    group('base', 1, 1, [option('rice', 'Rice', 200), option('noodles', 'Noodles', 150)]),
    group('extras', 0, 1, [option('egg', 'Egg', 100)]),
  ];
  expect(offerOf(dish('bowl', 'Bowl', 500, {}, { modifierGroups }))).toMatchObject({
    price: 500,
    priceFrom: 650,
  });
});

describe('two chosen options that share a required group', () => {
  const asksSize = { modifierGroups: [{ shared: 'size' }] };
  const sides = [
    option('fries', 'Fries', 0, {}, asksSize),
    option('mash', 'Mash', 0, {}, asksSize),
  ];
  const sizes = [
    option('small', 'Small', 0, { potato: 100 }),
    option('large', 'Large', 100, { potato: 300 }),
  ];
  const at = shop({
    dishes: [dish('plate', 'Plate', 1000, {}, { modifierGroups: [group('sides', 0, 2, sides)] })],
    entries: { group: [group('size', 1, 1, sizes)] },
  });
  const plate = (...modifiers) =>
    choose(
      at,
      { item: 'plate', quantity: 1, modifiers: ['fries', 'mash', ...modifiers] },
      'lines.0',
    );

  test.each([
    [['fries/large', 'mash/small'], 1100, 400],
    [['large'], 1200, 600],
  ])('with %j cost %i and take %i of potato', (modifiers, unitPrice, potato) => {
    expect(plate(...modifiers).line).toMatchObject({ unitPrice, recipe: portions({ potato }) });
  });

  test('are each asked', () => {
    expect(plate('fries/large').refusal).toMatchObject({
      code: 'invalid_request',
      detail: expect.stringMatching(/^Choose at least 1 of "size"/i),
    });
  });
});

test.each([
  [{ burger: 3 }, { field: 'lines.0', left: 2 }],
  [{ burger: 1, double: 1 }, {}],
])('with two patties, the refusal of %j says how many can be had', (dishes, { field, left }) => {
  const { refusal } = quote(shop({ stock: { patty: 2 } }), {
    type: 'pickup',
    lines: linesOf(dishes),
  });
  expect(refusal).toMatchObject({ code: 'sold_out', ...(field && { field }) });
  expect(refusal.left).toBe(left);
});
