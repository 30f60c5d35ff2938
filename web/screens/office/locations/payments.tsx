import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Location } from '../../../../domain/locations/location.js';
import { DEFAULT_ORGANISATION } from '../../../../domain/organisations/organisation.js';
import { rich, t } from '../../../shared/words/translate.js';
import { useAll, useRead } from '../kit/data.js';
import { CheckField, TextField } from '../kit/fields.js';
import { useField } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { BRANDS } from '../words.js';
import { Settings } from './settings.js';
import { AccountTest } from '../payments/account-test.js';

interface Way extends Pick<Location, 'paymentProvider' | 'paymentAccount'> {
  label: string;
}

export function Payments(): ReactNode {
  const publicUrl = useRead('/services').data?.publicUrl ?? location.origin;
  return (
    <Settings
      title={t('Payments')}
      about={t('A card is held at checkout, and charged when the food is ready.')}
    >
      {({ paymentProvider: provider, paymentAccount }) => (
        <>
          <CardsField />
          {provider === 'square' && (
            <TextField
              name="squareLocationId"
              label={t('Square’s id for this location')}
              description={t('From Square’s dashboard, under Locations.')}
            />
          )}
          {provider !== 'sandbox' && !paymentAccount && (
            <p className="note">
              {t('At {provider}, send webhooks to {address}', {
                provider: BRANDS[provider],
                address: `${publicUrl}/v1/webhooks/${provider}`,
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

/** One choice sets both the provider and the account. */
function CardsField(): ReactNode {
  const { may, link } = useOffice();
  const provider = useField<Way['paymentProvider']>('paymentProvider');
  const account = useField<Way['paymentAccount']>('paymentAccount');
  const ways = useWays();
  const keyOf = (way: Omit<Way, 'label'>): string =>
    way.paymentProvider === 'sandbox'
      ? 'sandbox'
      : `${way.paymentProvider} ${way.paymentAccount ?? ''}`;

  function choose(key: string): void {
    const way = ways.find((each) => keyOf(each) === key);
    if (!way) return;
    provider.set(way.paymentProvider);
    account.set(way.paymentAccount);
  }
  return (
    <>
      <NativeSelect
        label={t('Cards are taken by')}
        error={provider.error ?? account.error}
        data={ways.map((way) => ({ value: keyOf(way), label: way.label }))}
        value={keyOf({ paymentProvider: provider.value, paymentAccount: account.value })}
        onChange={({ target }) => choose(target.value)}
      />
      {may('manage_organisation') && account.value && provider.value !== 'sandbox' && (
        <AccountTest key={account.value} id={account.value} />
      )}
      <p className="quiet">
        {may('manage_organisation')
          ? rich('Enter your keys for Stripe or Square under <link>Payment accounts</link>.', {
              link: (words) => <Link to={link('payment-accounts')}>{words}</Link>,
            })
          : t('Only an owner or an admin can add or choose a payment account.')}
      </p>
    </>
  );
}

function useWays(): Way[] {
  const { may, place, organisationPath } = useOffice();
  const isOwner = may('manage_organisation');
  const accounts = useAll(isOwner ? `${organisationPath}/payment-accounts` : null).data;
  const inEnvironment = useRead('/services').data?.payments;
  const { paymentProvider, paymentAccount } = place;
  const sandbox: Way = {
    paymentProvider: 'sandbox',
    paymentAccount,
    label: t('Test mode: no money moves'),
  };
  if (paymentAccount && !accounts)
    return paymentProvider === 'sandbox'
      ? [sandbox]
      : [sandbox, { paymentProvider, paymentAccount, label: BRANDS[paymentProvider] }];

  const own = (accounts ?? [])
    .filter(({ location }) => (location ?? place.id) === place.id)
    .map(({ id, name, provider }) => ({
      paymentProvider: provider,
      paymentAccount: id,
      label: `${name} (${BRANDS[provider]})`,
    }));
  const servers = (['stripe', 'square'] as const)
    .filter(() => place.organisation === DEFAULT_ORGANISATION)
    .filter(
      (name) =>
        inEnvironment?.includes(name) === true || (name === paymentProvider && !paymentAccount),
    )
    .map((name) => ({
      paymentProvider: name,
      paymentAccount: null,
      label: t('{name}, with the server’s keys', { name: BRANDS[name] }),
    }));
  return [{ ...sandbox, paymentAccount: isOwner ? null : paymentAccount }, ...own, ...servers];
}
