import type { Phrase } from '../../domain/language/phrase.js';
import { DISH_NAME, list, QUANTITY } from '../columns.js';
import { LABELS } from '../labels.js';
import type { Column } from '../table/header.js';

// Not translated, in this whole file: the headings that a reader recognises.

const INGREDIENT = list(
  'Ingredient, ingredient name, ingredients, stock item, inventory item, raw material',
  'ingrediente, ingredientes, insumo',
  'ingrédient',
  'Zutat',
);
const UNIT = list(
  'Unit, units, uom, unit of measure, measure',
  'unidad',
  'unidade',
  'unité',
  'Einheit',
  'unità',
);

export const INGREDIENT_COLUMNS = {
  name: {
    label: LABELS.ingredient,
    headings: INGREDIENT,
    vagueHeadings: [list('name, item, product', 'nombre', 'nome', 'nom')],
  },
  unit: { label: LABELS.unit, headings: UNIT },
  pack: optional(LABELS.packSize, 'Pack size, pack, case size, package size, pack quantity'),
  price: optional(
    LABELS.price,
    'Price, pack price, cost, pack cost, purchase price, precio, preço, prix, Preis, prezzo',
  ),
  allergens: optional(
    LABELS.allergens,
    'Allergens, allergen, alérgenos, allergènes, Allergene, allergeni',
  ),
  lowAt: optional(
    LABELS.lowLevel,
    'Low at, low stock, minimum, min, minimum stock, reorder level, reorder point',
  ),
  onHand: optional(
    LABELS.stock,
    'On hand, stock, in stock, opening stock, count, existencias, Bestand',
  ),
  yield: optional(LABELS.yield, 'Yield, batch yield, batch size, makes'),
} satisfies Record<string, Column>;

export const RECIPE_COLUMNS = {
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
  variant: optional(LABELS.variant, 'Variant, size, variation'),
  option: optional(LABELS.option, 'Option, modifier, extra'),
  ingredient: { label: LABELS.ingredient, headings: INGREDIENT },
  quantity: { ...QUANTITY, vagueHeadings: [list('amount, portion, weight')] },
  unit: { label: LABELS.unit, headings: UNIT, optional: true },
} satisfies Record<string, Column>;

function optional(label: Phrase, headings: string): Column {
  return { label, headings: list(headings), optional: true };
}
