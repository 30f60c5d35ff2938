import type { ReactNode } from 'react';
import type { Unit } from '../../../../domain/stock/units.js';
import { BULK } from '../../../shared/format/quantity.js';
import { t } from '../../../shared/words/translate.js';
import { ChoiceField, NumberField, TextField, type FieldProps } from '../kit/fields.js';
import { Row } from '../kit/groups.js';
import { measureOptions } from './quantities.js';

/** Shows kilograms or litres, and keeps recipe units. */
export function BulkField({ unit, label, ...props }: FieldProps & { unit: Unit }): ReactNode {
  const { measure, size } = BULK[unit];
  if (unit === 'each') return <NumberField {...props} label={label} />;
  return <NumberField {...props} label={`${label} (${measure})`} scale={size} decimals={3} />;
}

export function PackFields({ at, unit }: { at: string; unit: Unit | undefined }): ReactNode {
  return (
    <Row>
      <TextField name={`${at}.name`} label={t('Pack')} placeholder={t('pack|case')} />
      <NumberField name={`${at}.amount`} label={t('Holds')} decimals={3} />
      <ChoiceField name={`${at}.measure`} label={t('Measure')} options={measureOptions(unit)} />
    </Row>
  );
}
