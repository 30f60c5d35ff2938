import type { ReactNode } from 'react';
import type { RefundView } from '../../../../api/routes/payments/refunds.js';
import type { OrderView } from '../../../../domain/orders/view.js';
import { fromRecord, t } from '../../../shared/words/translate.js';
import { useAll } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Panel } from '../kit/page.js';
import { Table } from '../kit/table.js';
import { partsInWords } from '../../../shared/payments/refund-words.js';

const STATUSES = {
  pending: t('Pending'),
  succeeded: t('Succeeded'),
  failed: t('Failed'),
};

/** Shows nothing for an order that has had none. */
export function Refunds({ order }: { order: OrderView }): ReactNode {
  const { may, money, when } = useOffice();
  const path = may('refund_orders') ? (`/orders/${order.id}/refunds` as const) : null;
  const reading = useAll(path, { everyMs: 4_000 });
  if (!reading.data?.length) return null;

  const dishesOf = ({ lines }: RefundView): string =>
    lines
      .map(
        ({ id, quantity }) =>
          `${quantity} × ${order.lines.find((line) => line.id === id)?.name ?? id}`,
      )
      .join(', ');
  return (
    <Panel title={t('Refunds')}>
      <Table
        rows={reading}
        empty={t('There are none.')}
        columns={[
          {
            title: t('For'),
            cell: (refund) => (
              <div>
                {dishesOf(refund) || t('The order')}
                <p className="quiet">
                  {when(refund.createdAt)}
                  {refund.reason && ` · “${fromRecord(refund.reason)}”`}
                </p>
                <p>{partsInWords(refund, order.currency)}</p>
              </div>
            ),
          },
          { title: t('Status'), cell: ({ status }) => STATUSES[status] },
          { title: t('Amount'), isNumber: true, cell: ({ amount }) => money(amount) },
        ]}
      />
    </Panel>
  );
}
