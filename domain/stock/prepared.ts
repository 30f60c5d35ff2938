import { combine, type Allergen } from '../menu/allergens.js';
import { refuse, type Refused } from '../refusal.js';
import { phrase } from '../language/phrase.js';
import type { IngredientDetails, Pantry } from './ingredient.js';
import type { Portion } from './recipe.js';
import { measureName, unitOf } from './units.js';

/** A recipe's ingredients, and all that its prepared items are made of, once each. */
export function everythingIn(pantry: Pantry, recipe: Portion[]): IngredientDetails[] {
  // A set is iterated to its end even as it grows.
  const ids = new Set(recipe.map(({ ingredient }) => ingredient));
  for (const id of ids)
    for (const { ingredient } of pantry.get(id)?.batch?.recipe ?? []) ids.add(ingredient);
  return [...ids].flatMap((id) => pantry.get(id) ?? []);
}

export function allergensIn(pantry: Pantry, recipe: Portion[]): Allergen[] {
  return combine(everythingIn(pantry, recipe).map(({ allergens }) => allergens ?? []));
}

/** Whether an ingredient fits in with the others. */
export function checkIngredient(pantry: Pantry, details: IngredientDetails): Refused | null {
  const { id, name, unit, purchaseUnits, batch } = details;
  const odd = purchaseUnits.find(({ measure }) => unitOf(measure) !== unit);
  if (odd) {
    const detail = phrase(
      '{name} is stocked in {unit}, so its {pack} cannot be measured in {measure}.',
      { name, unit: measureName(unit), pack: odd.name, measure: odd.measure },
    );
    return refuse('invalid_request', detail, 'purchaseUnits');
  }
  if (!batch) return null;
  const { recipe } = batch;
  // An import checks thousands of these against one pantry, so that is copied only if it must be.
  const withIt = pantry.has(id) ? pantry : new Map(pantry).set(id, details);
  const isCircle = everythingIn(withIt, recipe).some((each) => each.id === id);
  if (isCircle)
    return refuse(
      'invalid_request',
      phrase('{name} would be made of itself.', { name }),
      'batch.recipe',
    );
  const stray = recipe.find(({ ingredient }) => !pantry.has(ingredient));
  return stray
    ? refuse(
        'invalid_request',
        phrase('There is no ingredient "{ingredient}", which {name} needs.', {
          ingredient: stray.ingredient,
          name,
        }),
        'batch.recipe',
      )
    : null;
}
