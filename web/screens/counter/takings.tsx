import { Button } from '@mantine/core';
import { useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { isClosed } from '../../../domain/orders/status.js';
import type { OrderView } from '../../../domain/orders/view.js';
import { useAttempt } from '../../shared/api/use-attempt.js';
import { money } from '../../shared/format/money.js';
import { Failure } from '../../shared/theme/failure.js';
import { nameOf } from '../../shared/payments/ways.js';
import { t } from '../../shared/words/translate.js';
import type { Till } from './till.js';

interface Props {
  till: Till;
  order: OrderView;
  /** Cash has yet to go back to the guest. */
  isOwed: boolean;
}

/** What has been paid and how, and what is still owed either way. */
export function Takings({ till: { staff }, order, isOwed }: Props): ReactNode {
  const { id, currency, cashDue, cashTaken, tenders } = order;
  const queries = useQueryClient();
  const givingBack = useAttempt(
    () => staff.takePayment(id, { method: 'cash', amount: cashDue }),
    () => void queries.invalidateQueries({ queryKey: ['orders'] }),
  );
  const rows = [
    ...tenders
      .filter(({ method, status }) => method === 'card' && ['held', 'captured'].includes(status))
      .map(({ card, amount, captured }) => ({
        label: card ? nameOf(card) : t('Card'),
        amount: captured || amount,
      })),
    ...(cashTaken > 0 ? [{ label: t('Cash'), amount: cashTaken }] : []),
    ...(isClosed(order) ? [] : [{ label: t('To pay'), amount: Math.max(0, cashDue) }]),
  ];

  return (
    <>
      <dl className="totals" data-plain={isClosed(order) || undefined}>
        {rows.map(({ label, amount }, index) => (
          <div key={index}>
            <dt>{label}</dt>
            <dd>{money(amount, currency)}</dd>
          </div>
        ))}
      </dl>
      {isOwed && (
        <div className="notice">
          {t('The guest is owed {amount} in cash.', { amount: money(-cashDue, currency) })}
          {!isClosed(order) && (
            <Button
              variant="default"
              size="md"
              loading={givingBack.isPending}
              onClick={givingBack.send}
            >
              {t('Given back')}
            </Button>
          )}
        </div>
      )}
      <Failure error={givingBack.error} />
    </>
  );
}
