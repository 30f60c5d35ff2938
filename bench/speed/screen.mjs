import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { WebSocket } from 'ws';

/** A subscriber to one channel. */
export async function openScreen({ url, token }, channel) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/v1/live`);
  const [orders, changes] = [new Map(), new EventEmitter()];
  const soon = () => ({ signal: AbortSignal.timeout(120_000) });
  const upgrade = once(socket, 'upgrade', soon());
  await once(socket, 'open', soon());
  const [{ socket: wire }] = await upgrade;
  socket.on('message', (data) => {
    const { order, orders: all = order ? [order] : [] } = JSON.parse(data);
    for (const { id, status } of all) {
      orders.set(id, { firstShownAt: performance.now(), ...orders.get(id), status });
      changes.emit(id);
    }
  });
  socket.send(JSON.stringify({ type: 'subscribe', channel, token }));
  const [snapshot] = await once(socket, 'message', soon());

  async function shows(id, status) {
    while (!orders.has(id) || (status && orders.get(id).status !== status))
      await once(changes, id, soon());
    return orders.get(id);
  }
  function tap(orderId, action) {
    socket.send(JSON.stringify({ type: 'signal', id: randomUUID(), orderId, action }));
  }
  function signal(orderId, action, status) {
    tap(orderId, action);
    return shows(orderId, status);
  }
  return {
    snapshotKb: {
      json: Math.round(snapshot.length / 1024),
      wire: Math.round(wire.bytesRead / 1024),
    },
    shows,
    tap,
    signal,
    /** As a kitchen does it: one tap at a time, each after the last has shown. */
    async serve({ id }) {
      await shows(id);
      await signal(id, 'start', 'PREPARING');
      await signal(id, 'ready', 'READY_FOR_PICKUP');
      await signal(id, 'hand_over', 'COMPLETED');
    },
    close: () => socket.terminate(),
  };
}
