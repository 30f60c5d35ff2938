import { TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { LIMITS } from '../../../domain/limits.js';
import { t } from '../words/translate.js';
import type { Cart } from './use-cart.js';

/** A code is tried when its field is left, so that half-typed ones do not count as guesses. */
export function Extras({ cart }: { cart: Cart }): ReactNode {
  const { promoCode = '', note = '' } = cart.basket;
  const [startsOpen] = useState(promoCode !== '' || note !== '');
  const tryCode = ({ value }: HTMLInputElement): void =>
    cart.change({ promoCode: value.trim() || undefined });
  return (
    <details className="extras" open={startsOpen}>
      <summary>{t('Promo code or note')}</summary>
      <TextInput
        key={promoCode}
        label={t('Promo code')}
        size="md"
        maxLength={64}
        autoCapitalize="characters"
        defaultValue={promoCode}
        onBlur={(event) => tryCode(event.currentTarget)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          tryCode(event.currentTarget);
        }}
      />
      <TextInput
        label={t('Note for the order')}
        size="md"
        maxLength={LIMITS.noteCharacters}
        value={note}
        onChange={(event) => cart.change({ note: event.target.value || undefined })}
      />
    </details>
  );
}
