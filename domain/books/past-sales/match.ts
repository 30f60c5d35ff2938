import { dishKey } from '../../menu/dish-key.js';
import { dishesInOrder, type Dish, type Menu } from '../../menu/menu.js';
import type { ImportedName } from './past-sales.js';

export interface Match {
  dish: Dish;
  variant: string | null;
}

export type Matcher = (sold: ImportedName) => Match | undefined;

const matchers = new WeakMap<Menu, Matcher>();

/** Finds a dish by its name, or by that and a variant's, as in "Latte (Large)" or "Large Latte". */
export function matcherFor(menu: Menu): Matcher {
  const matcher = matchers.get(menu) ?? newMatcher(menu);
  matchers.set(menu, matcher);
  return matcher;
}

function newMatcher(menu: Menu): Matcher {
  const byName = new Map<string, Match>();
  const withVariant = new Map<string, Match>();
  // Of two dishes with one name, the later entry wins: the first on the menu that is not hidden.
  const dishes = dishesInOrder(menu).sort((a, b) => Number(a.hidden) - Number(b.hidden));
  for (const dish of dishes.reverse()) {
    byName.set(dishKey(dish.name), { dish, variant: null });
    for (const { id, name } of dish.variants) {
      withVariant.set(looseKey(dish.name + name), { dish, variant: id });
      withVariant.set(looseKey(name + dish.name), { dish, variant: id });
    }
  }
  return ({ name, variant }) =>
    (variant === null
      ? undefined
      : (withVariant.get(looseKey(name + variant)) ??
        byName.get(dishKey(`${name}(${variant})`)))) ??
    byName.get(dishKey(name)) ??
    withVariant.get(looseKey(name));
}

function looseKey(name: string): string {
  return dishKey(name).replace(/[-,:/()[\]]/g, '');
}
