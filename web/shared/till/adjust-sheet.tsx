import { SegmentedControl } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { OrderView } from '../../../domain/orders/view.js';
import { NumberInput, numberOf } from '../format/number-input.js';
import { AmountInput, amountOf } from '../payments/amount-input.js';
import { t } from '../words/translate.js';
import { ReasonSheet } from './reason-sheet.js';
import type { Till } from './till.js';
import { useLinePicker, type Pickable } from './use-line-picker.js';

const WAYS = [
  { value: 'percent', label: t('Percent') },
  { value: 'amount', label: t('Amount') },
  { value: 'comp', label: t('Comp') },
];

interface Props {
  till: Till;
  order: Pickable & Pick<OrderView, 'id' | 'number'>;
  onClose: () => void;
}

export function AdjustSheet({ till, order, onClose }: Props): ReactNode {
  const [way, setWay] = useState('percent');
  const [typed, setTyped] = useState('');
  const { fields, lines } = useLinePicker(order);
  const isComp = way === 'comp';
  const size = way === 'percent' ? (numberOf(typed, 2) ?? 0) : amountOf(typed, order.currency);
  const off = way === 'percent' ? { percentOff: size } : { amountOff: size };

  return (
    <ReasonSheet
      title={t('Comp or discount order {number}', { number: order.number })}
      label={t(isComp ? 'Give it on the house' : 'Take it off')}
      isComplete={lines?.length !== 0 && (isComp || size > 0)}
      send={(reason) =>
        till.cash.adjust(
          order.id,
          isComp ? { kind: 'comp', lines, reason } : { kind: 'discount', lines, ...off, reason },
        )
      }
      onClose={onClose}
    >
      {fields}
      <SegmentedControl
        size="md"
        fullWidth
        aria-label={t('Take off')}
        data={WAYS}
        value={way}
        onChange={(next) => {
          setWay(next);
          setTyped('');
        }}
      />
      {way === 'percent' && (
        <NumberInput
          label={t('Percent off')}
          size="md"
          decimals={2}
          value={typed}
          onChange={setTyped}
        />
      )}
      {way === 'amount' && (
        <AmountInput
          label={t('Amount off')}
          currency={order.currency}
          value={typed}
          onChange={setTyped}
        />
      )}
    </ReasonSheet>
  );
}
