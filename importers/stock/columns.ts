import type { Phrase } from '../../domain/language/phrase.js';
import { dishKey } from '../../domain/menu/dish-key.js';
import { DISH_NAME, list, NOT_A_NAME, QUANTITY } from '../columns.js';
import { LABELS } from '../labels.js';
import { isDate, isNumber, isWording, mostly } from '../table/cell-kinds.js';
import type { Column } from '../table/header.js';
import { isUnitName } from './unit-names.js';

// Not translated, in this whole file: the headings that a reader recognises.

const INGREDIENT: Column = {
  label: LABELS.ingredient,
  headings: list(
    'Ingredient, ingredient name, ingredients, stock item, inventory item, raw material',
    'ingrediente, ingredientes, insumo',
    'ingrédient',
    'Zutat',
  ),
  words: /ingredi|insumo|zutat|material|materia|component/,
  unless: NOT_A_NAME,
  holds: mostly(isWording),
};

const UNIT: Column = {
  label: LABELS.unit,
  headings: list(
    'Unit, units, uom, unit of measure, measure',
    'unidad',
    'unidade',
    'unité',
    'Einheit',
    'unità',
  ),
  words: /unit|unid|uom|measure|medida|einheit/,
  holds: (cells) => cells.filter(isUnitName).length * 2 > cells.length,
  isProvedBy: mostly(isUnitName),
  optional: true,
};

const MONEY = /pri[cx]|preci|preco|preis|prezz|cost|custo|cout|value|valor|total/;
const areQuantities = mostly((cell) => /^[.,]?\d/.test(cell) && (isNumber(cell) || !isDate(cell)));

export const INGREDIENT_COLUMNS = {
  name: {
    ...INGREDIENT,
    vagueHeadings: [list('name, item, product', 'nombre', 'nome', 'nom')],
    words:
      /ingredi|insumo|zutat|materia|\b(?:name|item|produ[ck]t\w*|arti[ck]\w+|descri\w+|nombre|nome|nom)\b/,
    isProvedBy: (cells) => !cells.every(isUnitName) && new Set(cells).size * 2 > cells.length,
  },
  unit: UNIT,
  lowAt: quantities(
    LABELS.lowLevel,
    'Low at, low stock, minimum, min, minimum stock, reorder level, reorder point',
    /\b(?:min|minim\w+|mindest\w*|low|reorder (?:level|point|at))\b/,
    /\border\b/,
  ),
  onHand: quantities(
    LABELS.stock,
    'On hand, stock, in stock, opening stock, count, existencias, Bestand',
    /on hand|\b(?:stock|count|counted|inventory|inventario|existencias?|estoque|\w*bestand|giacenza)\b/,
    /\b(?:min\w*|max\w*|par|low|id|no|code|date|pack|case|previous|last)\b/,
  ),
  pack: quantities(
    LABELS.packSize,
    'Pack size, pack, case size, package size, pack quantity',
    /\b(?:pack\w*|case|purchased?|bought|buy|compra\w*|presentacion|formato|embalagem|conditionnement|gebinde)\b/,
    /\b(?:id|no|code|date)\b/,
  ),
  size: {
    ...quantities(
      LABELS.pieceSize,
      'Unit size, item size',
      /^(?:size|contenido|inhalt)$/,
      /portion|serving|porci|batch/,
    ),
    isMinor: true,
  },
  yield: {
    label: LABELS.yield,
    headings: list('Yield, batch yield, batch size, makes'),
    optional: true,
  },
  unitPrice: {
    ...amounts(
      LABELS.unitPrice,
      'Unit cost, unit price, cost per unit, price per unit',
      /(?:cost|price|precio|costo|custo|preco|prix|preis)\w* ?(?:\/|per |por |unit)|\bunit (?:cost|price)/,
      /\b(?:portion|serving|porcion|case|pack|box|bag|caja)\b/,
    ),
    isMinor: true,
  },
  price: amounts(
    LABELS.price,
    'Price, pack price, cost, pack cost, purchase price, precio, preço, prix, Preis, prezzo',
    /pri[cx]|preci|preco|preis|prezz|cost|custo|cout/,
    /total|portion|serving|porcion|sell|sale|retail|venta|menu|%|previous|old/,
  ),
  value: {
    ...amounts(
      LABELS.stockValue,
      'Stock value',
      /\b(?:total|value|valor|valeur|wert|extended|extension)\b/,
      /\b(?:qty|quantity|units|weight)\b/,
    ),
    isMinor: true,
  },
  allergens: {
    label: LABELS.allergens,
    headings: list('Allergens, allergen, alérgenos, allergènes, Allergene, allergeni'),
    words: /all?erg/,
    optional: true,
  },
} satisfies Record<string, Column>;

export const RECIPE_COLUMNS = {
  ingredient: INGREDIENT,
  dish: {
    ...DISH_NAME,
    headings: [
      'Dish',
      'recipe',
      'recipe name',
      'receta',
      'recette',
      'Rezept',
      ...DISH_NAME.headings,
    ],
  },
  variant: { label: LABELS.variant, headings: list('Variant, size, variation'), optional: true },
  option: { label: LABELS.option, headings: list('Option, modifier, extra'), optional: true },
  quantity: { ...QUANTITY, vagueHeadings: [list('amount, portion, weight')], unless: MONEY },
  recipeUnit: UNIT,
} satisfies Record<string, Column>;

export type StockColumn = keyof typeof INGREDIENT_COLUMNS | keyof typeof RECIPE_COLUMNS;

/** A column of recipes' names has dishes of the menu in it, or else repeats itself for each ingredient. */
export function recipeColumnsFor(dishKeys: ReadonlySet<string>): typeof RECIPE_COLUMNS {
  const isOnMenu = (cell: string): boolean => dishKeys.has(dishKey(cell));
  const dish = {
    ...RECIPE_COLUMNS.dish,
    holds: (cells: string[]) =>
      mostly(isWording)(cells) && (cells.some(isOnMenu) || new Set(cells).size < cells.length),
    isProvedBy: (cells: string[]) => cells.filter(isOnMenu).length * 2 > cells.length,
  };
  return { ...RECIPE_COLUMNS, dish };
}

function quantities(label: Phrase, headings: string, words: RegExp, unless: RegExp): Column {
  return {
    label,
    headings: list(headings),
    words,
    unless: new RegExp(`${MONEY.source}|${unless.source}`),
    holds: areQuantities,
    optional: true,
  };
}

function amounts(label: Phrase, headings: string, words: RegExp, unless: RegExp): Column {
  return {
    label,
    headings: list(headings),
    words,
    unless,
    holds: mostly(isNumber),
    optional: true,
  };
}
