import fc from 'fast-check';
import { edit, EMPTY_MENU } from '../../../domain/menu/changes.js';
import { checkMenu } from '../../../domain/menu/check-menu.js';
import { follow } from '../../../domain/menu/master/follow.js';
import { DISH_DEFAULTS } from '../../../domain/menu/menu.js';

const dish = (id, more = {}) => ({
  kind: 'dish',
  id,
  value: { ...DISH_DEFAULTS, id, name: id, price: 100, position: 1, ...more },
});
const category = (id, name) => ({
  kind: 'category',
  id,
  value: { id, name, position: 1, hours: null },
});
const menuOf = (...changes) => edit(EMPTY_MENU, changes);
const kitchen = { stations: [{ id: 'grill', name: 'Grill' }], ingredients: new Set() };

function followed(master, menu) {
  const { changes, problems } = follow(master, { menu, ...kitchen });
  return { ...edit(menu, changes), problems: problems.map(({ values }) => values) };
}
const dishIn = (menu, id) => menu.entries.dish.get(id);
const changed = (menu, id, more) =>
  edit(menu, [{ kind: 'dish', id, value: { ...dishIn(menu, id), ...more } }]);

test("a size keeps its local price, while the others and a new one follow the master's", () => {
  const sizes = (prices) => ({
    variants: Object.entries(prices).map(([id, price]) => ({ id, name: id, price, recipe: [] })),
  });
  const first = followed(menuOf(dish('tea', sizes({ s: 100, m: 200, l: 300 }))), EMPTY_MENU);
  const local = changed(first, 'tea', sizes({ s: 150, m: 200, l: 350 }));

  const next = followed(menuOf(dish('tea', sizes({ s: 110, m: 210, xl: 410 }))), local);

  expect(dishIn(next, 'tea')).toMatchObject(sizes({ s: 150, m: 210, xl: 410 }));
});

test("a local price stays local after the master's has passed through it", () => {
  let menu = changed(followed(menuOf(dish('tea')), EMPTY_MENU), 'tea', { price: 200 });

  for (const price of [200, 300]) menu = followed(menuOf(dish('tea', { price })), menu);

  expect(dishIn(menu, 'tea').price).toBe(200);
});

test("a local price rule is not replaced by another of the master's with its id", () => {
  const rule = (name) => ({
    kind: 'priceRule',
    id: 'deal',
    value: { id: 'deal', name, categories: [] },
  });

  const menu = followed(menuOf(rule('Happy hour')), menuOf(rule('Students')));

  expect([menu.entries.priceRule.get('deal').name, menu.problems]).toEqual([
    'Students',
    [{ name: 'Happy hour', own: 'Students' }],
  ]);
});

test("a local dish with a master dish's name is reported until one of them is hidden", () => {
  const master = menuOf(dish('churro-1', { name: 'Churro' }));

  const both = followed(master, menuOf(dish('churro-2', { name: 'churro' })));

  expect(both.problems).toEqual([{ name: 'churro' }]);
  expect(followed(master, changed(both, 'churro-1', { hidden: true })).problems).toEqual([]);
});

test('a station that the location lacks is left out', () => {
  const master = menuOf(dish('tea', { station: 'bar', otherStations: ['grill', 'hob'] }));

  expect(dishIn(followed(master, EMPTY_MENU), 'tea')).toMatchObject({
    station: null,
    otherStations: ['grill'],
  });
});

test('a deleted dish that a local meal needs is hidden and reported, and goes once the meal does', () => {
  const meal = dish('meal', { components: [{ item: 'fries', quantity: 1 }] });
  const local = edit(followed(menuOf(dish('fries')), EMPTY_MENU), [meal]);

  const kept = followed(EMPTY_MENU, local);

  expect([dishIn(kept, 'fries').hidden, kept.problems]).toEqual([
    true,
    [{ name: 'fries', user: 'meal' }],
  ]);
  expect(followed(EMPTY_MENU, edit(kept, [{ ...meal, value: null }])).entries.dish.size).toBe(0);
});

test('local dishes join a master category of the same name, follow its renaming, and outlive it', () => {
  const local = menuOf(category('own', 'Drinks'), dish('ale', { category: 'Drinks' }));

  const joined = followed(menuOf(category('drinks', 'Drinks')), local);
  const renamed = followed(menuOf(category('drinks', 'Bar')), joined);
  const left = followed(EMPTY_MENU, renamed);

  expect([...joined.entries.category.keys()]).toEqual(['drinks']);
  expect([joined, renamed, left].map((menu) => dishIn(menu, 'ale').category)).toEqual([
    'Drinks',
    'Bar',
    'Bar',
  ]);
});

test('after any run of master menus a follower has the last, its own dishes, and nothing left to take', () => {
  const names = fc.constantFrom(null, 'Starters', 'Mains', 'Drinks');
  const masters = fc
    .dictionary(
      fc.constantFrom('a', 'b', 'c', 'd'),
      fc.record({ price: fc.nat(999), category: names }),
    )
    .map((dishes) => menuOf(...Object.entries(dishes).map(([id, more]) => dish(id, more))));
  const pricesOf = (menu) =>
    Object.fromEntries(
      [...menu.entries.dish].map(([id, each]) => [id, [each.price, each.category]]),
    );

  fc.assert(
    fc.property(fc.array(masters, { minLength: 1 }), names, (run, own) => {
      const menu = run.reduce(
        (now, master) => followed(master, now),
        menuOf(dish('own', { category: own })),
      );

      expect(checkMenu(menu)).toBeNull();
      expect(pricesOf(menu)).toEqual({ ...pricesOf(run.at(-1)), own: [100, own] });
      expect(followed(run.at(-1), menu).entries).toEqual(menu.entries);
    }),
    { seed: 1 },
  );
});
