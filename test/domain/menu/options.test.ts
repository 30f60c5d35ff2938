import { choose } from '../../../domain/menu/choose.js';
import { passes } from '../../../domain/menu/filter.js';
import { offersOf } from '../../../domain/menu/offer.js';
import { stockIndexOf } from '../../../domain/menu/stock-index.js';
import { orderView } from '../../../domain/orders/view.js';
import { counterOf } from '../../../domain/stock/last-portions.js';
import { after, dish, option, portions, routed, shop, signal } from '../fixtures.js';

const group = (id, min, max, options) => ({ id, name: id, min, max, options });
const DIPS = group('dips', 0, 1, [
  option('aioli', 'Aioli', 50, { aioli: 30 }, { allergens: ['eggs'] }),
]);

const DISHES = [
  dish(
    'burger',
    'Burger',
    1000,
    { patty: 1, onion: 20 },
    {
      allergens: ['wheat'],
      modifierGroups: [
        group('bun', 1, 1, [
          option('brioche', 'Brioche', 0, {}, { isDefault: true, allergens: ['milk', 'sesame'] }),
          option('potato', 'Potato', 50, {}, { allergens: ['milk'] }),
        ]),
        group('extras', 0, 2, [
          option('pickle', 'Pickle', 25, {}, { isDefault: true }),
          option('no-onion', 'No onion', 0, { onion: 20 }, { effect: 'remove' }),
        ]),
      ],
    },
  ),
  dish(
    'fries',
    'Fries',
    400,
    { potato: 200 },
    { station: 'fry', allergens: [], diets: ['vegan'], modifierGroups: [{ shared: 'dips' }] },
  ),
  dish('salad', 'Salad', 500, {}, { hidden: true, allergens: ['mustard'] }),
  dish(
    'meal',
    'Meal',
    1300,
    {},
    {
      station: null,
      allergens: [],
      components: [{ item: 'burger', quantity: 1 }],
      modifierGroups: [
        group('side', 1, 1, [
          option(
            'with-fries',
            'Fries',
            0,
            {},
            { item: 'fries', modifierGroups: [{ shared: 'dips' }] },
          ),
          option('with-salad', 'Salad', 100, {}, { item: 'salad' }),
        ]),
      ],
    },
  ),
  dish('soup', 'Soup', 600),
];

const at = (more = {}) =>
  shop({
    dishes: DISHES,
    entries: { group: [DIPS] },
    ...more,
    stock: { onion: 100, aioli: 100, ...more.stock },
  });
const chosen = (item, modifiers?, more?) =>
  choose(at(more), { item, quantity: 2, modifiers }, 'lines.0');
const offer = (id, more?) => offersOf(at(more)).find((each) => each.id === id);

test.each([
  [undefined, ['brioche', 'pickle'], 1025],
  [[], ['brioche'], 1000],
  [['potato'], ['potato'], 1050],
])('a burger with the modifiers %j gets %j', (modifiers, ids, unitPrice) => {
  expect(chosen('burger', modifiers).line).toMatchObject({
    options: ids.map((id) => ({ id })),
    unitPrice,
  });
});

test('leaving something out gives its ingredient back, and options add their allergens', () => {
  expect(chosen('burger', ['no-onion']).line).toMatchObject({
    recipe: portions({ patty: 1 }),
    allergens: ['gluten', 'milk', 'sesame', 'wheat'],
  });
});

test("a meal's dishes are cooked at their own stations, and a nested dip goes with its fries", () => {
  const { line, parts } = chosen('meal', ['with-fries', 'aioli']);

  expect(line).toMatchObject({
    unitPrice: 1350,
    recipe: [],
    allergens: ['eggs', 'gluten', 'milk', 'sesame', 'wheat'],
  });
  expect(parts).toMatchObject([
    {
      name: 'Burger',
      quantity: 2,
      stations: ['grill'],
      unitPrice: 0,
      options: [{ id: 'brioche' }],
    },
    {
      name: 'Fries',
      quantity: 2,
      stations: ['fry'],
      recipe: portions({ potato: 200, aioli: 30 }),
      options: [{ id: 'aioli' }],
    },
  ]);
});

test('a meal is one line to its guest, and is ready only with all its parts', () => {
  const order = routed({ lines: [{ item: 'meal', quantity: 1, modifiers: ['with-fries'] }] }, at());

  expect(orderView(order, 'guest').lines).toMatchObject([
    { id: 'l1', total: 1300, parts: [{ ticketId: 't1' }, { ticketId: 't2' }] },
  ]);
  expect(after(order, signal('ready', { ticketId: 't1' })).status).toBe('PREPARING');
  expect(after(order, signal('ready', { lineId: 'l1' })).status).toBe('READY_FOR_PICKUP');
});

test('a nested option cannot be chosen without its parent, nor a hidden dish by itself', () => {
  expect(chosen('meal', ['with-salad', 'aioli']).refusal.detail).toBe(
    '"aioli" is not an option of Meal.',
  );
  expect(chosen('salad').refusal.code).toBe('invalid_request');
  expect(offer('salad')).toBeUndefined();
});

test('with fries 86ed, a meal with fries is refused and one with salad is not', () => {
  const off = { off: [['item', 'fries']] };

  expect(chosen('meal', ['with-fries'], off).refusal).toMatchObject({
    code: 'sold_out',
    detail: 'Fries, for Meal, is sold out.',
  });
  expect(chosen('meal', ['with-salad'], off).line.unitPrice).toBe(1400);
  expect(offer('meal', off)).toMatchObject({
    available: true,
    modifierGroups: [{ options: [{ available: false }, { available: true }] }],
  });
});

test.each([
  ['its fixed dish is 86ed', { off: [['item', 'burger']] }],
  ['its fixed dish has run out', { stock: { patty: 0 } }],
  ['no side is left', { stock: { potato: 199 }, off: [['option', 'with-salad']] }],
])('a meal is off when %s', (_why, more) => {
  expect(offer('meal', more)).toMatchObject({ available: false, whyNot: 'sold_out' });
});

test('a dish shows the allergens that no choice avoids', () => {
  expect(offer('burger').allergens).toEqual(['gluten', 'milk', 'wheat']);
});

test.each([
  [{ without: ['sesame'] }, ['burger', 'fries']],
  [{ without: ['milk'] }, ['fries']],
  [{ without: ['gluten'] }, ['fries']],
  [{ diet: ['vegetarian'] }, ['fries']],
  [{ minPrice: 600, maxPrice: 1000 }, ['burger', 'soup']],
])('the filter %j leaves %j, and never a dish whose allergens are unknown', (filter, ids) => {
  const found = offersOf(at()).filter((each) => passes(each, filter));
  expect(found.map(({ id }) => id)).toEqual(ids);
});

test('stock beyond the most that one dish can need changes no offer', () => {
  const most = Object.fromEntries(
    [...stockIndexOf(at().menu)]
      .filter(([id]) => !id.startsWith(counterOf('')))
      .map(([id, { most }]) => [id, most]),
  );

  expect(most).toMatchObject({ patty: 1, potato: 200 });
  expect(offersOf(at({ stock: most }))).toEqual(offersOf(at()));
});
