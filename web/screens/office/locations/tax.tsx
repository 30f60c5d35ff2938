import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { ORDER_TYPES } from '../../../../domain/locations/location.js';
import { ORDER_TYPES_IN_WORDS } from '../../../shared/staff/words.js';
import { t } from '../../../shared/words/translate.js';
import {
  CheckField,
  ChoiceField,
  ChoicesField,
  MoneyField,
  NumberField,
  optionsOf,
} from '../kit/fields.js';
import { useField } from '../kit/form.js';
import { ListField, OptionalPart, Row } from '../kit/groups.js';
import { Settings } from './settings.js';

const PERCENT = { decimals: 4, suffix: '%' };

export function Tax(): ReactNode {
  return (
    <Settings title={t('Tax and fees')} about={t('A change holds for new orders only.')}>
      <NumberField name="tax.percent" label={t('Tax rate')} {...PERCENT} />
      <CheckField name="tax.included" label={t('Menu prices include tax')} />
      <ListField
        name="tax.rates"
        label={t('Exceptions')}
        noun={t('exception')}
        blank={() => ({ percent: 0 })}
      >
        {(at) => (
          <Row>
            <TaxClassField name={`${at}.class`} />
            <ChoiceField
              name={`${at}.type`}
              label={t('For orders of type')}
              placeholder={t('Any')}
              optional="absent"
              options={optionsOf(ORDER_TYPES_IN_WORDS)}
            />
            <NumberField name={`${at}.percent`} label={t('Rate')} {...PERCENT} />
          </Row>
        )}
      </ListField>
      <OptionalPart
        name="serviceFee"
        label={t('Charge a service fee')}
        blank={{ percent: 0, amount: 0, types: [...ORDER_TYPES] }}
      >
        <Row>
          <NumberField name="serviceFee.percent" label={t('Share of the order')} {...PERCENT} />
          <MoneyField name="serviceFee.amount" label={t('Fixed amount')} />
        </Row>
        <ChoicesField
          name="serviceFee.types"
          label={t('fee|On')}
          options={optionsOf(ORDER_TYPES_IN_WORDS)}
        />
      </OptionalPart>
    </Settings>
  );
}

/** A class is an id, so a space in "soft drinks" is typed as a hyphen. */
function TaxClassField({ name }: { name: string }): ReactNode {
  const { value = '', set, error } = useField<string | undefined>(name);
  return (
    <TextInput
      label={t('For dishes of tax class')}
      placeholder={t('Any')}
      value={value}
      error={error && t('Use plain letters, digits and hyphens, beginning with a letter or digit.')}
      onChange={({ target }) => set(target.value.trimStart().replace(/\s/g, '-') || undefined)}
    />
  );
}
