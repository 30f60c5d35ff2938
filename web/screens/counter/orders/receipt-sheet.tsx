import type { ReactNode } from 'react';
import type { OrderView } from '../../../../domain/orders/view.js';
import type { StaffApi } from '../../../shared/api/staff-api.js';
import { receiptLink } from '../../../shared/orders/my-orders.js';
import { Sheet } from '../../../shared/theme/sheet.js';
import { t } from '../../../shared/words/translate.js';

interface Props {
  staff: StaffApi;
  order: OrderView;
  onClose: () => void;
}

/** In a frame, because a link would put the till's token into the address bar and the history. */
export function ReceiptSheet({ staff, order, onClose }: Props): ReactNode {
  return (
    <Sheet title={t('Order {number}', { number: order.number })} onClose={onClose}>
      <iframe
        className="receipt-frame"
        title={t('Receipt')}
        src={receiptLink(order.id, staff.token)}
      />
    </Sheet>
  );
}
