import type { Client } from '@temporalio/client';
import { actorOf, forbidden, may, type Principal } from '../domain/staff/access.js';
import type { KitchenSignal } from '../domain/orders/commands.js';
import { hasHeard, refuseIfNotInKitchen } from '../domain/orders/decide-signal.js';
import type { StoredOrder } from '../domain/orders/order.js';
import { RecentMap } from '../domain/recent-map.js';
import { BEING_RECOVERED, type Refused } from '../domain/refusal.js';
import { SECOND } from '../domain/time.js';
import { hasEnded, withinMs } from '../platform/temporal.js';
import type { Store } from '../store/store.js';
import { KITCHEN_SIGNALS, workflowIdOf } from '../workflows/contract.js';
import type { SignalFrame } from './frames.js';
import type { Listener } from './hub.js';
import type { Send } from './subscription.js';

const SIGNAL_WITHIN = 5 * SECOND;
const MAX_AWAITED = 1000;

/** One connection's signals. A signal has no answer, so its fate is read off the order's changes. */
export class Signals implements Listener {
  /** The frame of each signal whose fate is not known yet, by its order and key. */
  private readonly awaited = new RecentMap<SignalFrame>(MAX_AWAITED);

  constructor(
    private readonly store: Store,
    private readonly temporal: Client,
    private readonly send: Send,
  ) {}

  async forward(
    frame: SignalFrame,
    order: StoredOrder,
    principal: Principal,
  ): Promise<Refused | null> {
    const { id, action, ticketId, lineId, revision } = frame;
    const right = action === 'hand_over' ? 'hand_over' : 'cook';
    if (!may(principal, right, order.locationId)) return forbidden(right);
    const by = actorOf(principal);
    const key = `${by.id ?? ''}:${id}`;

    if (!hasHeard(order, key)) {
      const refused = await this.signal(order, { key, action, by, ticketId, lineId, revision });
      if (refused) return refused;
    }
    this.send({ type: 'ack', id });
    this.awaited.set(`${order.id} ${key}`, frame);
    // Its fate may have been published already, and then no further change would bring it.
    this.offer(await this.store.orders.existing(order.id));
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

  private async signal(order: StoredOrder, signal: KitchenSignal): Promise<Refused | null> {
    const refused = refuseIfNotInKitchen(order);
    if (refused) return refused;
    try {
      const workflow = this.temporal.workflow.getHandle(workflowIdOf(order.id));
      await withinMs(this.temporal, SIGNAL_WITHIN, () =>
        workflow.signal(KITCHEN_SIGNALS[signal.action], signal),
      );
      return null;
    } catch (error) {
      if (!hasEnded(error)) throw error;
    }
    const latest = await this.store.orders.existing(order.id);
    if (hasHeard(latest, signal.key)) return null;
    return refuseIfNotInKitchen(latest) ?? BEING_RECOVERED;
  }
}
