import { Checkbox, Group, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { CheckoutBody } from '../../api/schemas/order.js';
import { useCanText } from '../notifications/use-channels.js';

export interface TypedGuest {
  name: string;
  phone: string;
  email: string;
  wantsTexts: boolean;
}

export const NOBODY: TypedGuest = { name: '', phone: '', email: '', wantsTexts: false };

interface Props {
  guest: TypedGuest;
  isTestMode: boolean;
  onChange: (guest: TypedGuest) => void;
}

export function GuestFields({ guest, isTestMode, onChange }: Props): ReactNode {
  const canText = useCanText(isTestMode);
  return (
    <>
      <Group grow gap="xs">
        <TextInput
          label="Name"
          size="md"
          maxLength={100}
          value={guest.name}
          onChange={({ target }) => onChange({ ...guest, name: target.value })}
        />
        <TextInput
          label="Phone"
          size="md"
          type="tel"
          value={guest.phone}
          onChange={({ target }) => onChange({ ...guest, phone: target.value })}
        />
      </Group>
      {canText && guest.phone.trim() !== '' && (
        <Checkbox
          label="The guest asked for texts about this order"
          checked={guest.wantsTexts}
          onChange={({ target }) => onChange({ ...guest, wantsTexts: target.checked })}
        />
      )}
    </>
  );
}

export function customerOf({
  name,
  phone,
  email,
  wantsTexts,
}: TypedGuest): CheckoutBody['customer'] {
  return {
    name: name.trim() || 'Walk-in',
    phone: phone.trim() || undefined,
    email: email.trim() || undefined,
    wantsTexts: wantsTexts && phone.trim() !== '',
  };
}
