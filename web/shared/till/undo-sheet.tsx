import type { ReactNode } from 'react';
import type { OrderView } from '../../../domain/orders/view.js';
import { money } from '../format/money.js';
import { t } from '../words/translate.js';
import { ReasonSheet } from './reason-sheet.js';
import type { Till } from './till.js';

interface Props {
  till: Till;
  order: Pick<OrderView, 'id' | 'number' | 'currency' | 'lastPayment'>;
  onClose: () => void;
}

export function UndoSheet({ till, order, onClose }: Props): ReactNode {
  const method = order.lastPayment?.method;
  const amount = money(order.lastPayment?.amount ?? 0, order.currency);
  return (
    <ReasonSheet
      title={t('Undo the last payment of order {number}', { number: order.number })}
      label={t('Undo {amount}', { amount })}
      send={(reason) => till.cash.undoPayment(order.id, reason)}
      onClose={onClose}
    >
      <p className="description">
        {method === 'cash' && t('{amount} leaves the drawer, and is due again.', { amount })}
        {(method === 'card' || method === 'reader') &&
          t('The card is let go, and {amount} is due again.', { amount })}
        {method === 'value_account' &&
          t('{amount} goes back to the badge or gift card, and is due again.', { amount })}
        {method === 'external' &&
          t('Undo {amount} where it was paid too. It is due again.', { amount })}
      </p>
    </ReasonSheet>
  );
}
