import { useRef, useState, type ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import type { Payment } from '../../../domain/orders/checkout/tenders.js';
import { money } from '../../shared/format/money.js';
import { amountOf } from '../../shared/payments/amount-input.js';
import { NewCard, type CardSource } from '../../shared/payments/card-entry.js';
import { t } from '../../shared/words/translate.js';
import { CashGiven } from './cash-given.js';

export interface Tendering {
  fields: ReactNode;
  /** Below zero while too little cash is given. */
  change: number;
  labelFor: (amount: number) => string;
  payment: () => Promise<Payment>;
  /** Each guest starts with empty fields, so that nobody's card pays twice. */
  clear: () => void;
}

/** One payment at the till: the cash that is given, or a card that is keyed in. */
export function useTender(
  { currency, cardFields }: PublicLocation,
  method: string,
  amount: number,
): Tendering {
  const [typed, setTyped] = useState('');
  const [turn, setTurn] = useState(0);
  const card = useRef<CardSource>(null);
  const isCash = method === 'cash';
  const given = isCash && typed !== '' ? amountOf(typed, currency) : amount;

  return {
    fields: isCash ? (
      <CashGiven due={amount} given={given} currency={currency} typed={typed} onChange={setTyped} />
    ) : (
      <NewCard key={turn} ref={card} fields={cardFields} />
    ),
    change: given - amount,
    labelFor: (shown) =>
      t(isCash ? 'Take {amount} in cash' : 'Charge {amount}', { amount: money(shown, currency) }),
    async payment() {
      if (!card.current) return { method: 'cash' };
      return {
        method: 'card',
        token: await card.current.token({ amount, currency, isKeyedIn: true }),
      };
    },
    clear() {
      setTyped('');
      setTurn((before) => before + 1);
    },
  };
}
