import { Anchor, Button } from '@mantine/core';
import { useInfiniteQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import { call } from '../api/client.js';
import type { PlacedOrder } from '../api/guest-api.js';
import { useOrders } from '../api/use-feed.js';
import { money } from '../format/money.js';
import { useNow, whenIn } from '../format/time.js';
import { Failure } from '../theme/failure.js';
import { trackingLink } from '../orders/my-orders.js';
import { GUEST_STATUSES } from '../words/words.js';
import { t } from '../words/translate.js';

interface Props {
  token: string;
  place: PublicLocation;
  onReorder: (order: PlacedOrder) => void;
}

export function PastOrders({ token, place, onReorder }: Props): ReactNode {
  const now = useNow(60_000);
  const { data, error, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: ['past-orders', token],
    queryFn: ({ pageParam }) =>
      call('GET', `/account/orders?location=${place.id}&limit=10&cursor=${pageParam}`, { token }),
    initialPageParam: '',
    getNextPageParam: ({ nextCursor }) => nextCursor,
  });
  const live = useOrders('my-orders', token, () => true).orders;
  if (!data) return error ? <Failure error={error} /> : <p className="quiet">{t('Loading…')}</p>;
  const orders = data.pages
    .flatMap(({ items }) => items)
    .map((order) => ({ ...order, ...live?.find(({ id }) => id === order.id) }))
    .filter(({ status }) => status !== 'REJECTED');

  return (
    <>
      {orders.length === 0 && (
        <p className="quiet">{t('Orders that you place while signed in appear here.')}</p>
      )}
      <ul className="lines">
        {orders.map((order) => (
          <li key={order.id}>
            <div>
              <Anchor href={trackingLink(order)} underline="always" fw={650}>
                {whenIn(place.timeZone, order.createdAt, now)} ·{' '}
                {money(order.totals.total, order.currency)}
              </Anchor>
              {order.status !== 'COMPLETED' && <b>{GUEST_STATUSES[order.status]}</b>}
              <span className="quiet">
                {order.lines.map(({ quantity, name }) => `${quantity} × ${name}`).join(', ')}
              </span>
            </div>
            <Button variant="default" flex="none" onClick={() => onReorder(order)}>
              {t('Order again')}
            </Button>
          </li>
        ))}
      </ul>
      {hasNextPage && (
        <Button variant="default" onClick={() => void fetchNextPage()}>
          {t('More')}
        </Button>
      )}
    </>
  );
}
