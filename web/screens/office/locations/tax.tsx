import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { ORDER_TYPE_NAMES, ORDER_TYPES } from '../../../../domain/locations/location.js';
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
    <Settings title="Tax and fees" about="A change holds for new orders only.">
      <NumberField name="tax.percent" label="Tax rate" {...PERCENT} />
      <CheckField name="tax.included" label="Menu prices include tax" />
      <ListField
        name="tax.rates"
        label="Exceptions"
        noun="exception"
        blank={() => ({ percent: 0 })}
      >
        {(at) => (
          <Row>
            <TaxClassField name={`${at}.class`} />
            <ChoiceField
              name={`${at}.type`}
              label="For orders of type"
              placeholder="Any"
              optional="absent"
              options={optionsOf(ORDER_TYPE_NAMES)}
            />
            <NumberField name={`${at}.percent`} label="Rate" {...PERCENT} />
          </Row>
        )}
      </ListField>
      <OptionalPart
        name="serviceFee"
        label="Charge a service fee"
        blank={{ percent: 0, amount: 0, types: [...ORDER_TYPES] }}
      >
        <Row>
          <NumberField name="serviceFee.percent" label="Share of the order" {...PERCENT} />
          <MoneyField name="serviceFee.amount" label="Fixed amount" />
        </Row>
        <ChoicesField name="serviceFee.types" label="On" options={optionsOf(ORDER_TYPE_NAMES)} />
      </OptionalPart>
    </Settings>
  );
}

/** A class is an id, so a space in "soft drinks" is typed as a hyphen. */
function TaxClassField({ name }: { name: string }): ReactNode {
  const { value = '', set, error } = useField<string | undefined>(name);
  return (
    <TextInput
      label="For dishes of tax class"
      placeholder="Any"
      value={value}
      error={error && 'Use plain letters, digits and hyphens, beginning with a letter or digit.'}
      onChange={({ target }) => set(target.value.trimStart().replace(/\s/g, '-') || undefined)}
    />
  );
}
