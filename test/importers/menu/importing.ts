import { validateEntry } from '../../../application/menu/files/validate-entry.js';
import { changesBetween, edit, EMPTY_MENU } from '../../../domain/menu/changes.js';
import { checkMenu } from '../../../domain/menu/check-menu.js';
import { dishesInOrder } from '../../../domain/menu/menu.js';
import { isRefused } from '../../../domain/refusal.js';
import { planImport } from '../../../importers/menu/plan-import.js';

export function plan(file: Uint8Array, { menu = EMPTY_MENU, ...options } = {}) {
  return planImport(file, menu, { currency: 'USD', ...options }, validateEntry);
}

/** Imports a file that must be accepted, and checks that importing it again changes nothing. */
export async function imported(file: Uint8Array, { menu: before = EMPTY_MENU, ...options } = {}) {
  const apply = async (menu) => {
    const planned = await plan(file, { menu, ...options });
    if (isRefused(planned)) throw new Error(planned.refusal.detail);
    return { ...planned, menu: edit(menu, planned.changes) };
  };
  const first = await apply(before);
  expect(checkMenu(first.menu)).toBeNull();
  expect(changesBetween(first.menu, (await apply(first.menu)).menu)).toEqual([]);

  const dishes = dishesInOrder(first.menu);
  return {
    ...first,
    dishes,
    lines: dishes.map(lineOf),
    skipped: Object.fromEntries(first.skipped.map(({ row, reason }) => [row, reason])),
  };
}

/** Such as "Drinks: Tea 200" or "Drinks: Tea Cup 200, Pot 450". */
function lineOf({ category, name, price, variants }) {
  const prices = variants.map((variant) => `${variant.name} ${variant.price}`).join(', ');
  return `${category ? `${category}: ` : ''}${name} ${prices || price}`;
}

export const saying = (words: string) => expect.stringContaining(words);
