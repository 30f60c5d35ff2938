import { needsOf, type Available } from '../inventory/recipe.js';
import { allGroupsOf, type Dish, type Menu } from './menu.js';

/**
 * For each ingredient, as much as any one dish could take with every option on it. Stock above that
 * makes no difference to what is on offer.
 */
export function mostNeeded(menu: Menu): Available {
  const most = new Map<string, number>();
  for (const dish of menu.entries.dish.values()) {
    for (const { ingredient, quantity } of needsOf(everythingIn(menu, dish, 1))) {
      most.set(ingredient, Math.max(quantity, most.get(ingredient) ?? 0));
    }
  }
  return most;
}

function everythingIn(
  menu: Menu,
  dish: Dish | undefined,
  quantity: number,
): Parameters<typeof needsOf>[0] {
  if (!dish) return [];
  const options = allGroupsOf(menu, dish).flatMap((group) => group.options);
  const parts = [
    ...dish.components,
    ...options.flatMap(({ item }) => (item === null ? [] : { item, quantity: 1 })),
  ];
  return [
    ...[dish, ...options].map(({ recipe }) => ({ recipe, quantity })),
    ...parts.flatMap((part) => everythingIn(menu, menu.entries.dish.get(part.item), part.quantity)),
  ];
}
