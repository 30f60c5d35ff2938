import type { ReactNode } from 'react';
import { isClosed } from '../../../../domain/orders/status.js';
import type { OrderView } from '../../../../domain/orders/view.js';
import { t } from '../../../shared/words/translate.js';
import { Tag } from '../kit/table.js';
import { STATUSES } from '../words.js';

export function StatusTag({ order }: { order: OrderView }): ReactNode {
  const { status, payment } = order;
  if (order.isCheck && !isClosed(order)) return <Tag tone="warning">{t('status|Open')}</Tag>;
  if (status === 'COMPLETED')
    return <Tag tone="good">{payment.refunded > 0 ? t('Partly refunded') : STATUSES[status]}</Tag>;
  return <Tag tone={isClosed(order) ? undefined : 'warning'}>{STATUSES[status]}</Tag>;
}
