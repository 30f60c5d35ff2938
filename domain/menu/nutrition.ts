import { sum } from '../money.js';
import type { Pantry } from '../stock/ingredient.js';
import type { Portion } from '../stock/recipe.js';
import { recipeOf } from './lines.js';
import type { Dish, Variant } from './menu.js';
import { NUTRIENTS, type Nutrition } from './nutrients.js';
import type { Shop } from './shop.js';

/** For one portion without options, or for 100 g of what is sold by weight. Undefined if nothing is known. */
export function nutritionOf(
  { menu, pantry }: Pick<Shop, 'menu' | 'pantry'>,
  dish: Dish,
  variant: Variant | null,
): Nutrition | undefined {
  const parts = dish.components.map(({ item, quantity }): [Nutrition, number] => {
    const part = menu.entries.dish.get(item);
    return [
      (part && nutritionOf({ menu, pantry }, part, part.variants[0] ?? null)) ?? {},
      quantity,
    ];
  });
  const own = portionsOf(pantry, recipeOf(dish, variant), dish.soldByWeight ? 0.1 : 1);
  // What is entered for a dish says nothing of its other sizes.
  const entered = dish.variants.length <= 1 || variant === dish.variants[0] ? dish.nutrition : null;
  const isOwnRecipe = variant === null || variant === dish.variants[0] || variant.recipe.length > 0;
  const known = Object.entries(entered ?? (isOwnRecipe ? addUp([...own, ...parts]) : {}));
  if (known.length === 0) return undefined;
  return Object.fromEntries(
    known.map(([name, value]) => [
      name,
      Number(value.toFixed(name === 'kcal' ? 0 : name === 'salt' ? 2 : 1)),
    ]),
  );
}

/** An ingredient's figures are for 100 g, 100 ml or one piece. A prepared item without any has its recipe's. */
function portionsOf(pantry: Pantry, recipe: Portion[], times: number): [Nutrition, number][] {
  return recipe.flatMap(({ ingredient, quantity }): [Nutrition, number][] => {
    const { nutrition, batch, unit } = pantry.get(ingredient) ?? {};
    if (batch && !nutrition)
      return portionsOf(pantry, batch.recipe, (times * quantity) / batch.yield);
    return [[nutrition ?? {}, (times * quantity) / (unit === 'each' ? 1 : 100)]];
  });
}

/** A sum that lacks one ingredient would mislead, so a nutrient counts only if all have it. */
function addUp(parts: [Nutrition, number][]): Nutrition {
  const known = NUTRIENTS.filter(
    (name) => parts.length > 0 && parts.every(([each]) => each[name] !== undefined),
  );
  return Object.fromEntries(
    known.map((name) => [name, sum(parts.map(([each, times]) => (each[name] ?? 0) * times))]),
  );
}
