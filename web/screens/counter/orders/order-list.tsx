import { Button, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQueries, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { Contact } from '../../../../domain/guests/contact.js';
import { plain } from '../../../../domain/menu/slug.js';
import { sum } from '../../../../domain/money.js';
import { isClosed } from '../../../../domain/orders/status.js';
import type { OrderView } from '../../../../domain/orders/view.js';
import { withOrder } from '../../../shared/api/use-feed.js';
import { money } from '../../../shared/format/money.js';
import { useNow, whenIn } from '../../../shared/format/time.js';
import { Failure } from '../../../shared/theme/failure.js';
import { whereTo } from '../../../shared/staff/words.js';
import { t } from '../../../shared/words/translate.js';
import { OrderSheet } from './order-sheet.js';
import type { Till } from '../../../shared/till/till.js';
import { canHandOver, HandOverSheet } from './hand-over-sheet.js';
import { OrderRow } from './order-row.js';

const FOUND_SHOWN = 20;

export function OrderList({ till }: { till: Till }): ReactNode {
  const { staff, cash, pass, location } = till;
  const [search, setSearch] = useState('');
  const [openId, setOpenId] = useState<string | null>(null);
  const [isHandingOver, setHandingOver] = useState(false);
  const now = useNow(60_000);

  // The feed has only what is in the kitchen: not orders for later, nor closed ones.
  const { data: booked } = useQuery({
    queryKey: ['orders', 'booked'],
    queryFn: () => staff.orders({ status: 'ORDER_PLACED' }),
    refetchInterval: 15_000,
  });
  // A guest, the kitchen or a deadline can cancel an order whose cash is in a drawer.
  const { data: owed = [] } = useQuery({
    queryKey: ['orders', 'owed'],
    queryFn: async () => (await cash.cashOwed()).items,
    refetchInterval: 4_000,
  });
  const [q] = useDebouncedValue(search.trim(), 250);
  const finding = useQuery({
    queryKey: ['orders', 'found', q],
    queryFn: () => staff.orders({ q }, FOUND_SHOWN),
    enabled: q !== '',
  });
  const found = (q === search.trim() && finding.data?.items) || [];
  const others = [
    ...(booked?.items.filter(({ tickets }) => tickets.length === 0) ?? []),
    ...owed,
    ...found,
  ];
  // A table is served on the floor. Its check comes here once it has closed, for refunds.
  const known = others
    .reduce(withOrder, pass.orders)
    .filter((order) => !order.round && (!order.isCheck || isClosed(order)));
  const isOwed = (order: OrderView): boolean =>
    order.cashDue < 0 && (!isClosed(order) || owed.some(({ id }) => id === order.id));
  const orders = known.filter((order) => search !== '' || !isClosed(order) || isOwed(order));
  const guests = useQueries({
    queries: orders.map(({ id }) => ({
      queryKey: ['guest', id],
      queryFn: () => staff.customer(id),
      staleTime: Infinity,
    })),
  });

  const rows = orders
    .map((order, index) => ({ order, guest: guests[index]?.data }))
    .filter(
      ({ order, guest }) =>
        found.some(({ id }) => id === order.id) || matches(search, order, guest),
    )
    .sort((a, b) => rankOf(a.order) - rankOf(b.order) || turnOf(a.order) - turnOf(b.order));
  const groupOf = ({ order }: (typeof rows)[number]): string =>
    order.table === undefined || isClosed(order) ? order.id : `table:${order.table}`;
  const opened = known.find(({ id }) => id === openId);
  const ready = pass.orders.filter((order) => !order.round && canHandOver(order));

  return (
    <section className="order-list" aria-label={t('Orders')}>
      <TextInput
        type="search"
        size="md"
        aria-label={t('Find an order')}
        placeholder={t('Number, name or phone')}
        maxLength={100}
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      {ready.length > 1 && (
        <Button size="md" variant="default" flex="none" onClick={() => setHandingOver(true)}>
          {t('Hand over several')}
        </Button>
      )}
      <div className="scrolls">
        <Failure error={finding.error} />
        {rows.length === 0 && (
          <p className="quiet">
            {search
              ? t('No order matches that.')
              : t('No open orders. Search to find a closed one.')}
          </p>
        )}
        {[...new Set(rows.map(groupOf))].map((key) => {
          const group = rows.filter((row) => groupOf(row) === key);
          return (
            <div key={key} className="rounds">
              {group.length > 1 && group[0] && (
                <h3>
                  {t(
                    '{table} · {count, plural, one {{count} round} other {{count} rounds}} · {total}',
                    {
                      table: whereTo(group[0].order),
                      count: group.length,
                      total: money(
                        sum(group.map(({ order }) => order.totals.total)),
                        location.currency,
                      ),
                    },
                  )}
                </h3>
              )}
              {group.map(({ order, guest }) => (
                <OrderRow
                  key={order.id}
                  order={order}
                  guestName={guest?.name}
                  due={whenIn(location.timeZone, order.promisedAt, now)}
                  isOwed={isOwed(order)}
                  onOpen={() => setOpenId(order.id)}
                />
              ))}
            </div>
          );
        })}
      </div>
      {opened && (
        <OrderSheet
          till={till}
          order={opened}
          isOwed={isOwed(opened)}
          onClose={() => setOpenId(null)}
        />
      )}
      {isHandingOver && (
        <HandOverSheet pass={pass} orders={ready} onClose={() => setHandingOver(false)} />
      )}
    </section>
  );
}

/** The server finds past orders by whole words. One that is on the screen is found by a part too. */
function matches(search: string, order: OrderView, guest: Contact | undefined): boolean {
  if (/^\d{1,3}$/.test(search)) return `${order.number}` === search || order.table === search;
  return plain(`${guest?.name ?? ''} ${guest?.phone ?? ''} ${whereTo(order)}`).includes(
    plain(search),
  );
}

/** Open orders come as they are due, and closed ones the latest first. */
function turnOf(order: OrderView): number {
  return Date.parse(order.promisedAt) * (isClosed(order) ? -1 : 1);
}

function rankOf(order: OrderView): number {
  if (order.type === 'delivery' && order.delivery?.status === 'failed' && !isClosed(order))
    return -1;
  if (order.cashDue < 0 || order.shortage) return -1;
  return order.status === 'READY_FOR_PICKUP' ? 0 : isClosed(order) ? 2 : 1;
}
