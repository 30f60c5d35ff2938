import type { ReactNode } from 'react';
import { pageLanguage, t } from '../../../shared/words/translate.js';
import { ChoiceField, TextField } from '../kit/fields.js';
import { useField } from '../kit/form.js';

const currencyNames = new Intl.DisplayNames([pageLanguage], { type: 'currency' });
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
      <TextField name="name" label={t('Name')} />
      <ChoiceField
        name="currency"
        label={t('Currency')}
        description={t('It is fixed once there is an order.')}
        placeholder={t('Type to search')}
        options={CURRENCIES}
      />
      <ChoiceField
        name="timeZone"
        label={t('Time zone')}
        options={[...zones]
          .filter(Boolean)
          .map((value) => ({ value, label: value.replaceAll('_', ' ') }))}
      />
    </>
  );
}
