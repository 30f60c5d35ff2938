import type { ReactNode } from 'react';
import { ChoiceField, TextField } from '../kit/fields.js';
import { useField } from '../kit/form.js';

const currencyNames = new Intl.DisplayNames(['en'], { type: 'currency' });
const CURRENCIES = Intl.supportedValuesOf('currency').map((value) => ({
  value,
  label: `${currencyNames.of(value) ?? ''} (${value})`,
}));

export function BasicFields(): ReactNode {
  // A browser lists only one of a zone's names.
  const zones = new Set([
    useField<string>('timeZone').value,
    'UTC',
    ...Intl.supportedValuesOf('timeZone'),
  ]);
  return (
    <>
      <TextField name="name" label="Name" />
      <ChoiceField
        name="currency"
        label="Currency"
        description="It is fixed once there is an order."
        placeholder="Type to search"
        options={CURRENCIES}
      />
      <ChoiceField
        name="timeZone"
        label="Time zone"
        options={[...zones]
          .filter(Boolean)
          .map((value) => ({ value, label: value.replaceAll('_', ' ') }))}
      />
    </>
  );
}
