import { phrase } from '../../../domain/language/phrase.js';
import { dishKey, nameKey } from '../../../domain/menu/dish-key.js';
import type { Dish, Menu } from '../../../domain/menu/menu.js';
import { quote, type Problem } from '../../table/problem.js';
import type { ListedDish } from './listed-dish.js';

/** Finds the menu's dish for each of a file's: by its id, else by category and name. */
export function matchDishes(listed: ListedDish[], menu: Menu): Map<ListedDish, Dish | Problem> {
  const present = [...menu.entries.dish.values()];
  const matches = new Map<ListedDish, Dish | Problem>();
  const free = new Set(present);
  const claim = (dish: ListedDish, found: Dish | undefined): void => {
    if (found && free.delete(found)) matches.set(dish, found);
  };
  const unmatched = (): ListedDish[] => listed.filter((dish) => !matches.has(dish));

  const byId = indexBy(present, ({ externalId }) => externalId);
  for (const dish of listed) claim(dish, dish.ids.flatMap((id) => byId.get(id) ?? [])[0]);

  const byCategoryAndName = indexBy([...free], nameKey);
  for (const dish of unmatched()) claim(dish, byCategoryAndName.get(nameKey(dish))?.shift());

  // A file without categories can only go by name.
  const byName = indexBy([...free], ({ name }) => dishKey(name));
  for (const dish of unmatched().filter(({ category }) => category === undefined)) {
    const [found, another] = byName.get(dishKey(dish.name)) ?? [];
    if (!another) claim(dish, found);
    else
      matches.set(dish, {
        reason: phrase('the menu has several dishes named {dish}; add a category column', {
          dish: quote(dish.name),
        }),
      });
  }
  return matches;
}

function indexBy(dishes: Dish[], keyOf: (dish: Dish) => string | null): Map<string | null, Dish[]> {
  const index = new Map<string | null, Dish[]>();
  for (const dish of dishes) {
    const key = keyOf(dish);
    index.set(key, [...(index.get(key) ?? []), dish]);
  }
  return index;
}
