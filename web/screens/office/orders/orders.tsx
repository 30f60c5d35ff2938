import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { OrderView } from '../../../../domain/orders/view.js';
import { ORDER_TYPE_NAMES } from '../../../../domain/locations/location.js';
import { whereTo } from '../../../shared/staff/words.js';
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
    q: { label: 'Search', type: 'search', placeholder: 'Number, name, e-mail or phone' },
    day: { label: 'Day', type: 'date' },
    status: { label: 'Status', choices: { '': 'Any', ...STATUSES } },
    type: { label: 'Type', choices: { '': 'Any', ...ORDER_TYPE_NAMES } },
  });
  return (
    <Page title="Orders">
      {filters}
      <Table
        rows={usePages(path, { everyMs: 15_000 })}
        empty={
          path === 'orders'
            ? 'No orders yet.'
            : 'No order matches. Names, addresses and numbers must be whole.'
        }
        columns={[
          {
            title: 'Order',
            cell: (order) => (
              <Link to={link(`orders/${order.id}`)}>
                #{order.number} · {whereTo(order)}
              </Link>
            ),
          },
          { title: 'Placed', cell: ({ createdAt }) => when(createdAt) },
          { title: 'Dishes', cell: dishesOf },
          { title: 'Status', cell: (order) => <StatusTag order={order} /> },
          { title: 'Total', isNumber: true, cell: ({ totals }) => money(totals.total) },
        ]}
      />
    </Page>
  );
}

function dishesOf({ lines }: OrderView): string {
  const shown = lines.slice(0, DISHES_SHOWN).map(({ quantity, name }) => `${quantity} × ${name}`);
  return shown.join(', ') + (lines.length > DISHES_SHOWN ? ', …' : '');
}
