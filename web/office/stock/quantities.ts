import type { IngredientDetails } from '../../../domain/inventory/ingredient.js';
import {
  MEASURES,
  unitOf,
  type Measure,
  type Pack,
  type Unit,
} from '../../../domain/inventory/units.js';
import { named, type Option } from '../kit/fields.js';

const MEASURE_NAMES: Record<Measure, string> = {
  each: 'each',
  dozen: 'dozen',
  g: 'g',
  kg: 'kg',
  oz: 'oz',
  lb: 'lb',
  ml: 'ml',
  cl: 'cl',
  l: 'litre',
  us_fl_oz: 'US fl oz',
  us_quart: 'US quart',
  us_gallon: 'US gallon',
  uk_fl_oz: 'UK fl oz',
  uk_pint: 'UK pint',
  uk_gallon: 'UK gallon',
};

/** What people weigh and pour a stock in, and how many recipe units that is. */
export const BULK = {
  each: { measure: 'each', size: 1 },
  g: { measure: 'kg', size: 1000 },
  ml: { measure: 'l', size: 1000 },
} as const satisfies Record<Unit, { measure: Measure; size: number }>;

export function numeral(value: number, maximumFractionDigits = 3): string {
  return value.toLocaleString(navigator.language, { maximumFractionDigits }).replace('-', '−');
}

export function quantityText(quantity: number, unit: Unit): string {
  if (unit === 'each') return numeral(quantity, 1);
  const { measure, size } = BULK[unit];
  return Math.abs(quantity) < size
    ? `${numeral(quantity, 0)} ${unit}`
    : `${numeral(quantity / size)} ${measure}`;
}

export function changeText(change: number, unit: Unit): string {
  return `${change > 0 ? '+' : ''}${quantityText(change, unit)}`;
}

export function packText({ name, amount, measure }: Pack): string {
  return `${name} of ${numeral(amount)}${measure === 'each' ? '' : ` ${MEASURE_NAMES[measure]}`}`;
}

export function measureOptions(unit: Unit | undefined): Option[] {
  return MEASURES.filter((measure) => !unit || unitOf(measure) === unit).map((measure) => ({
    value: measure,
    label: MEASURE_NAMES[measure],
  }));
}

/** A purchase unit hides a measure that has its id, as it does for the API. */
export function unitOptions({ unit, purchaseUnits }: IngredientDetails): Option[] {
  const measures = measureOptions(unit).filter(
    ({ value }) => !purchaseUnits.some(({ id }) => id === value),
  );
  return [
    ...measures,
    ...named(purchaseUnits.map((pack) => ({ id: pack.id, name: packText(pack) }))),
  ];
}
