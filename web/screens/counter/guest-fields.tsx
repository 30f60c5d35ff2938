import { Checkbox, Group, NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { CheckoutBody } from '../../../schemas/order.js';
import { LANGUAGES, type Language } from '../../../domain/guests/contact.js';
import { LANGUAGE_NAMES } from '../../shared/notifications/staff-words.js';
import { useCanText } from '../../shared/notifications/use-channels.js';
import { t } from '../../shared/words/translate.js';
import type { PublicLocation } from '../../../api/pages/page-data.js';

export interface TypedGuest {
  name: string;
  phone: string;
  email: string;
  wantsTexts: boolean;
  language: Language;
}

export const NOBODY: TypedGuest = {
  name: '',
  phone: '',
  email: '',
  wantsTexts: false,
  language: 'en',
};

interface Props {
  guest: TypedGuest;
  place: PublicLocation;
  onChange: (guest: TypedGuest) => void;
}

export function GuestFields({ guest, place, onChange }: Props): ReactNode {
  const canText = useCanText(place);
  return (
    <>
      <Group grow gap="xs">
        <TextInput
          label={t('Name')}
          size="md"
          maxLength={100}
          value={guest.name}
          onChange={({ target }) => onChange({ ...guest, name: target.value })}
        />
        <TextInput
          label={t('Phone')}
          size="md"
          type="tel"
          value={guest.phone}
          onChange={({ target }) => onChange({ ...guest, phone: target.value })}
        />
      </Group>
      {canText && guest.phone.trim() !== '' && (
        <Checkbox
          label={t('The guest asked for texts about this order')}
          checked={guest.wantsTexts}
          onChange={({ target }) => onChange({ ...guest, wantsTexts: target.checked })}
        />
      )}
    </>
  );
}

export function UpdateFields({ guest, onChange }: Omit<Props, 'place'>): ReactNode {
  return (
    <>
      <TextInput
        label={t('E-mail, for updates')}
        size="md"
        type="email"
        autoComplete="off"
        value={guest.email}
        onChange={({ target }) => onChange({ ...guest, email: target.value })}
      />
      <NativeSelect
        label={t('Language of updates')}
        size="md"
        data={LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }))}
        value={guest.language}
        onChange={({ target }) =>
          onChange({ ...guest, language: LANGUAGES[target.selectedIndex] ?? 'en' })
        }
      />
    </>
  );
}

export function customerOf({
  name,
  phone,
  email,
  wantsTexts,
  language,
}: TypedGuest): CheckoutBody['customer'] {
  return {
    name: name.trim() || t('Walk-in'),
    phone: phone.trim() || undefined,
    email: email.trim() || undefined,
    language,
    wantsTexts: wantsTexts && phone.trim() !== '',
  };
}
