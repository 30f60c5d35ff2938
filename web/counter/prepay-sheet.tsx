import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useRef, useState, type ReactNode } from 'react';
import type { PublicLocation } from '../../api/pages/page-data.js';
import type { Payment } from '../../domain/checkout/tenders.js';
import { money } from '../format/money.js';
import { Failure } from '../ordering/failure.js';
import { Sheet } from '../ordering/sheet.js';
import { amountOf } from '../paying/amount-input.js';
import { NewCard, type CardSource } from '../paying/card-entry.js';
import { CashGiven } from './cash-given.js';

interface Props {
  location: PublicLocation;
  amount: number;
  method: Payment['method'];
  onPayment: (payment: Payment) => void;
  onClose: () => void;
}

/** For a delivery whose courier collects nothing, so that its checkout must carry the payment. */
export function PrepaySheet({ location, amount, method, onPayment, onClose }: Props): ReactNode {
  const { currency, cardFields } = location;
  const [typed, setTyped] = useState('');
  const card = useRef<CardSource>(null);
  const given = typed === '' ? amount : amountOf(typed, currency);
  const paying = useMutation({
    async mutationFn(): Promise<Payment> {
      if (!card.current) return { method: 'cash' };
      return {
        method: 'card',
        token: await card.current.token({ amount, currency, isKeyedIn: true }),
      };
    },
  });
  const shown = money(amount, currency);

  return (
    <Sheet title={`Delivery: ${shown} to pay first`} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (given >= amount) paying.mutate(undefined, { onSuccess: onPayment });
        }}
      >
        {method === 'cash' ? (
          <CashGiven
            due={amount}
            given={given}
            currency={currency}
            typed={typed}
            onChange={setTyped}
          />
        ) : (
          <NewCard ref={card} fields={cardFields} />
        )}
        <div className="sheet-foot">
          <Failure error={paying.error} />
          <Button
            type="submit"
            size="lg"
            flex={1}
            disabled={given < amount}
            loading={paying.isPending}
          >
            {method === 'cash' ? `Take ${shown} in cash` : `Charge ${shown}`}
          </Button>
        </div>
      </form>
    </Sheet>
  );
}
