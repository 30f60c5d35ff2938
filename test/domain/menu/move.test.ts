import { edit, EMPTY_MENU } from '../../../domain/menu/changes.js';
import { DISH_DEFAULTS, dishesInOrder } from '../../../domain/menu/menu.js';
import { moveEntry } from '../../../domain/menu/move.js';

const dish = (id, position, category = 'Mains') => ({
  kind: 'dish',
  id,
  value: { ...DISH_DEFAULTS, id, name: id, price: 1, position, category },
});
const MENU = edit(EMPTY_MENU, [dish('a', 5), dish('b', 5), dish('c', 9), dish('z', 6, 'Sweets')]);

test.each([
  ['b', 'a', 'bacz'],
  ['c', 'a', 'cabz'],
  ['a', null, 'bcaz'],
])('moving %s before %s gives %s, also when repeated or positions tie', (id, before, order) => {
  const move = (menu) => edit(menu, moveEntry(menu, { kind: 'dish', id, before }));
  expect(
    dishesInOrder(move(MENU))
      .map((each) => each.id)
      .join(''),
  ).toBe(order);
  expect(move(move(MENU))).toEqual(move(MENU));
});

test.each([
  ['a', 'z'],
  ['a', 'gone'],
  ['gone', null],
])('moving %s before %s is refused', (id, before) => {
  expect(moveEntry(MENU, { kind: 'dish', id, before })).toMatchObject({
    refusal: { code: 'conflict' },
  });
});
