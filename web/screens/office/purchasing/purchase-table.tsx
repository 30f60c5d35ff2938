import type { ComponentProps, ReactNode } from 'react';
import { Link } from 'react-router';
import type { PurchaseView } from '../../../../schemas/purchasing.js';
import { isOpen, type PurchaseStatus } from '../../../../domain/purchasing/purchase-order.js';
import { dayIn, useNow } from '../../../shared/format/time.js';
import { t } from '../../../shared/words/translate.js';
import type { Reading } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Table, Tag } from '../kit/table.js';
import { REFRESH_MS } from '../stock/data.js';
import { dayText } from '../stock/forecasts/days.js';

export const STATUS_NAMES: Record<PurchaseStatus, string> = {
  draft: t('Draft'),
  approved: t('Approved, not sent'),
  sent: t('Sent'),
  partly_received: t('Partly received'),
  received: t('Received'),
  closed_short: t('Closed short'),
  cancelled: t('Cancelled'),
};
const TONES: Partial<Record<PurchaseStatus, ComponentProps<typeof Tag>['tone']>> = {
  draft: 'warning',
  approved: 'warning',
  received: 'good',
};

export function StatusTag({ of: { status, expectedOn } }: { of: PurchaseView }): ReactNode {
  const today = dayIn(useOffice().place.timeZone, useNow(REFRESH_MS));
  const isLate = (status === 'sent' || status === 'partly_received') && expectedOn < today;
  return (
    <span>
      <Tag tone={TONES[status]}>{STATUS_NAMES[status]}</Tag>{' '}
      {isLate && <Tag tone="bad">{t('Late')}</Tag>}
    </span>
  );
}

export function PurchaseTable(props: {
  rows: PurchaseView[] | Reading<PurchaseView[]>;
  empty: ReactNode;
}): ReactNode {
  const { link, money, when } = useOffice();
  return (
    <Table
      {...props}
      columns={[
        {
          title: t('Order'),
          cell: ({ id, reference }) => <Link to={link(`purchases/${id}`)}>{reference}</Link>,
        },
        { title: t('Supplier'), cell: ({ supplier }) => supplier.name },
        { title: t('Status'), cell: (order) => <StatusTag of={order} /> },
        { title: t('Drafted'), cell: ({ createdAt }) => when(createdAt) },
        { title: t('Expected'), cell: (order) => isOpen(order) && dayText(order.expectedOn) },
        { title: t('Total'), isNumber: true, cell: ({ total }) => money(total) },
      ]}
    />
  );
}
