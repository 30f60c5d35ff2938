import { dishBody } from '../../schemas/menu.js';
import { MENU } from '../../cli/demo/menu/menu.js';
import { choose } from '../../domain/menu/choose.js';
import { offersOf } from '../../domain/menu/offer.js';
import { isRefused } from '../../domain/refusal.js';
import { chooseWish, type Wish } from '../../simulator/guest.js';
import { Random } from '../../simulator/random.js';
import { shop } from '../domain/fixtures.js';

const SHOP = shop({
  dishes: MENU.map(({ id, ...dish }, position) => ({ ...dishBody.parse(dish), id, position })),
  stock: Object.fromEntries(MENU.flatMap(ingredientsOf).map((name) => [name, Infinity])),
});
const ON_SALE = offersOf(SHOP).map((dish) => ({ ...dish, available: dish.id !== 'fries' }));

test('guests order all that is on sale and nothing else, within the rules of each dish', () => {
  const lines = wishes('lunch').flatMap((wish) => wish.checkout.lines);

  expect(lines.map((line) => choose(SHOP, line, 'line')).filter(isRefused)).toEqual([]);
  const ordered = new Set(lines.map((line) => line.item));
  expect(MENU.map(({ id }) => id).filter((id) => !ordered.has(id))).toEqual(['fries']);
});

test('a few guests are declined, and a few cancel', () => {
  const all = wishes('lunch');
  const declined = all.filter((wish) => JSON.stringify(wish).includes('sandbox_declined'));

  expect(declined.length / all.length).toBeCloseTo(0.05, 1);
  expect(all.filter((wish) => wish.cancels).length / all.length).toBeCloseTo(0.05, 1);
});

test('the seed decides every choice', () => {
  expect(wishes('lunch')).toEqual(wishes('lunch'));
  expect(wishes('lunch')).not.toEqual(wishes('dinner'));
});

test('with nothing on sale a guest is turned away', () => {
  expect(chooseWish([], new Random('lunch'))).toMatchObject({ refusal: { code: 'sold_out' } });
});

function wishes(seed: string): Wish[] {
  const random = new Random(seed);
  return Array.from({ length: 500 }, () => chooseWish(ON_SALE, random) as Wish);
}

function ingredientsOf({ recipe = [], modifierGroups = [] }): string[] {
  const options = modifierGroups.flatMap((group) => group.options);
  return [...recipe.map(({ ingredient }) => ingredient), ...options.flatMap(ingredientsOf)];
}
