import type { KitchenAction } from '../domain/orders/commands.js';
import type { OrderStatus } from '../domain/orders/order.js';
import type { OrderView } from '../domain/orders/view.js';
import { ApiFailure } from './api-client.js';
import type { Courier } from './courier.js';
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
  /** Without one, deliveries are left to people. */
  courier?: Courier;
  /** Asked again after each change of an order. By default the crew takes them all. */
  takes?: (order: OrderView) => boolean;
}

type Steps = Partial<Record<OrderStatus, { action: KitchenAction; after: keyof Pace }>>;

const COOKS: Steps = {
  ORDER_PLACED: { action: 'accept', after: 'acceptSeconds' },
  ORDER_CONFIRMED: { action: 'start', after: 'startSeconds' },
  PREPARING: { action: 'ready', after: 'cookSeconds' },
};
const STEPS: Steps = {
  ...COOKS,
  READY_FOR_PICKUP: { action: 'hand_over', after: 'collectSeconds' },
  OUT_FOR_DELIVERY: { action: 'hand_over', after: 'collectSeconds' },
};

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
    const { pace, random, courier, takes = () => true } = this.options;
    this.drop(order.id);
    const step = STEPS[order.status];
    if (!step || !takes(order)) return;
    // A table's waiter fires its courses and serves its food.
    if (order.round && (order.round.isHeld || step.action === 'hand_over')) return;
    const isCarried = step.action === 'hand_over' && order.type === 'delivery';
    if (isCarried && (!courier || order.delivery?.service !== 'own')) return;
    if (step.action === 'hand_over' && !isCarried && order.isPayLater && order.cashDue > 0) return;

    const seconds = this.hurrying ? 0 : pace[step.after];
    const delayMs = random.fork(`${step.action} ${order.number}`).delayMs(seconds);
    const act = (): void =>
      isCarried && courier ? this.carry(courier, order) : this.feed.signal(order.id, step.action);
    const timer = setTimeout(act, delayMs);
    this.jobs.set(order.id, { order, timer });
  }

  private carry(courier: Courier, order: OrderView): void {
    const leg =
      order.status === 'READY_FOR_PICKUP' ? courier.pickUp(order) : courier.deliver(order);
    leg.catch((error: unknown) => {
      // Anything else is the shift's own end, which cuts its calls short.
      if (error instanceof ApiFailure) this.feed.emit('failure', error);
    });
  }

  private drop(orderId: string): void {
    clearTimeout(this.jobs.get(orderId)?.timer);
    this.jobs.delete(orderId);
  }
}
