import { phrase } from '../../../domain/language/phrase.js';
import { dishKey } from '../../../domain/menu/dish-key.js';
import {
  DISH_DEFAULTS,
  nextPosition,
  type Dish,
  type GroupUse,
  type Menu,
} from '../../../domain/menu/menu.js';
import { isProblem, quote, type Problem } from '../../table/problem.js';
import { idMaker } from '../new-ids.js';
import type { Plan } from '../plan.js';
import type { ListedDish } from './listed-dish.js';
import { matchDishes } from './match.js';
import { byNameOf, mergePrices } from './merge-prices.js';

/** Lays a file's dishes over the menu's. Its modifier groups must be in the plan already. */
export function mergeDishes(listed: ListedDish[], menu: Menu, plan: Plan): void {
  const matches = matchDishes(listed, menu);
  const newId = idMaker(menu.entries.dish.keys());
  const spell = categorySpeller(menu);
  const link = groupLinker(menu, plan);
  let position = nextPosition(menu.entries.dish);

  for (const dish of listed) {
    const { name, price, places } = dish;
    const match = matches.get(dish) ?? {
      ...DISH_DEFAULTS,
      id: newId(name),
      name,
      price,
      position: position++,
    };
    const merged = isProblem(match) ? match : merge(dish, match);
    if (isProblem(merged)) {
      plan.skipAll(places, merged);
      continue;
    }
    const entry = {
      ...merged,
      category: spell(merged.category),
      modifierGroups: link(dish, merged.modifierGroups),
    };
    plan.propose('dish', entry, places);
  }
}

/** What the file does not carry stays as it is. */
function merge(listed: ListedDish, present: Dish): Dish | Problem {
  const {
    name,
    price,
    ids,
    category = present.category,
    description = present.description,
    hidden = present.hidden,
  } = listed;
  const amounts = present.variants.map((variant) => variant.price);
  if (
    !listed.variants &&
    amounts.length > 0 &&
    ![present.price, Math.min(...amounts)].includes(price)
  ) {
    return {
      reason: phrase('{name} has variants with prices of their own; add a size column', {
        name: quote(name),
      }),
    };
  }
  const newId = idMaker(present.variants.map(({ id }) => id));
  const variants = listed.variants
    ? mergePrices(listed.variants, present.variants, newId).map((variant) => ({
        recipe: [],
        ...variant,
      }))
    : present.variants;
  const externalId = ids.find((id) => id === present.externalId) ?? ids[0] ?? present.externalId;
  return { ...present, name, price, category, description, hidden, variants, externalId };
}

/** "DRINKS" and "Drinks" are one category, spelled as it was first. */
function categorySpeller(menu: Menu): (name: string | null) => string | null {
  const exact = new Set(Array.from(menu.entries.category.values(), ({ name }) => name));
  const spellings = new Map(Array.from(exact, (name) => [dishKey(name), name]));
  return (name) => {
    if (name === null || exact.has(name)) return name;
    const spelling = spellings.get(dishKey(name)) ?? name;
    spellings.set(dishKey(name), spelling);
    return spelling;
  };
}

/** The file decides which of its own groups a dish has. The dish keeps any others. */
function groupLinker(
  menu: Menu,
  plan: Plan,
): (dish: ListedDish, present: GroupUse[]) => GroupUse[] {
  const groups = plan.changes.flatMap(({ kind, value }) =>
    kind === 'group' && value ? value : [],
  );
  const byName = byNameOf([...menu.entries.group.values(), ...groups]);
  const ownIds = new Set(groups.map(({ id }) => id));
  return ({ modifierGroups }, present) => {
    if (!modifierGroups) return present;
    const ids = new Set<string>();
    for (const { name, place } of modifierGroups) {
      const group = byName.get(dishKey(name));
      if (group) ids.add(group.id);
      else
        plan.skip(place, {
          reason: phrase(
            'the dish goes without {name}, a modifier group that neither the file nor the menu has',
            { name: quote(name) },
          ),
        });
    }
    const kept = present.filter(
      (use) => !('shared' in use && (ids.has(use.shared) || ownIds.has(use.shared))),
    );
    return [...Array.from(ids, (shared) => ({ shared })), ...kept];
  };
}
