import { Button, Stack } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useMemo, type ReactNode } from 'react';
import type { PageData } from '../../../api/pages/page-data.js';
import { addressLine } from '../../../domain/guests/contact.js';
import { isClosed } from '../../../domain/orders/status.js';
import { ApiError } from '../../shared/api/client.js';
import { GuestApi } from '../../shared/api/guest-api.js';
import { useOrders } from '../../shared/api/use-feed.js';
import { phoneLink } from '../../shared/format/phone.js';
import { PushButton } from '../../shared/notifications/push-button.js';
import { Masthead } from '../../shared/menu/masthead.js';
import { receiptLink } from '../../shared/orders/my-orders.js';
import { OrderLines } from '../../shared/orders/order-lines.js';
import { BankCheck } from '../../shared/payments/bank-check.js';
import { mount } from '../../shared/theme/mount.js';
import { t } from '../../shared/words/translate.js';
import { Changes } from './changes.js';
import { Courier } from './courier.js';
import { Rounds } from './rounds.js';
import { Status } from './status.js';
import '../../shared/menu/menu.css';
import '../../shared/theme/sheet.css';
import './track.css';

function Tracking({ location: place, orderId }: PageData & { orderId: string }): ReactNode {
  const token = location.hash.slice(1);
  const api = useMemo(() => new GuestApi(place.id, token), [place.id, token]);
  const { orders, status } = useOrders(`order:${orderId}`, token, () => true);
  // Some networks let no WebSocket through, and a bank's question never travels over one.
  const polled = useQuery({
    queryKey: ['order'],
    queryFn: () => api.order(orderId),
    refetchInterval: ({ state }) =>
      status === 'live' && state.data?.status !== 'PAYMENT_PENDING' ? false : 5_000,
  });
  const [order] = [...(orders ?? []), ...(polled.data ? [polled.data] : [])].sort(
    (a, b) => b.version - a.version,
  );
  const resuming = useMutation({
    mutationFn: () => api.resumePayment(orderId),
    onSettled: () => polled.refetch(),
  });
  const isDelivery = order?.type === 'delivery';
  const address = useQuery({
    queryKey: ['customer'],
    queryFn: () => api.customer(orderId),
    enabled: isDelivery,
  }).data?.address;
  const isBadLink = polled.error instanceof ApiError && polled.error.isFinal;
  const clipboard = useClipboard();

  return (
    <div className="tracking">
      <Masthead
        location={place}
        isOffline={
          !isBadLink && status === 'offline' && polled.failureCount + Number(polled.isPaused) > 0
        }
      />
      <main className="page">
        {order ? (
          <Stack mt="md">
            <Status order={order} timeZone={place.timeZone} />
            {order.status === 'PAYMENT_PENDING' && polled.data && (
              <BankCheck
                fields={place.cardFields}
                order={{ ...polled.data, accessToken: token }}
                onAnswered={() => resuming.mutate()}
              />
            )}
            {order.delivery && <Courier api={api} orderId={order.id} delivery={order.delivery} />}
            <Changes api={api} place={place} order={order} />
            {!isClosed(order) && <PushButton orderId={orderId} token={token} />}
            <section className="panel">
              {isDelivery && address && (
                <p>{t('Delivery to {address}', { address: addressLine(address) })}</p>
              )}
              <OrderLines order={order} />
            </section>
            <Rounds order={order} />
            <Button
              component="a"
              size="md"
              variant="default"
              href={`/order/${place.id}${order.table ? `?${new URLSearchParams({ table: order.table })}` : ''}`}
            >
              {t('Order more')}
            </Button>
            {order.status !== 'PAYMENT_PENDING' && order.status !== 'REJECTED' && (
              <Button component="a" size="md" variant="default" href={receiptLink(order.id, token)}>
                {t('Receipt')}
              </Button>
            )}
            {place.phone && (
              <Button
                component="a"
                size="md"
                px="xs"
                variant="default"
                href={phoneLink(place.phone)}
              >
                {t('Call the restaurant: {phone}', { phone: place.phone })}
              </Button>
            )}
            {isSecureContext && (
              <Button size="md" variant="default" onClick={() => clipboard.copy(location.href)}>
                {clipboard.copied ? t('Copied') : t('Copy link')}
              </Button>
            )}
          </Stack>
        ) : (
          <p className="empty">
            {isBadLink
              ? t(
                  'This link is incomplete or has expired. Open the one that you were given when you ordered.',
                )
              : t('Loading…')}
          </p>
        )}
      </main>
    </div>
  );
}

mount(Tracking);
