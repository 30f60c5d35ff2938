import { counterOf } from '../stock/last-portions.js';
import type { StockChange } from '../stock/movements.js';
import { needsOf, type Portion } from '../stock/recipe.js';
import { allGroupsOf, type Dish, type Menu } from './menu.js';

export interface Users {
  dishes: Dish[];
  /** The most that one of these dishes can use, with every option. More stock changes no offer. */
  most: number;
}

const indexes = new WeakMap<Menu, Map<string, Users>>();

/** For each ingredient, the dishes whose offer depends on it. It is made once for each menu. */
export function stockIndexOf(menu: Menu): ReadonlyMap<string, Users> {
  const known = indexes.get(menu);
  if (known) return known;
  const index = new Map<string, Users>();
  for (const dish of menu.entries.dish.values()) {
    for (const { ingredient, quantity } of needsOf(recipesIn(menu, dish, 1))) {
      const users = index.get(ingredient) ?? { dishes: [], most: 0 };
      users.dishes.push(dish);
      // Guests see how many last portions there are, so every one of them counts.
      users.most = ingredient === counterOf(dish.id) ? Infinity : Math.max(users.most, quantity);
      index.set(ingredient, users);
    }
  }
  indexes.set(menu, index);
  return index;
}

/** Whatever these dishes could take, with any variant, option or part. */
export function ingredientsOf(menu: Menu, dishIds: string[]): string[] {
  return dishIds
    .flatMap((id) => recipesIn(menu, menu.entries.dish.get(id), 1))
    .flatMap(({ recipe }) => recipe.map(({ ingredient }) => ingredient));
}

/** The available stock, capped at the level above which no dish's offer changes. */
export function whatMatters(
  menu: Menu,
  ingredient: string,
  available: number | undefined,
): number | null {
  const users = stockIndexOf(menu).get(ingredient);
  return users && available !== undefined ? Math.min(users.most, Math.max(0, available)) : null;
}

/** The dishes on the menu whose offer these changes can have altered. With plenty left, none. */
export function dishesAffected(menu: Menu, changes: StockChange[]): Dish[] {
  const dishes = changes.flatMap(({ id, before, available }) => {
    const users = stockIndexOf(menu).get(id);
    return users && Math.min(before, available) < users.most ? users.dishes : [];
  });
  return [...new Set(dishes)].filter((dish) => !dish.hidden);
}

function recipesIn(
  menu: Menu,
  dish: Dish | undefined,
  quantity: number,
): { recipe: Portion[]; quantity: number }[] {
  if (!dish) return [];
  const options = allGroupsOf(menu, dish).flatMap((group) => group.options);
  const parts = [
    ...dish.components,
    ...options.flatMap(({ item }) => (item === null ? [] : { item, quantity: 1 })),
  ];
  const counter = { recipe: [{ ingredient: counterOf(dish.id), quantity: 1 }] };
  return [
    ...[dish, counter, ...dish.variants, ...options].map(({ recipe }) => ({ recipe, quantity })),
    ...parts.flatMap((part) => recipesIn(menu, menu.entries.dish.get(part.item), part.quantity)),
  ];
}
