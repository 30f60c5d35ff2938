import type { LiveContext } from '../application/context.js';
import { findOrder, sendSignal } from '../application/orders/signals.js';
import type { StoredOrder } from '../domain/orders/order.js';
import { RecentMap } from '../domain/recent-map.js';
import { isRefused, type Refused } from '../domain/refusal.js';
import type { Principal } from '../domain/staff/access.js';
import type { SignalFrame } from './frames.js';
import type { Listener } from './hub.js';
import type { Send } from './subscription.js';

const MAX_AWAITED = 1000;

/** One connection's signals. A signal returns nothing, so its outcome is read from the order. */
export class Signals implements Listener {
  /** The frame of each signal that still awaits its outcome, by order id and key. */
  private readonly awaited = new RecentMap<SignalFrame>(MAX_AWAITED);

  constructor(
    private readonly context: LiveContext,
    private readonly send: Send,
  ) {}

  async forward(
    frame: SignalFrame,
    order: StoredOrder,
    principal: Principal,
  ): Promise<Refused | null> {
    const key = await sendSignal(this.context, principal, order, frame);
    if (isRefused(key)) return key;
    this.send({ type: 'ack', id: frame.id });
    this.awaited.set(`${order.id} ${key}`, frame);
    // The outcome may have been published before `awaited` was set, so read the order once now.
    const latest = await findOrder(this.context, order.id);
    if (!isRefused(latest)) this.offer(latest);
    return null;
  }

  offer(order: StoredOrder): void {
    if (this.awaited.size === 0) return;
    for (const { key, refusal } of order.signals) {
      const frame = this.awaited.get(`${order.id} ${key}`);
      this.awaited.delete(`${order.id} ${key}`);
      if (frame && refusal) this.send({ type: 'refused', id: frame.id, ...refusal });
      else if (frame?.confirm) this.send({ type: 'applied', id: frame.id, version: order.version });
    }
  }
}
