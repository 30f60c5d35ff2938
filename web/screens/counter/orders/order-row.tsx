import type { ReactNode } from 'react';
import type { OrderView } from '../../../../domain/orders/view.js';
import { money } from '../../../shared/format/money.js';
import { whereTo } from '../../../shared/staff/words.js';
import { t } from '../../../shared/words/translate.js';
import { stateOf } from './order-sheet.js';

interface Props {
  order: OrderView;
  guestName?: string;
  due: string;
  isOwed: boolean;
  onOpen: () => void;
}

export function dishesIn({ lines }: OrderView): string {
  return lines
    .map(({ quantity, name }) => (quantity > 1 ? `${quantity} × ${name}` : name))
    .join(', ');
}

export function OrderRow({ order, guestName, due, isOwed, onOpen }: Props): ReactNode {
  const { number, status, cashDue, currency, totals, shortage } = order;
  const amount = money(Math.abs(cashDue), currency);
  return (
    <button type="button" data-status={status} onClick={onOpen}>
      <b>
        #{number} {guestName}
      </b>
      <span>{stateOf(order)}</span>
      <span className="quiet">
        {whereTo(order)} · {due}
      </span>
      <span>{money(totals.total, currency)}</span>
      <span className="row-dishes">{dishesIn(order)}</span>
      <span className="row-tags">
        {shortage && <span className="tag warning">{t('Ran out: ask the guest')}</span>}
        {cashDue > 0 && <span className="tag warning">{t('{amount} to pay', { amount })}</span>}
        {isOwed && <span className="tag warning">{t('Hand back {amount}', { amount })}</span>}
      </span>
    </button>
  );
}
