import { phrase, type Translate } from '../../domain/language/phrase.js';
import { LIMITS } from '../../domain/limits.js';
import { ALLERGENS, type Allergen } from '../../domain/menu/allergens.js';
import type { Cost, IngredientDetails } from '../../domain/stock/ingredient.js';
import { unitOf } from '../../domain/stock/units.js';
import { amountReader, checkAmountHeading } from '../table/amounts.js';
import { isBlank } from '../table/cell-kinds.js';
import { isProblem, quote, type Problem } from '../table/problem.js';
import { fold, isFilled, textOf, type Cell, type Row } from '../table/sheet.js';
import type { Table } from '../table/table.js';
import type { INGREDIENT_COLUMNS } from './columns.js';
import {
  factorsOf,
  inRecipeUnits,
  measuredReader,
  type Measured,
  type MeasureOptions,
} from './measures.js';
import { namesContainer, readMeasure } from './unit-names.js';

/** What one row says. A cell that is empty says nothing. */
export interface ListedIngredient
  extends
    Pick<IngredientDetails, 'name' | 'unit'>,
    Partial<Pick<IngredientDetails, 'cost' | 'allergens' | 'lowAt'>> {
  pack?: IngredientDetails['purchaseUnits'][number];
  onHand?: number;
  yield?: number;
}

export type IngredientTable = Table<keyof typeof INGREDIENT_COLUMNS>;

// Not translated: it is stored as a name, which the next import must not change.
const PACK_NAME = 'Pack';
const PRICED_QUANTITY = /(?:\bp[eo]r\b|[/(])\s*(\d+)?\s*([\p{L} .]+)\)?$/iu;
const COUNTS = ['lowAt', 'onHand', 'yield'] as const;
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

export interface IngredientOptions extends MeasureOptions {
  currency: string;
  t: Translate;
}

/** How a row's bare numbers are to be read. */
interface Packing {
  pack?: Measured;
  /** What its counts, and its price of one, are of. */
  one: Measured;
}

/** Reads a table's rows. A row's price is for one pack, or else for one of its unit. */
export class IngredientReader {
  readonly readAmount: (cell: Cell) => number | Problem;
  private readonly readMeasured: ReturnType<typeof measuredReader>;

  constructor(
    private readonly table: IngredientTable,
    private readonly options: IngredientOptions,
  ) {
    this.readAmount = amountReader(
      (['price', 'unitPrice', 'value'] as const).flatMap((column) => table.cells(column)),
      options,
    );
    this.readMeasured = measuredReader(
      ([...COUNTS, 'pack', 'size'] as const).flatMap((column) => table.cells(column)),
      options,
    );
  }

  read(row: Row): ListedIngredient | Problem {
    const { table } = this;
    const name = table.text(row, 'name').replace(/\s+/g, ' ');
    if (name === '' || name.length > LIMITS.nameCharacters)
      return {
        reason: phrase('the ingredient needs a name of 1 to {limit} characters', {
          limit: LIMITS.nameCharacters,
        }),
      };
    const packing = table.checkWidth(row) ?? this.packingOf(row);
    if (isProblem(packing)) return packing;
    const { pack, one } = packing;
    const listed: ListedIngredient = {
      name,
      unit: unitOf(one.measure),
      ...(pack && { pack: { id: 'pack', name: PACK_NAME, ...pack } }),
    };
    const packed = inRecipeUnits(pack ?? one, listed);
    if (isProblem(packed)) return packed;

    for (const column of COUNTS.filter((each) => this.has(row, each))) {
      const counted = this.countOf(
        table.cell(row, column),
        pack && namesContainer(table.heading(column)) ? pack : one,
      );
      const quantity = isProblem(counted) ? counted : inRecipeUnits(counted, listed);
      if (isProblem(quantity)) return quantity;
      listed[column] = quantity;
    }
    const cost = this.has(row, 'price')
      ? this.costIn(row, 'price', pack ?? one, listed)
      : this.unitCostOf(row, listed);
    if (isProblem(cost)) return cost;
    if (cost) listed.cost = cost;
    if (!isFilled(table.cell(row, 'allergens'))) return listed;
    const allergens = readAllergens(table.text(row, 'allergens'));
    return isProblem(allergens) ? allergens : { ...listed, allergens };
  }

  unitCostOf(row: Row, listed: ListedIngredient): Cost | Problem | undefined {
    const packing = this.has(row, 'unitPrice') ? this.packingOf(row) : undefined;
    return packing === undefined || isProblem(packing)
      ? packing
      : this.costIn(row, 'unitPrice', packing.one, listed);
  }

  /** A price is for `usual`, unless its heading says otherwise: "Price per 100 g", "Cost (kg)". */
  private costIn(
    row: Row,
    column: 'price' | 'unitPrice',
    usual: Measured,
    listed: ListedIngredient,
  ): Cost | Problem {
    const heading = this.table.heading(column);
    const price =
      checkAmountHeading(heading, this.options.currency) ??
      this.readAmount(this.table.cell(row, column));
    if (isProblem(price)) return price;
    const [, amount, unit = ''] = PRICED_QUANTITY.exec(heading.replace(/_/g, ' ')) ?? [];
    const measure = readMeasure(unit, this.options.measures);
    const isNamed = !isProblem(measure) && (measure !== 'each' || amount !== undefined);
    const quantity = inRecipeUnits(
      isNamed ? { amount: Number(amount ?? 1), measure } : usual,
      listed,
    );
    return isProblem(quantity) ? quantity : { price, quantity };
  }

  /** A pack of "12 x 400 g" is stocked by weight. A row of cases counts whole packs, and a row of cans 400 g each. */
  private packingOf(row: Row): Packing | Problem {
    const { table } = this;
    const unit = this.has(row, 'unit') ? table.text(row, 'unit') : '';
    const isOfPacks = unit === '' || namesContainer(unit);
    const columns = isOfPacks ? (['pack', 'size'] as const) : (['pack'] as const);
    const [first, second] = columns
      .filter((each) => this.has(row, each))
      .map((each) => table.cell(row, each));
    const cell = second === undefined ? first : `${textOf(first)} x ${textOf(second)}`;
    const piece = factorsOf(cell ?? '').find((factor) => /\p{L}$/u.test(textOf(factor)));
    const measure =
      unit === '' && piece !== undefined ? 'each' : readMeasure(unit, this.options.measures);
    if (isProblem(measure)) return measure;
    if (cell === undefined) return { one: { amount: 1, measure } };
    const pack = this.readMeasured(cell, measure);
    if (isProblem(pack)) return pack;
    const isWeighedPiece =
      measure === 'each' && piece !== undefined && unitOf(pack.measure) !== 'each';
    const one = isOfPacks
      ? pack
      : isWeighedPiece
        ? this.readMeasured(piece, measure)
        : { amount: 1, measure };
    return isProblem(one) ? one : { pack, one };
  }

  private countOf(cell: Cell, one: Measured): Measured | Problem {
    const isBare = !/\p{L}\.?$/u.test(textOf(cell));
    const counted = this.readMeasured(cell, isBare ? 'each' : one.measure);
    if (isProblem(counted) || counted.measure !== 'each') return counted;
    return isBare || (one.measure !== 'each' && one.amount !== 1) || namesContainer(textOf(cell))
      ? { amount: counted.amount * one.amount, measure: one.measure }
      : counted;
  }

  private has(row: Row, column: keyof typeof INGREDIENT_COLUMNS): boolean {
    return !isBlank(this.table.text(row, column));
  }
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
