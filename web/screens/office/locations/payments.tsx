import type { ReactNode } from 'react';
import { PAYMENT_PROVIDERS } from '../../../../domain/locations/location.js';
import { useRead } from '../kit/data.js';
import { CheckField, ChoiceField, TextField } from '../kit/fields.js';
import { Settings } from './settings.js';

const NAMES = { sandbox: 'Test mode: no money moves', stripe: 'Stripe', square: 'Square' };

export function Payments(): ReactNode {
  const services = useRead('/services').data;
  const options = PAYMENT_PROVIDERS.map((value) => ({
    value,
    label: NAMES[value] + (services?.payments.includes(value) === false ? ' (no keys yet)' : ''),
  }));
  return (
    <Settings
      title="Payments"
      about="A card is held at checkout, and charged when the food is ready."
    >
      {({ paymentProvider: provider }) => (
        <>
          <ChoiceField
            name="paymentProvider"
            label="Cards are taken by"
            description="A provider’s secret keys are given to the server by whoever runs it, and never pass through a browser."
            options={options}
          />
          {provider === 'square' && (
            <TextField
              name="squareLocationId"
              label="Square’s id for this location"
              description="From Square’s dashboard, under Locations."
            />
          )}
          {provider !== 'sandbox' && (
            <p className="note">
              At {NAMES[provider]}, send webhooks to {services?.publicUrl ?? location.origin}
              /v1/webhooks/{provider}
            </p>
          )}
          <CheckField name="guestsMayPayCash" label="Guests may order now and pay cash later" />
        </>
      )}
    </Settings>
  );
}
