import { useEffect, useEffectEvent, useState } from 'react';
import type { BoardOrder, OrderView } from '../../../domain/orders/view.js';
import type { ServerFrame } from '../../../gateway/frames.js';
import { LiveFeed, type FeedStatus } from './live-feed.js';

export function useFeed<Order extends BoardOrder = OrderView>(
  channel: string,
  token: string | undefined,
  onFrame: (frame: ServerFrame<Order>) => void,
): FeedStatus {
  const [status, setStatus] = useState<FeedStatus>('connecting');
  const hear = useEffectEvent(onFrame);
  useEffect(() => {
    const feed = new LiveFeed<Order>({
      channel,
      token,
      onFrame: (frame) => hear(frame),
      onStatus: setStatus,
    });
    return () => feed.close();
  }, [channel, token]);
  return status;
}

/** The orders of a channel, each in its latest version. Null until the first snapshot. */
export function useOrders<Order extends BoardOrder = OrderView>(
  channel: string,
  token: string | undefined,
  keeps: (order: Order) => boolean,
): { orders: Order[] | null; status: FeedStatus } {
  const [orders, setOrders] = useState<Order[] | null>(null);
  const status = useFeed<Order>(channel, token, (frame) => {
    if (frame.type === 'snapshot') setOrders(frame.orders.filter(keeps));
    if (frame.type === 'order')
      setOrders((known) => withOrder(known ?? [], frame.order).filter(keeps));
  });
  return { orders, status };
}

export function withOrder<Order extends Pick<BoardOrder, 'id' | 'version'>>(
  orders: Order[],
  order: Order,
): Order[] {
  if (!orders.some(({ id }) => id === order.id)) return [...orders, order];
  return orders.map((known) =>
    known.id === order.id && known.version < order.version ? order : known,
  );
}
