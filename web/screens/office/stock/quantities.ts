import type { IngredientDetails } from '../../../../domain/stock/ingredient.js';
import {
  MEASURES,
  unitOf,
  type Measure,
  type Pack,
  type Unit,
} from '../../../../domain/stock/units.js';
import { numeral } from '../../../shared/format/quantity.js';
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
