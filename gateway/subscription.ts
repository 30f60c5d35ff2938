import type { StoredOrder } from '../domain/order/order.js';
import type { BoardOrder } from '../domain/order/view.js';
import type { Channel } from './channels.js';
import type { ServerFrame } from './frames.js';
import { RecentMap } from './recent-map.js';

export type Send = (frame: ServerFrame<BoardOrder>) => void;

const VERSIONS_REMEMBERED = 10_000;

/** One reader of one channel. It gets a snapshot, and after that only what is newer. */
export class Subscription {
  /** Changes that came while the snapshot was being read. Null once it is sent. */
  private early: StoredOrder[] | null = [];
  private readonly versions = new RecentMap<number>(VERSIONS_REMEMBERED);

  constructor(
    readonly name: string,
    readonly token: string | undefined,
    private readonly channel: Channel,
    private readonly send: Send,
  ) {}

  /** Must be called after the subscription is registered for changes, so that none falls between. */
  async start(): Promise<void> {
    const orders = await this.channel.snapshot?.();
    if (orders)
      this.send({
        type: 'snapshot',
        channel: this.name,
        orders: orders.flatMap((order) => this.newsOf(order) ?? []),
      });
    const early = this.early ?? [];
    this.early = null;
    for (const order of early) this.offer(order);
  }

  offer(order: StoredOrder): void {
    if (this.early) {
      this.early.push(order);
      return;
    }
    const news = this.newsOf(order);
    if (news) this.send({ type: 'order', channel: this.name, order: news });
  }

  private newsOf(order: StoredOrder): BoardOrder | null {
    if (order.version <= (this.versions.get(order.id) ?? 0)) return null;
    this.versions.set(order.id, order.version);
    return this.channel.view(order);
  }
}
