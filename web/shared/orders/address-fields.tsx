import { Button, Group, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { AccountView } from '../../../schemas/account.js';
import type { DeliveryTerms } from '../../../schemas/delivery.js';
import { isSamePlace, type Address } from '../../../domain/guests/contact.js';
import { LIMITS } from '../../../domain/limits.js';
import type { Point } from '../../../domain/locations/location.js';
import { SaveAddress } from '../guests/save-address.js';
import type { GuestApi } from '../api/guest-api.js';
import { Failure } from '../theme/failure.js';
import type { Cart } from './use-cart.js';
import { language } from '../words/words.js';
import { t } from '../words/translate.js';

interface Props {
  api: GuestApi;
  cart: Cart;
  terms: DeliveryTerms;
  account: AccountView | undefined;
  isAtTill: boolean;
}

const NOWHERE = { lat: undefined, lng: undefined };

export function AddressFields({ api, cart, terms, account, isAtTill }: Props): ReactNode {
  const [address, setAddress] = useState<Address>(cart.basket.address ?? { text: '' });
  const change = (fields: Partial<Address>): void => {
    const next = { ...address, ...fields };
    setAddress(next);
    cart.change({
      address: next.text.trim()
        ? { ...next, postcode: next.postcode?.trim() || undefined }
        : undefined,
    });
  };
  // A flat's number can be added to an address that was located. Any other change may be another place.
  const [located, setLocated] = useState(address.text);
  const locate = (fields: Partial<Address>): void => {
    setLocated(fields.text ?? address.text);
    change(fields);
    search.reset();
  };
  const search = useMutation({ mutationFn: () => api.findAddress(address.text, language) });
  const here = useMutation({ mutationFn: ownPosition });
  const goesBy = (what: 'position' | 'postcode'): boolean =>
    terms.zones.some(({ by }) => by === what);

  return (
    <>
      {account?.addresses
        .filter(({ text }) => text !== address.text)
        .map((saved, index) => (
          <button
            key={index}
            type="button"
            className="found"
            onClick={() => locate({ ...NOWHERE, postcode: undefined, ...saved })}
          >
            {t('Deliver to {address}', { address: saved.text })}
          </button>
        ))}
      <TextInput
        label={t('Delivery address')}
        placeholder={t('Street, number, town and flat')}
        size="md"
        autoComplete={isAtTill ? 'off' : 'street-address'}
        maxLength={LIMITS.noteCharacters}
        value={address.text}
        onChange={({ target: { value: text } }) => {
          change({ text, ...(!isSamePlace(located, text) && NOWHERE) });
          search.reset();
        }}
      />
      {goesBy('postcode') && (
        <TextInput
          label={t('Postcode')}
          size="md"
          autoComplete={isAtTill ? 'off' : 'postal-code'}
          maxLength={20}
          value={address.postcode ?? ''}
          onChange={({ target }) => change({ postcode: target.value })}
        />
      )}
      {goesBy('position') && (
        <Group grow gap="xs">
          {terms.canSearch && (
            <Button
              size="md"
              px="xs"
              variant="default"
              disabled={address.text.trim().length < 3}
              loading={search.isPending}
              onClick={() => search.mutate()}
            >
              {t('Find address')}
            </Button>
          )}
          {!isAtTill && (
            <Button
              size="md"
              px="xs"
              variant="default"
              disabled={!address.text.trim()}
              loading={here.isPending}
              onClick={() => here.mutate(undefined, { onSuccess: locate })}
            >
              {t('I am there now')}
            </Button>
          )}
        </Group>
      )}
      {search.data?.items.map(({ text, lat, lng, postcode = address.postcode }) => (
        <button
          key={`${lat} ${lng} ${text}`}
          type="button"
          className="found"
          onClick={() => locate({ lat, lng, postcode })}
        >
          {text}
        </button>
      ))}
      {search.data && <p className="quiet">{t('© OpenStreetMap contributors')}</p>}
      {search.data?.items.length === 0 && (
        <p className="notice">
          {t('That address was not found. Try the street, number and town alone.')}
        </p>
      )}
      {here.error && (
        <p className="notice">
          {t('Your phone did not give its position. Allow that, and try again.')}
        </p>
      )}
      {address.lat !== undefined && <p className="quiet">✓ {t('Found on the map')}</p>}
      <Failure error={search.error} />
      {account && cart.basket.address && (
        <SaveAddress token={api.token} account={account} address={cart.basket.address} />
      )}
    </>
  );
}

function ownPosition(): Promise<Point> {
  return new Promise((resolve, reject) =>
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => resolve({ lat: coords.latitude, lng: coords.longitude }),
      ({ message }) => reject(new Error(message)),
      { enableHighAccuracy: true, timeout: 15_000 },
    ),
  );
}
