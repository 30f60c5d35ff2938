import fc from 'fast-check';
import { choose } from '../../../domain/menu/choose.js';
import { offerOf } from '../../../domain/menu/offer.js';
import { dishesAffected } from '../../../domain/menu/stock-index.js';
import { costDish } from '../../../domain/stock/costing.js';
import { needsAlert } from '../../../domain/stock/low-stock.js';
import { convert, MEASURES } from '../../../domain/stock/units.js';
import { DAY } from '../../../domain/time.js';
import { dish, option, portions, shop } from '../fixtures.js';

const PANTRY = {
  patty: { cost: { price: 4800, quantity: 40 }, allergens: [] },
  onion: { cost: { price: 120, quantity: 1000 } },
  cheese: { cost: { price: 900, quantity: 1000 }, allergens: ['milk'] },
  egg: { cost: { price: 300, quantity: 12 }, allergens: ['eggs'] },
  oil: { cost: { price: 500, quantity: 1000 } },
  mayo: { batch: { yield: 500, recipe: portions({ egg: 2, oil: 400 }) } },
  truffle: {},
};
const options = [
  option('cheese', 'Cheese', 100, { cheese: 20 }),
  option('no-onion', 'No onion', 0, { onion: 25 }, { effect: 'remove' }),
  option('more', 'Extra patty', 300, { patty: 1 }),
  option('truffle', 'Truffle', 500, { truffle: 1 }),
];
const BURGER = dish(
  'burger',
  'Burger',
  1200,
  { patty: 1, onion: 25, mayo: 20 },
  {
    variants: [
      { id: 'single', name: 'Single', price: 1200, recipe: [] },
      {
        id: 'double',
        name: 'Double',
        price: 1500,
        recipe: portions({ patty: 2, onion: 25, mayo: 20 }),
      },
    ],
    modifierGroups: [{ id: 'extras', name: 'Extras', min: 0, max: 4, options }],
  },
);
const diner = (stock = {}, rest = {}) =>
  shop({
    dishes: [BURGER, dish('tea', 'Tea', 200)],
    pantry: PANTRY,
    stock: { onion: 100, mayo: 100, cheese: 100, ...stock },
    ...rest,
  });

test('any number of single deliveries adds up to the same as one large one', () => {
  const thousandths = fc.integer({ min: 1, max: 50_000 });
  fc.assert(
    fc.property(
      fc.constantFrom(...MEASURES),
      thousandths,
      fc.array(thousandths, { maxLength: 200 }),
      (measure, amount, deliveries) => {
        const pack = { amount: amount / 1000, measure };
        let [total, carry] = [0, '0'];
        for (const packs of deliveries) {
          const converted = convert(packs / 1000, pack, carry);
          [total, carry] = [total + converted.quantity, converted.carry];
        }
        expect(total).toBe(convert(deliveries.reduce((a, b) => a + b, 0) / 1000, pack).quantity);
      },
    ),
    { seed: 8 },
  );
  expect(convert(1000, { amount: 1, measure: 'lb' }).quantity).toBe(453_592);
});

test("a variant's recipe replaces the dish's, an extra adds, and leaving out gives back", () => {
  const { line } = choose(
    diner(),
    { item: 'burger', quantity: 1, variant: 'double', modifiers: ['cheese', 'no-onion'] },
    '',
  );
  expect(line).toMatchObject({
    recipe: portions({ patty: 2, mayo: 20, cheese: 20 }),
    allergens: ['eggs', 'milk'],
  });
});

test('a dish inherits allergens through prepared items, but only its own word declares it', () => {
  expect(offerOf(diner(), BURGER)).toMatchObject({ allergens: null, knownAllergens: ['eggs'] });
  const seeded = { ...BURGER, allergens: ['sesame'] };
  const declared = offerOf(diner({}, { dishes: [seeded] }), seeded);
  expect(declared.allergens).toEqual(['eggs', 'sesame']);
  expect(declared.modifierGroups[0].options[0].allergens).toEqual(['milk']);
});

test.each([
  [0, [false, false, false, false]],
  [1, [true, true, false, false]],
  [2, [true, true, true, true]],
])('with %d patties the dish, its variants and an extra patty are on or off', (patty, expected) => {
  const { available, variants, modifierGroups } = offerOf(diner({ patty }), BURGER);
  expect([
    available,
    ...variants.map((each) => each.available),
    modifierGroups[0].options[2].available,
  ]).toEqual(expected);
});

test('a cost is rounded once, and a margin leaves out included tax', () => {
  const { menu, pantry, location } = diner({}, { tax: { percent: 20, included: true } });
  // A patty is 120, the onion 3, and 20 of the mayonnaise that costs 250 for 500 are 10.
  expect(costDish(BURGER, menu, pantry, location)).toMatchObject({
    id: 'burger',
    cost: 133,
    margin: 867,
    marginPercent: 86.7,
    variants: [{ cost: 133 }, { cost: 253, margin: 997 }],
    options: [{ cost: 18 }, { cost: -3 }, { cost: 120 }, { cost: null, uncosted: ['truffle'] }],
  });
});

test('a change of stock concerns only the dishes that use it, and only once it runs low', () => {
  const affected = (id, before, available) =>
    dishesAffected(diner().menu, [{ id, before, available }]).map((each) => each.id);
  expect([
    affected('patty', 50, 49),
    affected('patty', 4, 1),
    affected('patty', 0, 99),
    affected('portions:tea', 50, 49),
  ]).toEqual([[], ['burger'], ['burger'], ['tea']]);
});

test.each([
  [6, 5, null, true],
  [7, 6, null, false],
  [2, 3, null, false],
  [5, 4, -DAY + 1, false],
  [5, 4, -DAY, true],
])(
  'falling from %d to %d with a level of 5, last alerted at %s: %s',
  (from, to, alertedAt, expected) => {
    const stock = (onHand) => ({ onHand, reserved: 0, lowAt: 5 });
    expect(needsAlert(stock(from), stock(to), alertedAt, 0)).toBe(expected);
  },
);
