import fc from 'fast-check';
import { newCart, reviewCart } from '../../../../domain/orders/checkout/cart.js';
import { quote } from '../../../../domain/orders/checkout/quote.js';
import { sum } from '../../../../domain/money.js';
import { dish, DISHES, NOON, promotion, shop } from '../../fixtures.js';

const HERE = { lat: 51.5136, lng: -0.1365 };
const north = (meters) => ({ text: 'A street', lat: HERE.lat + meters / 111_195, lng: HERE.lng });
const zone = (radiusMeters, fee) => ({
  id: `z${fee}`,
  center: HERE,
  radiusMeters,
  fee,
  minimum: 0,
  travelMinutes: 20,
});
const linesOf = (quantities) =>
  Object.entries(quantities).map(([item, quantity]) => ({ item, quantity }));

/** Gives the totals or the refusal, and checks that the parts sum to the whole. */
function totals(settings, basket) {
  const quoted = quote(shop(settings), {
    type: 'pickup',
    lines: linesOf({ burger: 2, fries: 1 }),
    ...basket,
  });
  if (quoted.refusal) return quoted.refusal;
  const { subtotal, discount, fees, tax, tip, total } = quoted.totals;
  const parts = [...quoted.lines, ...quoted.fees];
  expect(total).toBe(subtotal - discount + fees + tip + (quoted.terms.taxIncluded ? 0 : tax));
  expect(
    ['discount', 'tax', 'total'].map((field) => sum(parts.map((part) => part[field]))),
  ).toEqual([discount, tax, total - tip]);
  expect(parts.filter((part) => !Number.isSafeInteger(part.total) || part.total < 0)).toEqual([]);
  return quoted.totals;
}

test('10.25 and a delivery fee of 2.00, with 9% included, are 12.25 with 1.01 of tax', () => {
  const settings = {
    dishes: [dish('curry', 'Curry', 1025)],
    tax: { percent: 9, included: true },
    deliveryZones: [zone(3000, 200)],
  };
  expect(
    totals(settings, { type: 'delivery', address: north(100), lines: linesOf({ curry: 1 }) }),
  ).toMatchObject({ fees: 200, tax: 101, total: 1225 });
});

test.each([
  [990, { fees: 100 }],
  [1010, { fees: 400 }],
  [5010, { code: 'outside_delivery_zone' }],
])('a delivery %i metres away gets %j', (meters, answer) => {
  expect(
    totals(
      { deliveryZones: [zone(5000, 400), zone(1000, 100)] },
      { type: 'delivery', address: north(meters) },
    ),
  ).toMatchObject(answer);
});

test.each([
  ['pickup', 70 + 190 + 0],
  ['dine_in', 190 + 190 + 50],
])('each dish of a %s order is taxed at its most particular rate', (type, tax) => {
  const dishes = [
    dish('food', 'Food', 1000),
    dish('beer', 'Beer', 1000, {}, { taxClass: 'alcohol' }),
    dish('milk', 'Milk', 1000, {}, { taxClass: 'basic' }),
  ];
  const rates = [
    { type: 'pickup', percent: 7 },
    { class: 'alcohol', percent: 19 },
    { class: 'basic', type: 'pickup', percent: 0 },
    { class: 'basic', percent: 5 },
  ];
  expect(
    totals(
      { dishes, tax: { percent: 19, included: false, rates } },
      { type, lines: linesOf({ food: 1, beer: 1, milk: 1 }) },
    ).tax,
  ).toBe(tax);
});

test('a service fee follows the discount and is taxed, and a tip is neither', () => {
  const settings = {
    tax: { percent: 10, included: false },
    serviceFee: { percent: 12.5, amount: 0, types: ['dine_in'] },
    promotion: promotion({ discount: { amountOff: 500 } }),
  };

  expect(totals(settings, { type: 'dine_in', promoCode: 'SAVE', tip: 300 })).toEqual({
    subtotal: 2500,
    discount: 500,
    fees: 250,
    tax: 225,
    tip: 300,
    total: 2775,
  });
  expect(totals(settings, { type: 'pickup' }).fees).toBe(0);
});

test.each([
  [{ items: ['fries'] }, { discount: 50 }],
  [{ items: ['fries'], discount: { amountOff: 9000 } }, { discount: 500 }],
  [{ minSpend: 2500, startsAt: NOON, endsAt: NOON + 1 }, { discount: 250 }],
  [{ minSpend: 2501 }, { detail: 'The code SAVE needs an order of £25.01 or more.' }],
  [{ categories: ['Drinks'] }, { detail: 'The code SAVE is for other dishes.' }],
  [{ startsAt: NOON + 1 }, { detail: 'The code SAVE is not valid yet.' }],
  [{ endsAt: NOON }, { code: 'promo_unavailable', detail: 'The code SAVE has expired.' }],
  [{ maxUses: 3, uses: 3 }, { detail: 'The code SAVE has been used up.' }],
])('a code with %j gives %j', (terms, answer) => {
  expect(totals({ promotion: promotion(terms) }, { promoCode: 'save' })).toMatchObject(answer);
});

test('whatever the menu, rules, fees, taxes and code, the parts sum to the whole', () => {
  const percent = fc.integer({ min: 0, max: 100_000 }).map((thousandths) => thousandths / 1000);
  const money = fc.integer({ min: 0, max: 1_000_000 });
  const line = fc.record({
    price: money,
    quantity: fc.integer({ min: 1, max: 999 }),
    taxClass: fc.constantFrom(null, 'a', 'b'),
    isEligible: fc.boolean(),
  });
  const discount = fc.oneof(fc.record({ percentOff: percent }), fc.record({ amountOff: money }));
  const world = fc.record({
    lines: fc.array(line, { minLength: 1, maxLength: 30 }),
    percents: fc.array(percent, { minLength: 5, maxLength: 5 }),
    included: fc.boolean(),
    discount,
    fee: money,
    tip: money,
  });

  fc.assert(
    fc.property(
      world,
      ({ lines, percents: [usual, a, b, service, happy], included, discount, fee, tip }) => {
        const dishes = lines.map(({ price, taxClass }, index) =>
          dish(`d${index}`, 'Dish', price, {}, { taxClass }),
        );
        const settings = {
          dishes,
          entries: {
            priceRule: [
              {
                id: 'r',
                name: 'r',
                hours: null,
                change: { percent: -happy },
                items: ['d0'],
                categories: [],
              },
            ],
          },
          tax: {
            percent: usual,
            included,
            rates: [
              { class: 'a', percent: a },
              { class: 'b', percent: b },
            ],
          },
          serviceFee: { percent: service, amount: 0, types: ['delivery'] },
          deliveryZones: [zone(1000, fee)],
          promotion: promotion({
            discount,
            items: dishes.filter((_, index) => lines[index].isEligible).map(({ id }) => id),
          }),
        };
        const basket = {
          type: 'delivery',
          address: north(0),
          promoCode: 'SAVE',
          tip,
          lines: lines.map(({ quantity }, index) => ({ item: `d${index}`, quantity })),
        };
        expect(totals(settings, basket).tip).toBe(tip);
      },
    ),
    { seed: 4, numRuns: 500 },
  );
});

test('a cart says what changed or sold out since it was saved, and sums what is left', () => {
  const cart = newCart(shop(), {
    type: 'pickup',
    promoCode: 'GONE',
    lines: [
      ...linesOf({ burger: 2, double: 1, fries: 1 }),
      { item: 'cola', quantity: 1, variant: 'small' },
    ],
  });
  const dishes = DISHES.filter(({ id }) => id !== 'cola').map((each) =>
    each.id === 'fries' ? { ...each, price: 550 } : each,
  );

  expect(reviewCart(shop({ dishes, stock: { patty: 3 } }), cart)).toMatchObject({
    changes: [
      { line: 1, kind: 'sold_out', detail: 'There is not enough left of Double.' },
      { line: 2, kind: 'price_changed', detail: 'Fries is now £5.50, not £5.00.' },
      { line: 3, kind: 'off_the_menu', detail: 'Cola is no longer offered like this.' },
    ],
    lines: [{ total: 2000 }, { total: null }, { total: 550 }, { name: 'Cola', total: null }],
    totals: { total: 2550 },
    refusal: { field: 'lines.3.item' },
  });
});
