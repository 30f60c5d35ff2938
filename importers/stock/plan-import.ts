import { MEASURES_ADVICE } from '../../domain/import-advice.js';
import { inEnglish, phrase, type Phrase, type Translate } from '../../domain/language/phrase.js';
import type { Menu, MenuChange } from '../../domain/menu/menu.js';
import { isRefused, type Refused } from '../../domain/refusal.js';
import type { IngredientDetails, Pantry } from '../../domain/stock/ingredient.js';
import type { Portion } from '../../domain/stock/recipe.js';
import { placeIn, worded, type ColumnUse, type Place, type Skipped } from '../menu/plan.js';
import { columnNotes } from '../table/column-notes.js';
import type { Mapping } from '../table/header.js';
import { isProblem, quote, rowOf, type Problem } from '../table/problem.js';
import { checkCosts } from './check-costs.js';
import type { StockColumn } from './columns.js';
import { findStockTables } from './find-tables.js';
import type { MeasureOptions } from './measures.js';
import {
  IngredientReader,
  type IngredientOptions,
  type IngredientTable,
} from './read-ingredients.js';
import { readRecipes, type ListedRecipe } from './read-recipes.js';
import { StockPlan, type Rules } from './stock-plan.js';
import { isAboutSystem } from './unit-names.js';

export interface StockImportOptions extends MeasureOptions {
  encoding?: string;
  mapping?: Mapping<StockColumn>;
}

export interface StockImportJob extends StockImportOptions {
  bytes: Uint8Array;
  pantry: Pantry;
  menu: Menu;
  currency: string;
}

export interface StockImportPlan {
  /** Each that the file names, whether or not it differs. */
  ingredients: IngredientDetails[];
  counts: Portion[];
  changes: MenuChange[];
  recipes: number;
  skipped: Skipped[];
  columns: ColumnUse[];
  notes: string[];
  /** Rows were skipped because the file does not say whose pints or fluid ounces it means. */
  needsMeasures: boolean;
}

type Skip = Place & Problem;

/** Works out what sheets of ingredients and of recipes would do. It never deletes anything. */
export async function planStockImport(
  job: StockImportJob,
  rules: Rules,
  t: Translate = inEnglish,
): Promise<StockImportPlan | Refused> {
  const tables = await findStockTables(job.bytes, job.menu, job);
  if (isRefused(tables)) return tables;

  const plan = new StockPlan(job.pantry, job.menu, rules);
  const ingredients = tables.ingredients.map((table) => addIngredients(plan, table, { ...job, t }));
  const recipes = readRecipes(tables.recipes, plan.find, job).map((listed) =>
    addRecipe(plan, listed),
  );
  const skipped = [...ingredients.flatMap((each) => each.skipped), ...recipes.flat()];
  const needsMeasures = skipped.some(isAboutSystem);
  const notes = [
    ...(needsMeasures
      ? [
          phrase(
            'Are the file’s fluid ounces, pints and gallons those of the US or of the UK? To import their rows, {advice}.',
            { advice: MEASURES_ADVICE },
          ),
        ]
      : []),
    ...ingredients.flatMap((each) => each.notes),
    ...tables.recipes.flatMap(columnNotes),
    ...tables.unread.map(({ name = '' }) =>
      phrase('Sheet {sheet} has neither ingredients nor recipes, and is not read.', {
        sheet: quote(name),
      }),
    ),
  ];
  return {
    ingredients: [...plan.listed].flatMap((id) => plan.pantry.get(id) ?? []),
    counts: plan.counts,
    changes: [...plan.changes.values()],
    recipes: recipes.filter(({ length }) => length === 0).length,
    skipped: worded(skipped, t),
    columns: [...tables.ingredients, ...tables.recipes].flatMap((table) =>
      table.legend().map((use) => ({ sheet: table.sheetName, ...use })),
    ),
    notes: notes.map((note) => t(note)),
    needsMeasures,
  };
}

function addIngredients(
  plan: StockPlan,
  table: IngredientTable,
  options: IngredientOptions,
): { skipped: Skip[]; notes: Phrase[] } {
  const reader = new IngredientReader(table, options);
  const skipped: Skip[] = [];
  const taken = table.rows.flatMap((row) => {
    const listed = reader.read(row);
    const problem = isProblem(listed) ? listed : plan.addIngredient(listed);
    if (problem) skipped.push({ ...placeIn(table, row), reason: problem.reason });
    return problem || isProblem(listed) ? [] : { row, listed };
  });
  return {
    skipped,
    notes: [...columnNotes(table), ...checkCosts(table, reader, taken, options.currency)],
  };
}

/** Gives the rows that are skipped: all of the recipe's, or none. */
function addRecipe(plan: StockPlan, listed: ListedRecipe): Skip[] {
  const own = listed.problem;
  const problem = own ?? plan.addRecipe(listed);
  if (!problem) return [];
  return listed.places.map((place) => {
    const isAnothers = own && (own.row !== place.row || own.sheet !== place.sheet);
    return {
      ...place,
      reason: isAnothers
        ? phrase('row {row} of the same recipe is skipped', { row: rowOf(own.row, own.sheet) })
        : problem.reason,
    };
  });
}
