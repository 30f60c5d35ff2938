import type { KitchenAction } from '../domain/order/commands.js';
import type { OrderStatus } from '../domain/order/order.js';
import type { OrderView } from '../domain/order/view.js';
import type { KitchenFeed } from './kitchen-feed.js';
import type { Random } from './random.js';

/** About how long each step takes, counted from the one before. */
export interface Pace {
  acceptSeconds: number;
  startSeconds: number;
  cookSeconds: number;
  collectSeconds: number;
}

export interface CrewOptions {
  pace: Pace;
  random: Random;
  /** Asked again after each change of an order. By default the crew takes them all. */
  takes?: (order: OrderView) => boolean;
}

type Steps = Partial<Record<OrderStatus, { action: KitchenAction; after: keyof Pace }>>;

const COOKS: Steps = {
  ORDER_PLACED: { action: 'accept', after: 'acceptSeconds' },
  ORDER_CONFIRMED: { action: 'start', after: 'startSeconds' },
  PREPARING: { action: 'ready', after: 'cookSeconds' },
};
const COURIERS: Steps = {
  READY_FOR_PICKUP: { action: 'hand_over', after: 'collectSeconds' },
};
const STEPS = { ...COOKS, ...COURIERS };

interface Job {
  order: OrderView;
  timer: NodeJS.Timeout;
}

/** Cooks and couriers. They go by what the feed shows, so they can take up an order at any step. */
export class Crew {
  private readonly jobs = new Map<string, Job>();
  private hurrying = false;

  constructor(
    private readonly feed: KitchenFeed,
    private readonly options: CrewOptions,
  ) {
    feed.on('order', (order) => this.notice(order));
    feed.on('gone', (orderId) => this.drop(orderId));
  }

  /** From now on no step takes any time. */
  hurry(): void {
    this.hurrying = true;
    for (const { order } of [...this.jobs.values()]) this.plan(order);
  }

  /** Closes the feed too. */
  stop(): void {
    this.feed.close();
    for (const orderId of this.jobs.keys()) this.drop(orderId);
  }

  private notice(order: OrderView): void {
    // Unlike the status, this tells a recalled order from one that was never bumped.
    const hasMoved = this.jobs.get(order.id)?.order.history.length !== order.history.length;
    if (hasMoved) this.plan(order);
  }

  private plan(order: OrderView): void {
    const { pace, random, takes = () => true } = this.options;
    this.drop(order.id);
    const step = STEPS[order.status];
    if (!step || !takes(order)) return;
    if (step.action === 'hand_over' && order.isPayLater && order.cashDue > 0) return;

    const seconds = this.hurrying ? 0 : pace[step.after];
    const delayMs = random.fork(`${step.action} ${order.number}`).delayMs(seconds);
    const timer = setTimeout(() => this.feed.signal(order.id, step.action), delayMs);
    this.jobs.set(order.id, { order, timer });
  }

  private drop(orderId: string): void {
    clearTimeout(this.jobs.get(orderId)?.timer);
    this.jobs.delete(orderId);
  }
}
