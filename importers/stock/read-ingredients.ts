import { phrase, type Translate } from '../../domain/language/phrase.js';
import { LIMITS } from '../../domain/limits.js';
import { ALLERGENS, type Allergen } from '../../domain/menu/allergens.js';
import type { IngredientDetails } from '../../domain/stock/ingredient.js';
import { unitOf } from '../../domain/stock/units.js';
import { amountReader, checkAmountHeading } from '../table/amounts.js';
import { isProblem, quote, type Problem } from '../table/problem.js';
import { fold, isFilled, type Row } from '../table/sheet.js';
import type { Table } from '../table/table.js';
import type { INGREDIENT_COLUMNS } from './columns.js';
import { inRecipeUnits, measuredReader, readMeasure } from './measures.js';

/** What one row says. A cell that is empty says nothing. */
export interface ListedIngredient
  extends
    Pick<IngredientDetails, 'name' | 'unit'>,
    Partial<Pick<IngredientDetails, 'cost' | 'allergens' | 'lowAt'>> {
  pack?: IngredientDetails['purchaseUnits'][number];
  onHand?: number;
  yield?: number;
}

type IngredientTable = Table<keyof typeof INGREDIENT_COLUMNS>;

// Not translated: it is stored as a name, which the next import must not change.
const PACK_NAME = 'Pack';
const QUANTITIES = ['pack', 'lowAt', 'onHand', 'yield'] as const;
const OTHER_NAMES: Record<string, Allergen | undefined> = {
  egg: 'eggs',
  dairy: 'milk',
  peanut: 'peanuts',
  nuts: 'tree_nuts',
  soya: 'soy',
  soybeans: 'soy',
  sulfites: 'sulphites',
  mollusks: 'molluscs',
};

/** Every quantity in a row is in the row's unit, and its price is for one pack, or else one unit. */
export function ingredientReader(
  table: IngredientTable,
  currency: string,
  t: Translate,
): (row: Row) => ListedIngredient | Problem {
  const readPrice = amountReader(table.cells('price'), { currency, t });
  const readMeasured = measuredReader(QUANTITIES.flatMap((column) => table.cells(column)));

  return (row) => {
    const name = table.text(row, 'name').replace(/\s+/g, ' ');
    if (name === '' || name.length > LIMITS.nameCharacters)
      return {
        reason: phrase('the ingredient needs a name of 1 to {limit} characters', {
          limit: LIMITS.nameCharacters,
        }),
      };
    const measure = table.checkWidth(row) ?? readMeasure(table.text(row, 'unit'));
    if (isProblem(measure)) return measure;
    const listed: ListedIngredient = { name, unit: unitOf(measure) };

    let pricedQuantity = inRecipeUnits({ amount: 1, measure }, listed);
    for (const column of QUANTITIES.filter((each) => isFilled(table.cell(row, each)))) {
      const measured = readMeasured(table.cell(row, column), measure);
      if (isProblem(measured)) return measured;
      const quantity = inRecipeUnits(measured, listed);
      if (isProblem(quantity)) return quantity;
      if (column !== 'pack') listed[column] = quantity;
      else [listed.pack, pricedQuantity] = [{ id: 'pack', name: PACK_NAME, ...measured }, quantity];
    }
    if (isProblem(pricedQuantity)) return pricedQuantity;
    if (isFilled(table.cell(row, 'price'))) {
      const price =
        checkAmountHeading(table.heading('price'), currency) ?? readPrice(table.cell(row, 'price'));
      if (isProblem(price)) return price;
      listed.cost = { price, quantity: pricedQuantity };
    }
    if (!isFilled(table.cell(row, 'allergens'))) return listed;
    const allergens = readAllergens(table.text(row, 'allergens'));
    return isProblem(allergens) ? allergens : { ...listed, allergens };
  };
}

function readAllergens(text: string): Allergen[] | Problem {
  if (fold(text) === 'none') return [];
  const found = new Set<Allergen>();
  for (const written of text.split(/[,;/\n]/).filter((part) => part.trim())) {
    const word = fold(written).trim().replace(/\s+/g, '_');
    const allergen = ALLERGENS.find((each) => each === word || each === OTHER_NAMES[word]);
    if (!allergen)
      return {
        reason: phrase('{word} is no allergen; write none, or any of {allergens}', {
          word: quote(written.trim()),
          allergens: ALLERGENS.join(', '),
        }),
      };
    found.add(allergen);
  }
  return ALLERGENS.filter((allergen) => found.has(allergen));
}
