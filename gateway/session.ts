import type { LiveContext } from '../application/context.js';
import { openChannel } from '../application/orders/channels.js';
import { findOrder } from '../application/orders/signals.js';
import { holderOf } from '../application/staff/principals.js';
import { isRefused, refuse, type Refused } from '../domain/refusal.js';
import { INVALID_TOKEN } from '../domain/staff/access.js';
import { phrase } from '../domain/language/phrase.js';
import type { ClientFrame, SignalFrame } from './frames.js';
import type { Hub } from './hub.js';
import type { MenuWatches } from './menu-watch.js';
import { Signals } from './signals.js';
import {
  menuSubscription,
  orderSubscription,
  type Send,
  type Subscription,
} from './subscription.js';

export interface SessionContext extends LiveContext {
  hub: Hub;
  menus: MenuWatches;
}

const MAX_SUBSCRIPTIONS = 100;

/** What one connection has subscribed to, and what its frames do. */
export class Session {
  private readonly subscriptions = new Map<
    string,
    { subscription: Subscription; token: string | undefined }
  >();
  private readonly signals: Signals;
  private isOver = false;

  constructor(
    private readonly context: SessionContext,
    private readonly send: Send,
  ) {
    this.signals = new Signals(context, send);
  }

  async handle(frame: ClientFrame): Promise<Refused | null> {
    if (frame.type === 'signal') return this.signal(frame);
    this.unsubscribe(frame.channel);
    return frame.type === 'subscribe' ? this.subscribe(frame.channel, frame.token) : null;
  }

  /** Ends the subscriptions whose token has expired, or whose holder has lost the right. */
  async checkTokens(): Promise<void> {
    for (const [name, { token }] of [...this.subscriptions]) {
      if (token === undefined) continue;
      const principal = await holderOf(this.context, token);
      // A guest's rights never change.
      if (principal?.role === 'guest') continue;
      const channel = principal ? await openChannel(this.context, name, principal) : INVALID_TOKEN;
      if (!isRefused(channel)) continue;
      this.unsubscribe(name);
      this.send({ type: 'refused', channel: name, ...channel.refusal });
    }
  }

  end(): void {
    this.isOver = true;
    for (const name of [...this.subscriptions.keys()]) this.unsubscribe(name);
  }

  private async subscribe(name: string, token: string | undefined): Promise<Refused | null> {
    const { hub, menus } = this.context;
    if (this.subscriptions.size >= MAX_SUBSCRIPTIONS) {
      return refuse(
        'too_large',
        phrase('A connection has at most {max} subscriptions.', { max: MAX_SUBSCRIPTIONS }),
      );
    }
    const principal = await holderOf(this.context, token);
    if (token !== undefined && !principal) return INVALID_TOKEN;
    const channel = await openChannel(this.context, name, principal);
    if (isRefused(channel)) return channel;
    if (this.isOver) return null;

    const subscription =
      'menuOf' in channel
        ? menuSubscription(channel.menuOf, menus, this.send)
        : orderSubscription(name, channel, hub, this.send);
    this.subscriptions.set(name, { subscription, token });
    hub.add(name, this.signals);
    try {
      await subscription.start();
      return null;
    } catch (error) {
      this.unsubscribe(name);
      throw error;
    }
  }

  private unsubscribe(name: string): void {
    this.subscriptions.get(name)?.subscription.end();
    this.subscriptions.delete(name);
    this.context.hub.remove(name, this.signals);
  }

  private async signal(frame: SignalFrame): Promise<Refused | null> {
    const order = await findOrder(this.context, frame.orderId);
    if (isRefused(order)) return order;
    const subscription = this.subscriptions.get(`kitchen:${order.locationId}`);
    if (!subscription)
      return refuse(
        'forbidden',
        "Subscribe to the kitchen: channel of this order's location first.",
      );
    const principal = await holderOf(this.context, subscription.token);
    return principal ? this.signals.forward(frame, order, principal) : INVALID_TOKEN;
  }
}
