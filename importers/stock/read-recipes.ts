import { phrase } from '../../domain/language/phrase.js';
import { dishKey } from '../../domain/menu/dish-key.js';
import type { IngredientDetails } from '../../domain/stock/ingredient.js';
import { needsOf, type Portion } from '../../domain/stock/recipe.js';
import { placeIn, type Place } from '../menu/plan.js';
import { isProblem, quote, type Problem } from '../table/problem.js';
import { isFilled, type Row } from '../table/sheet.js';
import type { Table } from '../table/table.js';
import type { RECIPE_COLUMNS } from './columns.js';
import { inRecipeUnits, measuredReader, type MeasureOptions } from './measures.js';
import { readMeasure } from './unit-names.js';

export interface ListedRecipe {
  /** By name. `variant` and `option` are empty for the dish's own recipe. */
  of: { dish: string; variant: string; option: string };
  recipe: Portion[];
  places: Place[];
  /** The first among its rows. Half a recipe would sell what is not there, so none of it is taken. */
  problem?: Problem & Place;
}

export type RecipeTable = Table<keyof typeof RECIPE_COLUMNS>;
type Finder = (name: string) => IngredientDetails | undefined;

/** A row that names no dish, variant or option goes on with the recipe above it. */
export function readRecipes(
  tables: RecipeTable[],
  find: Finder,
  options: MeasureOptions,
): ListedRecipe[] {
  const recipes = new Map<string, ListedRecipe>();
  for (const table of tables) {
    const readPortion = portionReader(table, find, options);
    let of = { dish: '', variant: '', option: '' };
    for (const row of table.rows) {
      const [dish = '', variant = '', option = ''] = (['dish', 'variant', 'option'] as const).map(
        (column) => table.text(row, column),
      );
      if (dish + variant + option !== '') of = { dish: dish || of.dish, variant, option };
      if (!isFilled(table.cell(row, 'ingredient')) && !isFilled(table.cell(row, 'quantity')))
        continue;

      const key = JSON.stringify(Object.values(of).map(dishKey));
      const listed = recipes.get(key) ?? { of, recipe: [], places: [] };
      const [place, portion] = [placeIn(table, row), readPortion(row)];
      listed.places.push(place);
      if (isProblem(portion)) listed.problem ??= { ...place, reason: portion.reason };
      else listed.recipe.push(portion);
      recipes.set(key, listed);
    }
  }
  return [...recipes.values()].map((listed) => ({
    ...listed,
    recipe: needsOf([{ ...listed, quantity: 1 }]),
  }));
}

function portionReader(
  table: RecipeTable,
  find: Finder,
  options: MeasureOptions,
): (row: Row) => Portion | Problem {
  const readMeasured = measuredReader(table.cells('quantity'), options);
  return (row) => {
    const tooWide = table.checkWidth(row);
    if (tooWide) return tooWide;
    const ingredient = find(table.text(row, 'ingredient'));
    if (!ingredient)
      return {
        reason: phrase('there is no ingredient {name}; add it to a sheet of ingredients', {
          name: quote(table.text(row, 'ingredient')),
        }),
      };
    const measure = readMeasure(table.text(row, 'recipeUnit') || ingredient.unit, options.measures);
    const measured = isProblem(measure)
      ? measure
      : readMeasured(table.cell(row, 'quantity'), measure);
    const quantity = isProblem(measured) ? measured : inRecipeUnits(measured, ingredient);
    return isProblem(quantity) ? quantity : { ingredient: ingredient.id, quantity };
  };
}
