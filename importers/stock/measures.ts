import { phrase } from '../../domain/language/phrase.js';
import { LIMITS } from '../../domain/limits.js';
import {
  convert,
  PACK_DECIMALS,
  unitOf,
  type Measure,
  type Unit,
} from '../../domain/stock/units.js';
import { markShownBy, SCIENTIFIC } from '../table/amounts.js';
import { possibleMarks, readNumeral, scaled, type DecimalMark } from '../table/numeral.js';
import { isProblem, quote, type Problem } from '../table/problem.js';
import { textOf, type Cell } from '../table/sheet.js';
import { readMeasure, type MeasureSystem } from './unit-names.js';

export interface Measured {
  amount: number;
  measure: Measure;
}

export interface MeasureOptions {
  measures?: MeasureSystem;
  decimalMark?: DecimalMark;
}

const WRITTEN = /^([\d.,' ]*\d)\s*(\D*)$/;
const TIMES = /\s*[x×*]\s*(?=[.,]?\d)/i;

type MeasuredReader = (cell: Cell, measure: Measure) => Measured | Problem;

/** Reads such as "1,5", "150 g" or "12 x 400 g". A unit in the cell wins over the row's. */
export function measuredReader(column: readonly Cell[], options: MeasureOptions): MeasuredReader {
  const read = factorReader(column.flatMap(factorsOf), options);
  return (cell, usual) => {
    const [first = '', ...others] = factorsOf(cell);
    if (others.length === 0) return read(first, usual);
    const product: Measured = { amount: 1, measure: 'each' };
    for (const factor of [first, ...others]) {
      const measured = read(factor, 'each');
      if (isProblem(measured)) return measured;
      if (measured.measure !== 'each' && product.measure !== 'each') return read(cell, usual);
      product.amount = Number((product.amount * measured.amount).toFixed(PACK_DECIMALS));
      if (measured.measure !== 'each') product.measure = measured.measure;
    }
    return /\p{L}/u.test(others.map(textOf).join('') + textOf(first))
      ? product
      : { ...product, measure: usual };
  };
}

export function factorsOf(cell: Cell): Cell[] {
  return typeof cell === 'string' ? cell.split(TIMES).filter(Boolean) : [cell];
}

function factorReader(
  column: readonly Cell[],
  { measures, decimalMark }: MeasureOptions,
): MeasuredReader {
  const columnMark =
    decimalMark ??
    markShownBy(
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
    const measure = unit === '' ? usual : readMeasure(unit, measures);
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
