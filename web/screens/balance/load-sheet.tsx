import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useRef, useState, type ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import { money } from '../../shared/format/money.js';
import type { Checkout } from '../../shared/orders/use-checkout.js';
import { AmountInput, amountOf } from '../../shared/payments/amount-input.js';
import { NewCard, type CardSource } from '../../shared/payments/card-entry.js';
import { Failure } from '../../shared/theme/failure.js';
import { Sheet } from '../../shared/theme/sheet.js';
import { t } from '../../shared/words/translate.js';
import { explain } from '../../shared/words/words.js';

interface Props {
  place: PublicLocation;
  title: string;
  checkout: Checkout;
  accountToLoad: () => Promise<string>;
  onClose: () => void;
}

export function LoadSheet({
  place: { currency, cardFields },
  title,
  checkout,
  accountToLoad,
  onClose,
}: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const card = useRef<CardSource>(null);
  const amount = amountOf(typed, currency);
  const paying = useMutation({
    async mutationFn() {
      const token = (await card.current?.token({ amount, currency })) ?? '';
      checkout.place({
        account: await accountToLoad(),
        load: { amount, payments: [{ method: 'card', token }] },
      });
    },
  });
  const isBusy = paying.isPending || checkout.isPlacing;
  return (
    <Sheet title={title} onClose={onClose} isLocked={isBusy}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (amount > 0 && !isBusy) paying.mutate();
        }}
      >
        <div className="fields" inert={checkout.isPlacing}>
          <AmountInput
            data-autofocus
            label={t('Amount')}
            currency={currency}
            value={typed}
            onChange={setTyped}
          />
          <NewCard ref={card} fields={cardFields} />
        </div>
        <div className="sheet-foot">
          <Failure error={paying.error} />
          {checkout.refusal && (
            <p role="alert" className="notice">
              {explain(checkout.refusal)}
            </p>
          )}
          <Button
            type="submit"
            size="lg"
            flex={1}
            disabled={amount === 0 && !isBusy}
            loading={isBusy}
          >
            {t('Pay {total}', { total: money(amount, currency) })}
          </Button>
        </div>
      </form>
    </Sheet>
  );
}
