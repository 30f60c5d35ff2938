import type { StoredOrder } from '../domain/orders/order.js';
import type { BoardOrder } from '../domain/orders/view.js';
import { RecentMap } from '../domain/recent-map.js';
import type { CheckChannel, OrderChannel } from '../application/orders/channels.js';
import type { ServerFrame } from './frames.js';
import type { Hub } from './hub.js';
import type { MenuWatches } from './menu-watch.js';

export type Send = (frame: ServerFrame<BoardOrder>) => void;

const VERSIONS_REMEMBERED = 10_000;

export interface Subscription {
  start(): Promise<void>;
  end(): void;
}

export function menuSubscription(locationId: string, menus: MenuWatches, send: Send): Subscription {
  return {
    async start() {
      await menus.add(locationId, send);
      send({ type: 'subscribed', channel: `menu:${locationId}` });
    },
    end: () => menus.remove(locationId, send),
  };
}

export function orderSubscription(
  channel: string,
  source: OrderChannel | CheckChannel,
  hub: Hub,
  send: Send,
): Subscription {
  return 'isOfChecks' in source
    ? new OrderSubscription(channel, source, hub, {
        all: (checks) => send({ type: 'checks', channel, checks }),
        one: (check) => send({ type: 'check', channel, check }),
      })
    : new OrderSubscription(channel, source, hub, {
        all: (orders) => send({ type: 'snapshot', channel, orders }),
        one: (order) => send({ type: 'order', channel, order }),
      });
}

/** One reader of one channel of orders. It gets a snapshot, and after that only what is newer. */
class OrderSubscription<View> implements Subscription {
  /** Changes that came while the snapshot was being read. Null once it is sent. */
  private early: StoredOrder[] | null = [];
  private readonly versions = new RecentMap<number>(VERSIONS_REMEMBERED);

  constructor(
    private readonly name: string,
    private readonly channel: OrderChannel<View>,
    private readonly hub: Hub,
    private readonly send: { all: (views: View[]) => void; one: (view: View) => void },
  ) {}

  async start(): Promise<void> {
    // Before the snapshot is read, so that no change falls between the two.
    this.hub.add(this.topic, this);
    const views = (await this.channel.snapshot()).map((order) => this.newsOf(order));
    this.send.all(views.filter((view) => view !== null));
    const early = this.early ?? [];
    this.early = null;
    for (const order of early) this.offer(order);
  }

  end(): void {
    this.hub.remove(this.topic, this);
  }

  offer(order: StoredOrder): void {
    if (this.early) {
      this.early.push(order);
      return;
    }
    const news = this.newsOf(order);
    if (news) this.send.one(news);
  }

  private get topic(): string {
    return this.channel.topic ?? this.name;
  }

  private newsOf(order: StoredOrder): View | null {
    if (order.version <= (this.versions.get(order.id) ?? 0)) return null;
    this.versions.set(order.id, order.version);
    return this.channel.view(order);
  }
}
