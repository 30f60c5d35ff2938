import { on } from 'node:events';
import { WebSocketServer, type WebSocket } from 'ws';
import type { OrderStatus } from '../../domain/orders/order.js';
import { KitchenFeed } from '../../simulator/kitchen-feed.js';
import { afterTest } from '../cli/local/machine.js';
import { standInApi } from './stand-in-api.js';

export interface Gateway {
  /** The next frame that the feed sent, on whichever connection. */
  next(): Promise<{ id?: string }>;
  send(frame: object): void;
  hangUp(): void;
}

/** A feed, and the other end of it for the test to play. */
export async function feedWithGateway(
  options: { silenceMs?: number } = {},
): Promise<{ feed: KitchenFeed; gateway: Gateway }> {
  const { url, server } = await standInApi(() => [404, {}]);
  const sockets = new WebSocketServer({ server, path: '/v1/live' });
  const frames = on(sockets, 'frame');
  let latest: WebSocket | undefined;
  sockets.on('connection', (socket) => {
    latest = socket.on('message', (data) => sockets.emit('frame', JSON.parse(String(data))));
  });

  const feed = new KitchenFeed({ url, token: 'cook' }, 'cafe', options);
  afterTest(() => feed.close());
  const gateway: Gateway = {
    next: async () => (await frames.next()).value[0],
    send: (frame) => latest?.send(JSON.stringify(frame)),
    hangUp: () => latest?.close(),
  };
  return { feed, gateway };
}

/** As much of an order as the simulator reads. Each version is a step in its history. */
export function order(id: string, version: number, status: OrderStatus = 'ORDER_PLACED'): object {
  return { id, number: 1, version, status, history: Array(version).fill({}), settledAt: null };
}
