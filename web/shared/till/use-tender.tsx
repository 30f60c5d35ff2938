import { useRef, useState, type ReactNode } from 'react';
import type { Payment } from '../../../domain/orders/checkout/tenders.js';
import { useKept } from '../api/storage.js';
import { money } from '../format/money.js';
import { amountOf } from '../payments/amount-input.js';
import { NewCard, type CardSource } from '../payments/card-entry.js';
import { CodeField } from '../value-accounts/code-field.js';
import { t } from '../words/translate.js';
import { CashGiven } from './cash-given.js';
import type { Till } from './till.js';
import { NativeSelect } from '@mantine/core';

export interface Tendering {
  fields: ReactNode;
  /** Below zero while too little cash is given. */
  change: number;
  labelFor: (amount: number) => string;
  payment: () => Promise<Payment>;
  setCode: (code: string) => void;
  /** Each guest starts with empty fields, so that nobody's card pays twice. */
  clear: () => void;
}

/** One payment at the till: the cash that is given, a card at a reader or keyed in, or an external tender. */
export function useTender({ location, readers }: Till, method: string, amount: number): Tendering {
  const { currency, cardFields, tenders = [] } = location;
  const [lastReader, chooseReader] = useKept<string | null>(`reader.${location.id}`, null);
  const reader =
    method === 'reader' ? (readers.find(({ id }) => id === lastReader) ?? readers[0]) : undefined;
  const [typed, setTyped] = useState('');
  const [code, setCode] = useState('');
  const [turn, setTurn] = useState(0);
  const [chosen, choose] = useState<string>();
  const external =
    method === 'external' ? (tenders.find(({ id }) => id === chosen) ?? tenders[0]) : undefined;
  const card = useRef<CardSource>(null);
  const isCash = method === 'cash';
  const given = isCash && typed !== '' ? amountOf(typed, currency) : amount;

  return {
    fields: isCash ? (
      <CashGiven due={amount} given={given} currency={currency} typed={typed} onChange={setTyped} />
    ) : reader ? (
      readers.length > 1 && (
        <NativeSelect
          size="md"
          label={t('Card reader')}
          data={readers.map(({ id, name }) => ({ value: id, label: name }))}
          value={reader.id}
          onChange={({ target }) => chooseReader(target.value)}
        />
      )
    ) : external ? (
      <NativeSelect
        size="md"
        label={t('Paid with')}
        data={tenders.map(({ id, name }) => ({ value: id, label: name }))}
        value={external.id}
        onChange={({ target }) => choose(target.value)}
      />
    ) : method === 'value_account' ? (
      <CodeField value={code} onChange={setCode} />
    ) : (
      <NewCard key={turn} ref={card} fields={cardFields} />
    ),
    change: given - amount,
    setCode,
    labelFor: (shown) =>
      t(
        isCash
          ? 'Take {amount} in cash'
          : reader
            ? 'Send {amount} to the reader'
            : external
              ? 'Record {amount} as paid'
              : 'Charge {amount}',
        { amount: money(shown, currency) },
      ),
    async payment() {
      if (reader) return { method: 'reader', reader: reader.id };
      if (external) return { method: 'external', tender: external.id };
      if (method === 'value_account') return { method, code };
      if (!card.current) return { method: 'cash' };
      return {
        method: 'card',
        token: await card.current.token({ amount, currency, isKeyedIn: true }),
      };
    },
    clear() {
      setCode('');
      setTyped('');
      setTurn((before) => before + 1);
    },
  };
}
