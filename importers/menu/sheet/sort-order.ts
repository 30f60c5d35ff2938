import { nameKey } from '../../../domain/menu/dish-key.js';
import { list } from '../../columns.js';
import { LABELS } from '../../labels.js';
import { HeaderFinder } from '../../table/header.js';
import type { Table } from '../../table/table.js';
import type { ListedDish } from './listed-dish.js';

// Not translated: the headings that a reader recognises.
const COLUMNS = {
  category: { label: LABELS.category, headings: list('Category Name') },
  name: { label: LABELS.dishName, headings: list('Item Sort Order') },
};
export const SORT_ORDER_FINDER = new HeaderFinder(COLUMNS);

/** Clover keeps the order of categories and dishes on a sheet of its own. Others come last. */
export function sortDishes(
  dishes: ListedDish[],
  tables: Table<keyof typeof COLUMNS>[],
): ListedDish[] {
  const places = new Map<string, number>();
  let category = '';
  for (const table of tables) {
    for (const row of table.rows) {
      category = table.text(row, 'category') || category;
      const key = nameKey({ category, name: table.text(row, 'name') });
      if (!places.has(key)) places.set(key, places.size);
    }
  }
  const placeOf = (dish: ListedDish): number => places.get(nameKey(dish)) ?? places.size;
  return dishes.toSorted((a, b) => placeOf(a) - placeOf(b));
}
