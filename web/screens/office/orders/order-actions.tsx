import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { isClosed, isSold } from '../../../../domain/orders/status.js';
import type { OrderView } from '../../../../domain/orders/view.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { TextField } from '../kit/fields.js';
import { Form } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { Sheet } from '../kit/page.js';
import { RefundSheet } from '../payments/refund-sheet.js';

const DELIVERY_CHOICES = {
  pickup: [t('Make it a pickup'), t('The guest collects it, and gets the delivery fee back.')],
  refund: [t('Cancel and refund'), t('The guest gets all of their money back.')],
  delivered: [t('Mark as delivered'), t('The order is completed.')],
} as const;

export function OrderActions({ order }: { order: OrderView }): ReactNode {
  const { call, download, may } = useOffice();
  const [sheet, setSheet] = useState<'cancel' | 'refund' | 'walk-out' | null>(null);
  const close = (): void => setSheet(null);
  const path = `/orders/${order.id}` as const;
  const hasFailed =
    !isClosed(order) && order.type === 'delivery' && order.delivery?.status === 'failed';

  return (
    <>
      {hasFailed &&
        Object.entries(DELIVERY_CHOICES).map(([choice, [label, ask]]) => (
          <Action
            key={choice}
            ask={ask}
            run={() =>
              call('POST', `${path}/delivery/resolve`, {
                body: { choice: choice as keyof typeof DELIVERY_CHOICES },
              })
            }
          >
            {label}
          </Action>
        ))}
      {order.status !== 'REJECTED' && (
        <>
          <Action run={() => download(`${path}/receipt.pdf`)}>{t('Receipt')}</Action>
          <Action run={() => download(`${path}/receipt.pdf?language=es`)}>
            {t('Receipt in Spanish')}
          </Action>
        </>
      )}
      {!isClosed(order) && order.isCheck && (
        <Button onClick={() => setSheet('walk-out')}>{t('Close as a walk-out')}</Button>
      )}
      {!isClosed(order) && !hasFailed && !order.isCheck && (
        <Button onClick={() => setSheet('cancel')}>{t('Cancel order')}</Button>
      )}
      {isSold(order) && order.status !== 'REFUNDED' && !order.round && may('refund_orders') && (
        <Button onClick={() => setSheet('refund')}>{t('verb|Refund')}</Button>
      )}
      {sheet === 'refund' && <RefundSheet order={order} onClose={close} />}
      {sheet === 'walk-out' && (
        <Sheet
          title={t('Close as a walk-out')}
          about={t(
            'Food that nobody has started or paid for is voided, and a card that is held is charged. The rest is written off in a manager’s name.',
          )}
          onClose={close}
        >
          <Form
            initial={{ reason: '' }}
            label={t('Close the check')}
            submit={(body) => call('POST', `/checks/${order.id}/walk-out`, { body }).then(close)}
          >
            <TextField name="reason" label={t('Reason')} />
          </Form>
        </Sheet>
      )}
      {sheet === 'cancel' && (
        <Sheet
          title={t('Cancel order {number}', { number: order.number })}
          about={t('The guest pays nothing. Food that was started counts as waste.')}
          onClose={close}
        >
          <Form
            initial={{}}
            label={t('Cancel the order')}
            submit={(body) => call('POST', `${path}/cancel`, { body }).then(close)}
          >
            <TextField
              name="reason"
              label={t('Reason')}
              description={t('The guest reads it.')}
              optional="absent"
            />
          </Form>
        </Sheet>
      )}
    </>
  );
}
