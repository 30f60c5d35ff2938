import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { OrderView } from '../../../../domain/orders/view.js';
import { ORDER_TYPES_IN_WORDS, whereTo } from '../../../shared/staff/words.js';
import { t } from '../../../shared/words/translate.js';
import { usePages } from '../kit/data.js';
import { useFilters } from '../kit/filters.js';
import { useOffice } from '../kit/office.js';
import { Page } from '../kit/page.js';
import { Table } from '../kit/table.js';
import { STATUSES } from '../words.js';
import { StatusTag } from './status-tag.js';

const DISHES_SHOWN = 3;

export function Orders(): ReactNode {
  const { link, when, money } = useOffice();
  const [filters, path] = useFilters('orders', {
    q: {
      label: t('Search'),
      type: 'search',
      placeholder: t('Number, reference, name, e-mail or phone'),
    },
    day: { label: t('Day'), type: 'date' },
    status: { label: t('Status'), choices: { '': t('Any'), ...STATUSES } },
    type: { label: t('Type'), choices: { '': t('Any'), ...ORDER_TYPES_IN_WORDS } },
  });
  return (
    <Page title={t('Orders')}>
      {filters}
      <Table
        rows={usePages(path, { everyMs: 15_000 })}
        empty={
          path === 'orders'
            ? t('No orders yet.')
            : t('No order matches. Names, addresses and numbers must be whole.')
        }
        columns={[
          {
            title: t('Order'),
            cell: (order) => (
              <Link to={link(`orders/${order.id}`)}>
                #{order.number} · {whereTo(order)}
                {order.isCheck && ` · ${t('order|check')}`}
                {order.round && ` · ${t('order|round')}`}
              </Link>
            ),
          },
          { title: t('Placed'), cell: ({ createdAt }) => when(createdAt) },
          { title: t('Dishes'), cell: dishesOf },
          { title: t('Status'), cell: (order) => <StatusTag order={order} /> },
          { title: t('Total'), isNumber: true, cell: ({ totals }) => money(totals.total) },
        ]}
      />
    </Page>
  );
}

function dishesOf({ lines }: OrderView): string {
  const shown = lines.slice(0, DISHES_SHOWN).map(({ quantity, name }) => `${quantity} × ${name}`);
  return shown.join(', ') + (lines.length > DISHES_SHOWN ? ', …' : '');
}
