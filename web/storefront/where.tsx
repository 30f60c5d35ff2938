import { SegmentedControl, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { GuestApi } from '../api/guest-api.js';
import type { Cart } from '../ordering/use-cart.js';
import { WhenPicker } from '../ordering/when-picker.js';
import { words } from '../words/words.js';

export function Where({
  api,
  cart,
  timeZone,
}: {
  api: GuestApi;
  cart: Cart;
  timeZone: string;
}): ReactNode {
  const { type, table = '' } = cart.basket;
  const types = [
    { value: 'pickup', label: words.cart.pickup },
    { value: 'dine_in', label: words.cart.eatIn },
  ];
  return (
    <>
      <SegmentedControl
        size="md"
        data={types}
        value={type}
        onChange={(value) =>
          cart.change({
            type: value === 'pickup' ? value : 'dine_in',
            table: undefined,
            scheduledFor: undefined,
          })
        }
      />
      {type === 'pickup' ? (
        <WhenPicker api={api} cart={cart} timeZone={timeZone} />
      ) : (
        <TextInput
          label={words.cart.tableNumber}
          size="md"
          maxLength={20}
          value={table}
          onChange={(event) => cart.change({ table: event.target.value.trimStart() || undefined })}
        />
      )}
    </>
  );
}
