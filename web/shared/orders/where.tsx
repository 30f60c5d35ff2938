import { SegmentedControl } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { AccountView } from '../../../schemas/account.js';
import { ORDER_TYPES } from '../../../domain/locations/location.js';
import type { GuestApi } from '../api/guest-api.js';
import type { Cart } from './use-cart.js';
import { WhenPicker } from './when-picker.js';
import { t } from '../words/translate.js';
import { AddressFields } from './address-fields.js';
import { TableField } from './table-field.js';

interface Props {
  api: GuestApi;
  cart: Cart;
  timeZone: string;
  account?: AccountView;
  /** A till is not where its guest is, so its own position says nothing. */
  isAtTill?: boolean;
}

export function Where({ api, cart, timeZone, account, isAtTill = false }: Props): ReactNode {
  const { type } = cart.basket;
  const { data: terms } = useQuery({ queryKey: ['delivery'], queryFn: () => api.deliveryTerms() });
  const delivers = terms?.zones.some(({ by }) => by !== 'position' || terms.canSearch || !isAtTill);
  // Use the farthest zone's travel time, so that a chosen time works for any address.
  const travelMinutes =
    type === 'delivery'
      ? Math.max(0, ...(terms?.zones.map((zone) => zone.travelMinutes) ?? []))
      : 0;
  const types = [
    { value: 'pickup', label: t('Pickup') },
    ...(delivers || type === 'delivery' ? [{ value: 'delivery', label: t('Delivery') }] : []),
    { value: 'dine_in', label: t('Eat in') },
  ];
  return (
    <>
      <SegmentedControl
        size="md"
        fullWidth
        data={types}
        value={type}
        onChange={(value) =>
          cart.change({
            type: ORDER_TYPES.find((each) => each === value),
            table: undefined,
            scheduledFor: undefined,
          })
        }
      />
      {type === 'delivery' && terms && (
        <AddressFields api={api} cart={cart} terms={terms} account={account} isAtTill={isAtTill} />
      )}
      {type === 'dine_in' ? (
        <TableField cart={cart} />
      ) : (
        <WhenPicker api={api} cart={cart} timeZone={timeZone} travelMinutes={travelMinutes} />
      )}
    </>
  );
}
