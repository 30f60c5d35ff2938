import type { Envelope } from '../domain/events.js';
import type { StoredOrder } from '../domain/order/order.js';
import type { Orders } from '../store/orders.js';
import { channelsOf } from './channels.js';

export interface Listener {
  offer(order: StoredOrder): void;
}

/** Who listens to what. An event only says that an order changed; readers get it from MongoDB. */
export class Hub {
  private readonly listeners = new Map<string, Set<Listener>>();

  constructor(private readonly orders: Orders) {}

  add(channel: string, listener: Listener): void {
    this.listeners.set(channel, (this.listeners.get(channel) ?? new Set<Listener>()).add(listener));
  }

  remove(channel: string, listener: Listener): void {
    const listeners = this.listeners.get(channel);
    listeners?.delete(listener);
    if (listeners?.size === 0) this.listeners.delete(channel);
  }

  async deliver(envelopes: Envelope[]): Promise<void> {
    const wanted = envelopes.flatMap(({ payload: { orderId: id, locationId } }) =>
      id !== undefined && this.listenersOf({ id, locationId }).length > 0 ? [id] : [],
    );
    for (const order of await this.orders.getMany([...new Set(wanted)])) {
      for (const listener of this.listenersOf(order)) listener.offer(order);
    }
  }

  private listenersOf(order: { id: string; locationId: string }): Listener[] {
    return channelsOf(order).flatMap((channel) => [...(this.listeners.get(channel) ?? [])]);
  }
}
