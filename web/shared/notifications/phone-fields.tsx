import { Checkbox, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { say } from './guest-words.js';
import { useCanText } from './use-channels.js';

interface Props {
  known: string | undefined;
  isDelivery: boolean;
  isTestMode: boolean;
}

/** The form's `phone` and `wantsTexts`. Consent is asked for each order, and never ticked beforehand. */
export function PhoneFields({ known, isDelivery, isTestMode }: Props): ReactNode {
  const [wantsTexts, setWantsTexts] = useState(false);
  const canText = useCanText(isTestMode);
  return (
    <>
      <TextInput
        name="phone"
        type="tel"
        label={isDelivery ? say.phoneForCourier : wantsTexts ? say.phoneForTexts : say.phone}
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
          label={say.textMe}
          description={wantsTexts && say.textTerms}
          size="md"
          checked={wantsTexts}
          onChange={({ target }) => setWantsTexts(target.checked)}
        />
      )}
    </>
  );
}
