import type { ReactNode } from 'react';
import type { OrderView } from '../../../domain/orders/view.js';
import { receiptLink } from '../orders/my-orders.js';
import { Sheet } from '../theme/sheet.js';
import { t } from '../words/translate.js';
import { PrintButtons } from './print-buttons.js';
import type { Till } from './till.js';

interface Props {
  till: Till;
  order: Pick<OrderView, 'id' | 'number'>;
  /** One payer's part of a check. */
  payment?: string;
  onClose: () => void;
}

/** In a frame, because a link would put the till's token into the address bar and the history. */
export function ReceiptSheet({ till, order, payment, onClose }: Props): ReactNode {
  return (
    <Sheet title={t('Order {number}', { number: order.number })} onClose={onClose}>
      <PrintButtons
        till={till}
        print={(printer) => till.cash.printReceipt(order.id, printer, payment)}
      />
      <iframe
        className="receipt-frame"
        title={t('Receipt')}
        src={receiptLink(order.id, till.staff.token, payment)}
      />
    </Sheet>
  );
}
