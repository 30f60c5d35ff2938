import { DISH_NAME, list, QUANTITY } from '../columns.js';
import type { Column } from '../table/header.js';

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
    label: 'ingredient',
    headings: INGREDIENT,
    vagueHeadings: [list('name, item, product', 'nombre', 'nome', 'nom')],
  },
  unit: { label: 'unit', headings: UNIT },
  pack: optional('pack size', 'Pack size, pack, case size, package size, pack quantity'),
  price: optional(
    'price',
    'Price, pack price, cost, pack cost, purchase price, precio, preço, prix, Preis, prezzo',
  ),
  allergens: optional(
    'allergens',
    'Allergens, allergen, alérgenos, allergènes, Allergene, allergeni',
  ),
  lowAt: optional(
    'low level',
    'Low at, low stock, minimum, min, minimum stock, reorder level, reorder point',
  ),
  onHand: optional('stock', 'On hand, stock, in stock, opening stock, count, existencias, Bestand'),
  yield: optional('yield', 'Yield, batch yield, batch size, makes'),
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
  variant: optional('variant', 'Variant, size, variation'),
  option: optional('option', 'Option, modifier, extra'),
  ingredient: { label: 'ingredient', headings: INGREDIENT },
  quantity: { ...QUANTITY, vagueHeadings: [list('amount, portion, weight')] },
  unit: { label: 'unit', headings: UNIT, optional: true },
} satisfies Record<string, Column>;

function optional(label: string, headings: string): Column {
  return { label, headings: list(headings), optional: true };
}
