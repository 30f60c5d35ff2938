import { phrase } from '../../domain/language/phrase.js';
import type { Menu } from '../../domain/menu/menu.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { adviseMapping, HeaderFinder, type Mapping } from '../table/header.js';
import { withHeadings } from '../table/problem.js';
import { readSheets } from '../table/read-sheets.js';
import { findTables, likeliestHeader } from '../table/read-tables.js';
import { textOf, type Sheet } from '../table/sheet.js';
import type { Table } from '../table/table.js';
import { INGREDIENT_COLUMNS, recipeColumnsFor, type StockColumn } from './columns.js';
import type { IngredientTable } from './read-ingredients.js';
import type { RecipeTable } from './read-recipes.js';
import { dishKey } from '../../domain/menu/dish-key.js';

export interface StockTables {
  ingredients: IngredientTable[];
  recipes: RecipeTable[];
  /** The sheets that are neither. */
  unread: Sheet[];
}

const MAX_ROWS = 100_000;

export async function findStockTables(
  bytes: Uint8Array,
  menu: Menu,
  { encoding, mapping }: { encoding?: string; mapping?: Mapping<StockColumn> },
): Promise<StockTables | Refused> {
  const onMenu = new Set(Array.from(menu.entries.dish.values(), ({ name }) => dishKey(name)));
  const forIngredients = new HeaderFinder<keyof typeof INGREDIENT_COLUMNS>(
    INGREDIENT_COLUMNS,
    mapping,
    adviseMapping,
  );
  const recipeColumns = recipeColumnsFor(onMenu);
  const forRecipes = new HeaderFinder<keyof typeof recipeColumns>(
    recipeColumns,
    mapping,
    adviseMapping,
  );
  const sheets = await readSheets(bytes, {
    encoding,
    maxRows: MAX_ROWS,
    isHeading: (text) => forIngredients.isHeading(text) || forRecipes.isHeading(text),
  });
  if (isRefused(sheets)) return sheets;

  // A sheet of recipes has a sheet of ingredients' headings too, so it is looked for first.
  const ofRecipes = sheets.filter(({ rows }) => {
    const header = forRecipes.bestHeader(rows);
    if (header?.missing.length !== 0) return false;
    if (!header.guessed.some(({ key }) => key === 'dish')) return true;
    // With prices or counts and no dish of the menu, it is ingredients by shelf or by supplier.
    const [position = 0] = header.positions.get('dish') ?? [];
    const asIngredients = forIngredients.bestHeader(rows)?.positions;
    return (
      rows.some(({ cells }) => onMenu.has(dishKey(textOf(cells[position])))) ||
      !(['price', 'unitPrice', 'onHand'] as const).some((key) => asIngredients?.has(key))
    );
  });
  const ofIngredients = sheets.filter((sheet) => {
    const header = ofRecipes.includes(sheet) ? undefined : forIngredients.bestHeader(sheet.rows);
    return (
      header?.missing.length === 0 &&
      (['unit', 'pack', 'size'] as const).some((key) => header.positions.has(key))
    );
  });
  if (ofRecipes.length + ofIngredients.length === 0) {
    const header = likeliestHeader(sheets, forIngredients);
    const guess = header?.missing[0]?.guess;
    const { refusal } = refuse(
      'invalid_request',
      phrase(
        'The file needs the headings Ingredient and Unit for ingredients, or Dish, Ingredient and Quantity for recipes. If a column has another heading, {advice}.',
        {
          advice: adviseMapping(
            header?.positions.has('name') ? 'unit' : 'name',
            guess?.heading ?? 'HEADING',
          ),
        },
      ),
    );
    return withHeadings({ refusal: { ...refusal, ...(guess && { guess }) } }, header?.row);
  }

  const ingredients = tablesIn(ofIngredients, forIngredients);
  if (isRefused(ingredients)) return ingredients;
  const recipes = tablesIn(ofRecipes, forRecipes);
  if (isRefused(recipes)) return recipes;
  const read = [...ingredients, ...recipes].map(({ sheetName }) => sheetName);
  return { ingredients, recipes, unread: sheets.filter(({ name }) => !read.includes(name)) };
}

function tablesIn<Key extends string>(
  sheets: Sheet[],
  finder: HeaderFinder<Key>,
): Table<Key>[] | Refused {
  const tables = sheets.length > 0 ? findTables(sheets, finder) : [];
  return isRefused(tables) ? withHeadings(tables, likeliestHeader(sheets, finder)?.row) : tables;
}
