import { Group, SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { Stepper } from '../../../shared/theme/stepper.js';
import { AmountInput, amountOf } from '../../../shared/payments/amount-input.js';
import { t } from '../../../shared/words/translate.js';

/** How much of what is due the next payment covers. `people` have yet to pay. */
export type Share =
  { by: 'all' } | { by: 'people'; people: number } | { by: 'amount'; typed: string };

const MOST_PEOPLE = 20;
const STARTS: Record<string, Share | undefined> = {
  people: { by: 'people', people: 2 },
  amount: { by: 'amount', typed: '' },
};

/** Rounding up leaves the last person the smallest share, and nothing over. */
export function amountFor(share: Share, due: number, currency: string): number {
  if (share.by === 'amount') return amountOf(share.typed, currency);
  return share.by === 'people' ? Math.ceil(due / share.people) : due;
}

export function shareAfter(paid: Share): Share {
  return paid.by === 'people' ? { ...paid, people: Math.max(1, paid.people - 1) } : { by: 'all' };
}

interface Props {
  share: Share;
  due: number;
  currency: string;
  onChange: (share: Share) => void;
}

export function SharePicker({ share, due, currency, onChange }: Props): ReactNode {
  return (
    <>
      <SegmentedControl
        size="md"
        aria-label={t('How much')}
        data={[
          { value: 'all', label: t('In full') },
          { value: 'people', label: t('Evenly') },
          { value: 'amount', label: t('By amount') },
        ]}
        value={share.by}
        onChange={(by) => onChange(STARTS[by] ?? { by: 'all' })}
      />
      {share.by === 'people' && (
        <Group justify="space-between">
          {t('People still to pay')}
          <Stepper
            name={t('person')}
            value={share.people}
            min={1}
            max={MOST_PEOPLE}
            onChange={(people) => onChange({ ...share, people })}
          />
        </Group>
      )}
      {share.by === 'amount' && (
        <AmountInput
          label={t('Amount')}
          currency={currency}
          value={share.typed}
          error={amountFor(share, due, currency) > due && t('That is more than is left to pay.')}
          onChange={(typed) => onChange({ ...share, typed })}
        />
      )}
    </>
  );
}
