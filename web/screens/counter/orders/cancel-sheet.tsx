import type { ReactNode } from 'react';
import type { OrderView } from '../../../../domain/orders/view.js';
import { inCoins } from '../../../../domain/payments/cash-rounding.js';
import { money } from '../../../shared/format/money.js';
import { t } from '../../../shared/words/translate.js';
import { ReasonSheet } from '../../../shared/till/reason-sheet.js';
import { nameOfTender } from '../payments/takings.js';
import type { Till } from '../../../shared/till/till.js';

interface Props {
  till: Till;
  order: OrderView;
  onClose: () => void;
}

export function CancelSheet({ till, order, onClose }: Props): ReactNode {
  const { id, number, currency, cashTaken, smallestCoin, tenders } = order;
  const toGiveBack = [
    ...(cashTaken > 0
      ? [
          t('Give back {amount} in cash.', {
            amount: money(inCoins(cashTaken, smallestCoin), currency),
          }),
        ]
      : []),
    ...tenders
      .filter(({ method }) => method === 'external')
      .map((tender) =>
        t('Give back {amount} by {tender}.', {
          amount: money(tender.amount, currency),
          tender: nameOfTender(tender, till),
        }),
      ),
  ];
  return (
    <ReasonSheet
      title={t('Cancel order {number}?', { number })}
      label={t('Yes, cancel it')}
      send={(reason) => till.api.cancel(id, reason)}
      onClose={onClose}
    >
      <p className="description">
        {toGiveBack.join(' ') || t('The guest pays nothing.')}{' '}
        {t('Food that was started is recorded as waste.')} {t('The guest reads the reason.')}
      </p>
    </ReasonSheet>
  );
}
