import { Button } from '@mantine/core';
import { useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { isClosed } from '../../../../domain/orders/status.js';
import type { OrderView } from '../../../../domain/orders/view.js';
import { inCoins } from '../../../../domain/payments/cash-rounding.js';
import { isHeldKind } from '../../../../domain/payments/tender-kinds.js';
import { nameOfAccount } from '../../../../domain/value-accounts/account.js';
import { useAttempt } from '../../../shared/api/use-attempt.js';
import { money } from '../../../shared/format/money.js';
import { Failure } from '../../../shared/theme/failure.js';
import { nameOf } from '../../../shared/payments/ways.js';
import { t } from '../../../shared/words/translate.js';
import type { Till } from '../../../shared/till/till.js';
import { sum } from '../../../../domain/money.js';

interface Props {
  till: Till;
  order: OrderView;
}

/** What has been paid and how, and what is still to pay. */
export function Takings({ till, order }: Props): ReactNode {
  const { currency, cashDue, cashTaken, tenders, payment } = order;
  const rows = [
    ...tenders
      .filter((tender) => isHeldKind(tender) && ['held', 'captured'].includes(tender.status))
      .map((tender) => ({
        label: nameOfTender(tender, till),
        amount: tender.captured || tender.amount,
      })),
    ...(cashTaken > 0 ? [{ label: t('Cash'), amount: cashTaken }] : []),
    ...(payment.refunded > 0 ? [{ label: t('Refunded'), amount: -payment.refunded }] : []),
    ...(isClosed(order) ? [] : [{ label: t('To pay'), amount: Math.max(0, cashDue) }]),
  ];

  return (
    <dl className="totals" data-plain={isClosed(order) || undefined}>
      {rows.map(({ label, amount }, index) => (
        <div key={index}>
          <dt>{label}</dt>
          <dd>{money(amount, currency)}</dd>
        </div>
      ))}
    </dl>
  );
}

export function nameOfTender(
  { card, tender, valueAccount }: OrderView['tenders'][number],
  { location }: Till,
): string {
  if (card) return nameOf(card);
  if (valueAccount) return nameOfAccount(valueAccount, t);
  return location.tenders?.find(({ id }) => id === tender)?.name ?? tender ?? t('Card');
}

/** Hotpass cannot give back what an external tender paid beyond the price, so staff are told to. */
export function ExternalOwed({ till, order }: Props): ReactNode {
  if (isClosed(order)) return null;
  const held = order.tenders.filter(isHeldKind);
  return held.map((tender, index) => {
    const paidByThen = sum(held.slice(0, index + 1).map(({ amount }) => amount));
    const over = Math.min(tender.amount, paidByThen - order.totals.total);
    return (
      tender.method === 'external' &&
      over > 0 && (
        <p key={tender.id} className="notice">
          {t('Give back {amount} by {tender}.', {
            amount: money(over, order.currency),
            tender: nameOfTender(tender, till),
          })}
        </p>
      )
    );
  });
}

export function CashOwed({ till, order }: Props): ReactNode {
  const { id, currency, cashDue, smallestCoin } = order;
  const queries = useQueryClient();
  const givingBack = useAttempt(
    () => till.cash.takePayment(id, { method: 'cash', amount: cashDue }),
    () => void queries.invalidateQueries({ queryKey: ['orders'] }),
  );
  return (
    <>
      <div className="notice">
        {t('The guest is owed {amount} in cash.', {
          amount: money(inCoins(-cashDue, smallestCoin), currency),
        })}
        <Button
          variant="default"
          size="md"
          loading={givingBack.isPending}
          onClick={givingBack.send}
        >
          {t('Given back')}
        </Button>
      </div>
      <Failure error={givingBack.error} />
    </>
  );
}
