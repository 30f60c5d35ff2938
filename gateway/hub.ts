import type { Envelope } from '../domain/integrations/events.js';
import type { StoredOrder } from '../domain/orders/order.js';
import { topicsOf, type OrderKeys } from '../application/orders/channels.js';

export interface Listener {
  offer(order: StoredOrder): void;
}

/** Who listens to what. An event only says that an order changed; readers get it from MongoDB. */
export class Hub {
  private readonly listeners = new Map<string, Set<Listener>>();

  constructor(private readonly orders: { getMany: (ids: string[]) => Promise<StoredOrder[]> }) {}

  add(topic: string, listener: Listener): void {
    this.listeners.set(topic, (this.listeners.get(topic) ?? new Set<Listener>()).add(listener));
  }

  remove(topic: string, listener: Listener): void {
    const listeners = this.listeners.get(topic);
    listeners?.delete(listener);
    if (listeners?.size === 0) this.listeners.delete(topic);
  }

  async deliver(envelopes: Envelope[]): Promise<void> {
    const wanted = envelopes.flatMap(({ payload: { orderId: id, locationId, accountId } }) =>
      id !== undefined && this.listenersOf({ id, locationId, accountId }).length > 0 ? [id] : [],
    );
    for (const order of await this.orders.getMany([...new Set(wanted)])) {
      for (const listener of this.listenersOf(order)) listener.offer(order);
    }
  }

  private listenersOf(order: OrderKeys): Listener[] {
    return topicsOf(order).flatMap((topic) => [...(this.listeners.get(topic) ?? [])]);
  }
}
