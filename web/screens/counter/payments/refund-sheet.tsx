import type { ReactNode } from 'react';
import type { OrderView } from '../../../../domain/orders/view.js';
import { money } from '../../../shared/format/money.js';
import { partsInWords } from '../../../shared/payments/refund-words.js';
import { t } from '../../../shared/words/translate.js';
import { ReasonSheet } from '../../../shared/till/reason-sheet.js';
import type { Till } from '../../../shared/till/till.js';
import { useLinePicker } from '../../../shared/till/use-line-picker.js';

interface Props {
  till: Till;
  order: OrderView;
  onClose: () => void;
}

export function RefundSheet({ till, order, onClose }: Props): ReactNode {
  const { id, number, currency, payment } = order;
  const { fields, lines } = useLinePicker(order);
  return (
    <ReasonSheet
      title={t('Refund order {number}', { number })}
      label={
        lines
          ? t('Refund these dishes')
          : t('Refund {amount}', { amount: money(payment.captured - payment.refunded, currency) })
      }
      isComplete={lines?.length !== 0}
      send={(reason) => till.cash.refund(id, { lines, reason })}
      onDone={(refund) =>
        till.remind(
          t('Refund of order {number}: {parts}', { number, parts: partsInWords(refund, currency) }),
        )
      }
      onClose={onClose}
    >
      <p className="description">{t('It goes back the way it was paid, and cannot be undone.')}</p>
      {fields}
    </ReasonSheet>
  );
}
