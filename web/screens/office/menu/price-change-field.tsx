import { NativeSelect } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { PriceRule } from '../../../../domain/menu/menu.js';
import { NumberInput, numberOf } from '../../../shared/format/number-input.js';
import { typedNumber } from '../../../shared/format/typed-number.js';
import { AmountInput, amountOf, typedAmount } from '../../../shared/payments/amount-input.js';
import { t } from '../../../shared/words/translate.js';
import { optionsOf } from '../kit/fields.js';
import { useField } from '../kit/form.js';
import { Row } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';

type Change = PriceRule['change'];

const WAYS = optionsOf({
  'percent off': t('A percentage off'),
  'amount off': t('An amount off'),
  'percent more': t('A percentage more'),
  'amount more': t('An amount more'),
});

export function signedOf(change: Change): number {
  return 'percent' in change ? change.percent : change.amount;
}

/** The API takes a signed number. An owner chooses a direction, and types no minus. */
export function PriceChangeField(): ReactNode {
  const { currency } = useOffice().place;
  const { value: change, set } = useField<Change>('change');
  const isPercent = 'percent' in change;
  const size = Math.abs(signedOf(change));
  const [way, setWay] = useState(
    `${isPercent ? 'percent' : 'amount'} ${signedOf(change) > 0 ? 'more' : 'off'}`,
  );
  const [typed, setTyped] = useState(
    isPercent ? typedNumber(size, { max: 2 }, navigator.language) : typedAmount(size, currency),
  );

  function update(nextWay: string, text: string): void {
    const sign = nextWay.endsWith('off') ? -1 : 1;
    setWay(nextWay);
    setTyped(text);
    set(
      nextWay.startsWith('percent')
        ? { percent: sign * (numberOf(text, 2) ?? 0) }
        : { amount: sign * amountOf(text, currency) },
    );
  }

  return (
    <Row>
      <NativeSelect
        label={t('The price gets')}
        data={WAYS}
        value={way}
        onChange={({ target: { value } }) =>
          update(value, value.startsWith('percent') === isPercent ? typed : '')
        }
      />
      {isPercent ? (
        <NumberInput
          label={t('Percent')}
          required
          decimals={2}
          value={typed}
          onChange={(next) => update(way, next)}
        />
      ) : (
        <AmountInput
          label={t('Amount')}
          required
          size="sm"
          currency={currency}
          value={typed}
          onChange={(next) => update(way, next)}
        />
      )}
    </Row>
  );
}
