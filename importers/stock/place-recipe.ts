import { phrase } from '../../domain/language/phrase.js';
import { dishKey } from '../../domain/menu/dish-key.js';
import {
  allGroupsOf,
  type Dish,
  type GroupUse,
  type Menu,
  type MenuChange,
  type ModifierGroup,
} from '../../domain/menu/menu.js';
import type { Portion } from '../../domain/stock/recipe.js';
import { quote, type Problem } from '../table/problem.js';
import type { ListedRecipe } from './read-recipes.js';

/** The change that gives a dish, one of its variants or one of its options a recipe. */
export function placeRecipe(
  menu: Menu,
  dish: Dish,
  { of, recipe }: ListedRecipe,
): MenuChange | Problem {
  const isNamed =
    (name: string) =>
    (entry: { id: string; name: string }): boolean =>
      entry.id === name || dishKey(entry.name) === dishKey(name);
  const changed = (fields: Partial<Dish>): MenuChange => ({
    kind: 'dish',
    id: dish.id,
    value: { ...dish, ...fields },
  });
  if (of.variant && of.option)
    return { reason: phrase('an option has one recipe for all variants; leave the variant empty') };

  if (of.variant) {
    const variant = dish.variants.find(isNamed(of.variant));
    if (!variant)
      return {
        reason: phrase('{dish} has no variant {variant}', {
          dish: quote(dish.name),
          variant: quote(of.variant),
        }),
      };
    return changed({
      variants: dish.variants.map((each) => (each === variant ? { ...each, recipe } : each)),
    });
  }
  if (!of.option) return changed({ recipe });

  const groups = allGroupsOf(menu, dish);
  const option = groups.flatMap(({ options }) => options).find(isNamed(of.option));
  if (!option)
    return {
      reason: phrase('{dish} has no option {option}', {
        dish: quote(dish.name),
        option: quote(of.option),
      }),
    };
  const shared = groups.find(
    (group) => menu.entries.group.get(group.id) === group && holds(group, option.id),
  );
  return shared
    ? { kind: 'group', id: shared.id, value: withRecipe(shared, option.id, recipe) }
    : changed({ modifierGroups: withRecipeIn(dish.modifierGroups, option.id, recipe) });
}

/** Without looking into the shared groups that it uses. */
function holds(use: GroupUse, optionId: string): boolean {
  return (
    'options' in use &&
    use.options.some(
      ({ id, modifierGroups }) =>
        id === optionId || modifierGroups.some((nested) => holds(nested, optionId)),
    )
  );
}

function withRecipeIn(uses: GroupUse[], optionId: string, recipe: Portion[]): GroupUse[] {
  return uses.map((use) => ('shared' in use ? use : withRecipe(use, optionId, recipe)));
}

function withRecipe(group: ModifierGroup, optionId: string, recipe: Portion[]): ModifierGroup {
  const options = group.options.map((option) =>
    option.id === optionId
      ? { ...option, recipe }
      : { ...option, modifierGroups: withRecipeIn(option.modifierGroups, optionId, recipe) },
  );
  return { ...group, options };
}
