import { changesBetween, edit } from '../../../domain/menu/changes.js';
import { checkMenu } from '../../../domain/menu/check-menu.js';
import { copyMenu } from '../../../domain/menu/copy.js';
import { dishesInOrder } from '../../../domain/menu/menu.js';
import { dish, menuOf, option, shop } from '../fixtures.js';

const group = (id, options, more?) => ({ id, name: id, min: 0, max: 1, options, ...more });
const leadsTo = (id, shared) =>
  group(id, [option(`${id}-1`, 'More', 0, {}, { modifierGroups: [{ shared }] })]);
const burger = (more) => dish('burger', 'Burger', 1000, {}, more);

const MENU = menuOf({
  dish: [
    burger({ category: 'Mains' }),
    dish('flan', 'Flan', 500, {}, { category: 'Crème & co' }),
    dish('mint', 'Mint', 10),
  ],
  priceRule: [
    {
      id: 'happy',
      name: 'Happy hour',
      hours: [],
      change: { amount: -100 },
      items: [],
      categories: ['Mains'],
    },
  ],
});
const change = (menu, id, value) =>
  edit(menu, [
    { kind: 'category', id, value: value && { ...menu.entries.category.get(id), ...value } },
  ]);

test('a category comes into being with its first dish, and can be moved', () => {
  expect([...MENU.entries.category.keys()]).toEqual(['mains', 'creme-co']);
  expect(dishesInOrder(change(MENU, 'creme-co', { position: 0 })).map(({ id }) => id)).toEqual([
    'flan',
    'burger',
    'mint',
  ]);
});

test("dishes and price rules follow a category's new name", () => {
  expect(
    changesBetween(MENU, change(MENU, 'mains', { name: 'Grill' })).map(({ value }) => value),
  ).toMatchObject([{ category: 'Grill' }, { name: 'Grill' }, { categories: ['Grill'] }]);
});

test("a deleted category's dishes stay, and its price rule does not spread to the whole menu", () => {
  const { entries } = change(MENU, 'mains', null);
  expect([entries.dish.get('burger').category, entries.priceRule.get('happy').categories]).toEqual([
    null,
    ['Mains'],
  ]);
});

test.each([
  [
    'needs the shared modifier group "dips"',
    { dish: [burger({ modifierGroups: [{ shared: 'dips' }] })] },
  ],
  ['nests its options more than 3 deep', { group: [leadsTo('a', 'b'), leadsTo('b', 'a')] }],
  [
    'has two options with the id "x"',
    {
      dish: [burger({ modifierGroups: ['a', 'b'].map((id) => group(id, [option('x', 'X', 0)])) })],
    },
  ],
  ['has a minimum above its maximum', { group: [group('a', [option('x', 'X', 0)], { min: 2 })] }],
  [
    'has more defaults',
    {
      group: [
        group(
          'a',
          ['x', 'y'].map((id) => option(id, id, 0, {}, { isDefault: true })),
        ),
      ],
    },
  ],
  ['needs the dish "fries"', { dish: [burger({ components: [{ item: 'fries', quantity: 1 }] })] }],
  ['is a meal itself', { dish: [burger({ components: [{ item: 'burger', quantity: 1 }] })] }],
  [
    'at most 5000 dishes',
    { dish: Array.from({ length: 5001 }, (_, index) => dish(`d${index}`, 'Dish', 1)) },
  ],
])('a menu is refused that %s', (words, entries) => {
  expect(checkMenu(menuOf(entries)).refusal.detail).toContain(words);
});

test("a copy keeps the other location's own prices, and converts the new ones", () => {
  const sizes = (small, large?) => [
    { id: 's', name: 'S', price: small },
    ...(large ? [{ id: 'l', name: 'L', price: large }] : []),
  ];
  const original = menuOf({
    dish: [
      burger({ name: 'New burger', station: 'plancha', variants: sizes(1000, 1205) }),
      dish('flan', 'Flan', 500),
    ],
  });
  const other = menuOf({
    dish: [burger({ price: 1400, variants: sizes(1400) }), dish('local', 'Local', 700)],
  });

  const copied = edit(
    other,
    copyMenu(original, other, shop().location, { pricePercent: 110, keepPrices: true }),
  );

  expect(dishesInOrder(copied)).toMatchObject([
    { name: 'New burger', price: 1400, station: 'grill', variants: sizes(1400, 1326) },
    { name: 'Flan', price: 550 },
    { name: 'Local', price: 700 },
  ]);
});
