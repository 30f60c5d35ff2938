import type { ReactNode } from 'react';
import { PAYMENT_PROVIDERS } from '../../../../domain/locations/location.js';
import { t } from '../../../shared/words/translate.js';
import { useRead } from '../kit/data.js';
import { CheckField, ChoiceField, TextField } from '../kit/fields.js';
import { Settings } from './settings.js';

// Not translated: brands.
const BRANDS = { stripe: 'Stripe', square: 'Square' };
const NAMES = { sandbox: t('Test mode: no money moves'), ...BRANDS };

export function Payments(): ReactNode {
  const services = useRead('/services').data;
  const options = PAYMENT_PROVIDERS.map((value) => ({
    value,
    label:
      services?.payments.includes(value) === false
        ? t('{name} (no keys yet)', { name: NAMES[value] })
        : NAMES[value],
  }));
  return (
    <Settings
      title={t('Payments')}
      about={t('A card is held at checkout, and charged when the food is ready.')}
    >
      {({ paymentProvider: provider }) => (
        <>
          <ChoiceField
            name="paymentProvider"
            label={t('Cards are taken by')}
            description={t(
              'A provider’s secret keys are given to the server by whoever runs it, and never pass through a browser.',
            )}
            options={options}
          />
          {provider === 'square' && (
            <TextField
              name="squareLocationId"
              label={t('Square’s id for this location')}
              description={t('From Square’s dashboard, under Locations.')}
            />
          )}
          {provider !== 'sandbox' && (
            <p className="note">
              {t('At {provider}, send webhooks to {address}', {
                provider: NAMES[provider],
                address: `${services?.publicUrl ?? location.origin}/v1/webhooks/${provider}`,
              })}
            </p>
          )}
          <CheckField
            name="guestsMayPayCash"
            label={t('Guests may order now and pay cash later')}
          />
        </>
      )}
    </Settings>
  );
}
