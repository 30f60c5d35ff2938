import { inEnglish, phrase, type Translate } from '../../domain/language/phrase.js';
import type { Menu, MenuChange } from '../../domain/menu/menu.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import type { IngredientDetails, Pantry } from '../../domain/stock/ingredient.js';
import type { Portion } from '../../domain/stock/recipe.js';
import { placeIn, worded, type Place, type Skipped } from '../menu/plan.js';
import { HeaderFinder } from '../table/header.js';
import { isProblem, quote, rowOf, type Problem } from '../table/problem.js';
import { readSheets } from '../table/read-sheets.js';
import { findTables } from '../table/read-tables.js';
import { INGREDIENT_COLUMNS, RECIPE_COLUMNS } from './columns.js';
import { ingredientReader } from './read-ingredients.js';
import { readRecipes } from './read-recipes.js';
import { StockPlan, type Rules } from './stock-plan.js';

export interface StockImportJob {
  bytes: Uint8Array;
  pantry: Pantry;
  menu: Menu;
  currency: string;
  encoding?: string;
}

export interface StockImportPlan {
  /** Each that the file names, whether or not it differs. */
  ingredients: IngredientDetails[];
  counts: Portion[];
  changes: MenuChange[];
  recipes: number;
  skipped: Skipped[];
  notes: string[];
}

const MAX_ROWS = 100_000;
const NO_TABLE = refuse(
  'invalid_request',
  'The file needs the headings Ingredient and Unit for ingredients, or Dish, Ingredient and Quantity for recipes.',
);

/** Works out what sheets of ingredients and of recipes would do. It never deletes anything. */
export async function planStockImport(
  job: StockImportJob,
  rules: Rules,
  t: Translate = inEnglish,
): Promise<StockImportPlan | Refused> {
  const [forIngredients, forRecipes] = [
    new HeaderFinder(INGREDIENT_COLUMNS),
    new HeaderFinder(RECIPE_COLUMNS),
  ];
  const sheets = await readSheets(job.bytes, {
    encoding: job.encoding,
    maxRows: MAX_ROWS,
    isHeading: (text) => forIngredients.isHeading(text) || forRecipes.isHeading(text),
  });
  if (isRefused(sheets)) return sheets;
  // A sheet of recipes has a sheet of ingredients' headings too, so it is looked for first.
  const ofRecipes = sheets.filter(({ rows }) => forRecipes.bestHeader(rows)?.missing.length === 0);
  const ofIngredients = sheets.filter(
    (sheet) =>
      !ofRecipes.includes(sheet) && forIngredients.bestHeader(sheet.rows)?.missing.length === 0,
  );
  if (ofRecipes.length + ofIngredients.length === 0) return NO_TABLE;
  const ingredientTables =
    ofIngredients.length > 0 ? findTables(ofIngredients, forIngredients) : [];
  if (isRefused(ingredientTables)) return ingredientTables;
  const recipeTables = ofRecipes.length > 0 ? findTables(ofRecipes, forRecipes) : [];
  if (isRefused(recipeTables)) return recipeTables;

  const plan = new StockPlan(job.pantry, job.menu, rules);
  const skipped: (Place & Problem)[] = [];
  for (const table of ingredientTables) {
    const read = ingredientReader(table, job.currency, t);
    for (const row of table.rows) {
      const listed = read(row);
      const problem = isProblem(listed) ? listed : plan.addIngredient(listed);
      if (problem) skipped.push({ ...placeIn(table, row), ...problem });
    }
  }
  let recipes = 0;
  for (const listed of readRecipes(recipeTables, plan.find)) {
    const own = listed.problem;
    const problem = own ?? plan.addRecipe(listed);
    if (!problem) recipes += 1;
    for (const place of problem ? listed.places : []) {
      const isAnothers = own && (own.row !== place.row || own.sheet !== place.sheet);
      skipped.push({
        ...place,
        reason: isAnothers
          ? phrase('row {row} of the same recipe is skipped', { row: rowOf(own.row, own.sheet) })
          : (problem?.reason ?? ''),
      });
    }
  }
  return {
    ingredients: [...plan.listed].flatMap((id) => plan.pantry.get(id) ?? []),
    counts: plan.counts,
    changes: [...plan.changes.values()],
    recipes,
    skipped: worded(skipped, t),
    notes: sheets
      .filter((sheet) => !ofRecipes.includes(sheet) && !ofIngredients.includes(sheet))
      .map(({ name = '' }) =>
        t('Sheet {sheet} has neither ingredients nor recipes, and is not read.', {
          sheet: quote(name),
        }),
      ),
  };
}
