import { Checkbox, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { t } from '../words/translate.js';
import { useCanText } from './use-channels.js';
import type { PublicLocation } from '../../../api/pages/page-data.js';

interface Props {
  known: string | undefined;
  isDelivery: boolean;
  place: PublicLocation;
}

/** The form's `phone` and `wantsTexts`. Consent is asked for each order, and never ticked beforehand. */
export function PhoneFields({ known, isDelivery, place }: Props): ReactNode {
  const [wantsTexts, setWantsTexts] = useState(false);
  const canText = useCanText(place);
  return (
    <>
      <TextInput
        name="phone"
        type="tel"
        label={
          isDelivery
            ? t('Phone, for the courier')
            : wantsTexts
              ? t('Mobile phone')
              : t('Phone (optional)')
        }
        size="md"
        autoComplete="tel"
        required={isDelivery || wantsTexts}
        withAsterisk={false}
        pattern="\s*\+?[\d \(\)\.\-]{5,30}"
        defaultValue={known}
      />
      {canText && (
        <Checkbox
          name="wantsTexts"
          label={t('Text me about this order')}
          description={wantsTexts && t('Your carrier’s rates apply. Reply STOP to opt out.')}
          size="md"
          checked={wantsTexts}
          onChange={({ target }) => setWantsTexts(target.checked)}
        />
      )}
    </>
  );
}
