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
import { language, words } from '../words/words.js';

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
            {words.delivery.useSaved(saved.text)}
          </button>
        ))}
      <TextInput
        label={words.delivery.address}
        placeholder={words.delivery.addressHint}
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
          label={words.delivery.postcode}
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
              {words.delivery.find}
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
              {words.delivery.here}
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
      {search.data && <p className="quiet">© OpenStreetMap contributors</p>}
      {search.data?.items.length === 0 && <p className="notice">{words.delivery.notFound}</p>}
      {here.error && <p className="notice">{words.delivery.noPosition}</p>}
      {address.lat !== undefined && <p className="quiet">✓ {words.delivery.located}</p>}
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
