import { phrase } from '../../domain/language/phrase.js';
import { LIMITS } from '../../domain/limits.js';
import {
  convert,
  isMeasure,
  PACK_DECIMALS,
  unitOf,
  type Measure,
  type Unit,
} from '../../domain/stock/units.js';
import { list } from '../columns.js';
import { markShownBy, SCIENTIFIC } from '../table/amounts.js';
import { possibleMarks, readNumeral, scaled } from '../table/numeral.js';
import { isProblem, quote, type Problem } from '../table/problem.js';
import { fold, textOf, type Cell } from '../table/sheet.js';

export interface Measured {
  amount: number;
  measure: Measure;
}

/** Pints, gallons and fluid ounces differ between the US and the UK, so a file must say which. */
// Not translated: words in a file.
const WORDS: [Measure, string][] = [
  ['each', 'ea, pc, pcs, piece, pieces, unit, units, x, ud, uds, unidad, unidades, stk, stuck'],
  ['dozen', 'doz, dz, docena'],
  ['g', 'gr, gm, gram, grams, gramme, grammes, gramm, gramos'],
  ['kg', 'kgs, kilo, kilos, kilogram, kilograms'],
  ['oz', 'ounce, ounces'],
  ['lb', 'lbs, pound, pounds'],
  ['ml', 'mls, millilitre, millilitres, milliliter, milliliters'],
  ['l', 'lt, ltr, litre, litres, liter, liters, litro, litros'],
];
const WRITTEN = /^([\d.,' ]*\d)\s*(\D*)$/;

export function readMeasure(text: string): Measure | Problem {
  const word = fold(text).replace(/\./g, '').trim().replace(/\s+/g, '_');
  const measure = isMeasure(word)
    ? word
    : WORDS.find(([, words]) => list(words).includes(word))?.[0];
  return (
    measure ?? {
      reason: phrase(
        '{cell} is no unit that Hotpass knows; write such as each, g, kg, oz, lb, ml, l, US fl oz or UK pint',
        { cell: quote(text) },
      ),
    }
  );
}

/** Reads such as "1,5" or "150 g". A unit in the cell wins over the row's. */
export function measuredReader(
  column: readonly Cell[],
): (cell: Cell, measure: Measure) => Measured | Problem {
  const columnMark = markShownBy(
    column.map((cell) => (typeof cell === 'string' ? (WRITTEN.exec(cell)?.[1] ?? '') : cell)),
  );
  return (written, usual) => {
    const text = textOf(written).normalize('NFKC');
    const isExact = typeof written !== 'string' || SCIENTIFIC.test(text);
    const [, digits, unit = ''] =
      WRITTEN.exec(isExact ? String(Number(Number(text).toPrecision(12))) : text) ?? [];
    if (digits === undefined)
      return {
        reason: phrase('the quantity {quantity} is not a number such as 150 or 0.5', {
          quantity: quote(text),
        }),
      };
    const measure = unit === '' ? usual : readMeasure(unit);
    if (isProblem(measure)) return measure;

    const [only, other] = possibleMarks(digits);
    const mark = isExact ? '.' : other && /[.,]/.test(digits) ? columnMark : (only ?? '.');
    if (mark === undefined)
      return {
        reason: phrase(
          'the quantity {quantity} may have decimals or thousands; write it with no thousands separator',
          { quantity: quote(text) },
        ),
      };
    const numeral = readNumeral(digits, mark);
    const thousandths = numeral && scaled(numeral, PACK_DECIMALS);
    return thousandths === undefined || !Number.isSafeInteger(thousandths)
      ? {
          reason: phrase('the quantity {quantity} is not a number with at most three decimals', {
            quantity: quote(text),
          }),
        }
      : { amount: thousandths / 10 ** PACK_DECIMALS, measure };
  };
}

export function inRecipeUnits(
  { amount, measure }: Measured,
  { name, unit }: { name: string; unit: Unit },
): number | Problem {
  if (unitOf(measure) !== unit)
    return {
      reason: phrase('{name} is stocked in {unit}, which {measure} is no measure of', {
        name: quote(name),
        unit,
        measure,
      }),
    };
  const { quantity, carry } = convert(amount, { amount: 1, measure });
  if (unit === 'each' && carry !== '0')
    return {
      reason: phrase('{name} is counted in whole pieces; to use part of one, stock it in g or ml', {
        name: quote(name),
      }),
    };
  if (quantity > LIMITS.stockQuantity)
    return {
      reason: phrase('{amount} {measure} is past the limit of {limit} {unit}', {
        amount,
        measure,
        limit: LIMITS.stockQuantity,
        unit,
      }),
    };
  return quantity === 0 && amount > 0
    ? {
        reason: phrase('{amount} {measure} is less than 1 {unit}; write 1, or remove the row', {
          amount,
          measure,
          unit,
        }),
      }
    : quantity;
}
