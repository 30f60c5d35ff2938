import { choose } from '../../../domain/menu/choose.js';
import { asAnswered, portions, shop } from '../fixtures.js';

function chosen(line) {
  const result = choose(shop(), { quantity: 1, ...line }, 'lines.3');
  return result.line ?? asAnswered(result);
}

test('a line carries all that the menu says of its dish, for one unit', () => {
  expect(chosen({ item: 'fries', quantity: 3, note: 'No salt' })).toEqual({
    item: 'fries',
    name: 'Fries',
    quantity: 3,
    variant: null,
    options: [],
    note: 'No salt',
    unitPrice: 500,
    recipe: portions({ potato: 200 }),
    category: null,
    taxClass: null,
    allergens: [],
    stations: ['fry'],
    prepSeconds: 240,
  });
});

test("a variant's price replaces the dish's", () => {
  expect(chosen({ item: 'cola', variant: 'large' })).toMatchObject({
    variant: { id: 'large', name: 'Large' },
    unitPrice: 300,
  });
});

test.each([
  [['onion'], 1050, 1],
  [['onion', 'patty'], 1300, 2],
  [['patty', 'patty'], 1500, 3],
])('a burger with %j costs %i, and takes %i of the patties', (modifiers, unitPrice, patty) => {
  expect(chosen({ item: 'burger', modifiers })).toMatchObject({
    unitPrice,
    recipe: portions({ patty, bun: 1 }),
  });
});

test.each([
  [{ item: 'pizza' }, 'item', '"pizza" is not on the menu.'],
  [{ item: 'cola' }, 'variant', 'Choose a variant of Cola: small, large.'],
  [{ item: 'cola', variant: 'huge' }, 'variant', 'Choose a variant of Cola: small, large.'],
  [{ item: 'fries', variant: 'large' }, 'variant', 'Fries has no variants.'],
  [{ item: 'meal' }, 'modifiers', 'Choose at least 1 of "Side" for Meal.'],
  [
    { item: 'meal', modifiers: ['fries', 'salad'] },
    'modifiers',
    'Choose at most 1 of "Side" for Meal.',
  ],
  [
    { item: 'meal', modifiers: ['fries', 'fries'] },
    'modifiers',
    'Choose at most 1 of "Side" for Meal.',
  ],
  [{ item: 'burger', modifiers: ['salad'] }, 'modifiers', '"salad" is not an option of Burger.'],
])('%j is refused for its %s', (line, field, detail) => {
  expect(chosen(line)).toEqual({
    refusal: { code: 'invalid_request', field: `lines.3.${field}`, detail },
  });
});
