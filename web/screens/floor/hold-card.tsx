import { useState, type ReactNode } from 'react';
import type { CheckView } from '../../../domain/tables/view.js';
import { money } from '../../shared/format/money.js';
import { AmountInput, amountOf } from '../../shared/payments/amount-input.js';
import { ChoiceChips } from '../../shared/tables/choice-chips.js';
import { useTender } from '../../shared/till/use-tender.js';
import { t } from '../../shared/words/translate.js';
import { FormSheet } from './form-sheet.js';
import type { ChangeProps } from './moves.js';

export function HoldCard({ floor: { till }, check, api, onDone, onClose }: ChangeProps): ReactNode {
  const hasReader = till.readers.length > 0;
  const [method, setMethod] = useState(hasReader ? 'reader' : 'card');
  const [typed, setTyped] = useState('');
  const amount = amountOf(typed, check.currency);
  const tender = useTender(till, method, amount);

  async function hold(): Promise<CheckView> {
    const card = await tender.payment();
    return card.method === 'card' || card.method === 'reader'
      ? api.holdCard({ ...card, amount })
      : check;
  }

  return (
    <FormSheet
      title={t('Hold a card')}
      label={t('Hold {amount}', { amount: money(amount, check.currency) })}
      send={amount > 0 ? hold : undefined}
      {...{ onDone, onClose }}
    >
      <p className="description">
        {t(
          'Nothing is charged until the check is paid. The card can then pay up to this amount, tip included.',
        )}
      </p>
      <AmountInput
        data-autofocus
        label={t('Amount')}
        currency={check.currency}
        value={typed}
        onChange={setTyped}
      />
      {hasReader && (
        <ChoiceChips
          label={t('Card')}
          choices={[
            ['reader', t('Reader')],
            ['card', t('Key in')],
          ]}
          value={method}
          onChange={setMethod}
        />
      )}
      {tender.fields}
    </FormSheet>
  );
}
