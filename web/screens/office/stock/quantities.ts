import type { IngredientDetails } from '../../../../domain/stock/ingredient.js';
import {
  measureName,
  MEASURES,
  unitOf,
  type Measure,
  type Pack,
  type Unit,
} from '../../../../domain/stock/units.js';
import { numeral } from '../../../shared/format/quantity.js';
import { t } from '../../../shared/words/translate.js';
import { named, type Option } from '../kit/fields.js';

function labelOf(measure: Measure): string {
  return measure === 'l' ? t('litre') : t(measureName(measure));
}

export function packText({ name, amount, measure }: Pack): string {
  return t(measure === 'each' ? '{pack} of {amount}' : '{pack} of {amount} {measure}', {
    pack: name,
    amount: numeral(amount),
    measure: labelOf(measure),
  });
}

export function measureOptions(unit: Unit | undefined): Option[] {
  return MEASURES.filter((measure) => !unit || unitOf(measure) === unit).map((measure) => ({
    value: measure,
    label: labelOf(measure),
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
