import {
  CancellationScope,
  condition,
  getExternalWorkflowHandle,
  log,
  setHandler,
  TemporalFailure,
} from '@temporalio/workflow';
import type { OrderRef } from '../../activities/dependencies.js';
import { decideCourierSignal, type Change } from '../../domain/delivery/decide.js';
import { isUnderWay, type Delivery, type Food } from '../../domain/delivery/delivery.js';
import { workflowIdOf } from '../contract.js';
import {
  COURIER_SIGNALS,
  deliveryNews,
  foodNews,
  serviceNews,
  type DeliveryJob,
} from './contract.js';

/**
 * A delivery's state inside its workflow. The signal handlers run one at a time, so two couriers
 * can never both claim it.
 */
export class LiveDelivery {
  readonly order: OrderRef;
  state: Delivery;
  food: Food;
  /** Resolves once every change so far has been signalled to the order workflow. */
  told = Promise.resolve();
  private hasNews = false;

  constructor({ order, delivery, food }: DeliveryJob) {
    [this.order, this.state, this.food] = [order, delivery, food];
    for (const definition of Object.values(COURIER_SIGNALS)) {
      setHandler(definition, (signal) => {
        this.change(decideCourierSignal(this.state, signal, Date.now()) ?? {});
        this.hasNews = true;
      });
    }
    setHandler(foodNews, (news) => {
      [this.food, this.hasNews] = [news, true];
    });
    setHandler(serviceNews, () => {
      this.hasNews = true;
    });
  }

  /** Whether that attempt is still going on. */
  isAt(attempt: number): boolean {
    return isUnderWay(this.state) && this.state.attempt === attempt;
  }

  change(change: Change): void {
    const next = { ...this.state, ...change };
    if (JSON.stringify(next) === JSON.stringify(this.state)) return;
    this.state = { ...next, sequence: next.sequence + 1 };
    const [{ told }, news] = [this, this.state];
    this.told = CancellationScope.nonCancellable(async () => {
      await told;
      await this.tellOrder(news);
    });
  }

  async waitForNews(until: number, summary: string): Promise<void> {
    if (until === Infinity) await condition(() => this.hasNews);
    else if (!this.hasNews)
      await condition(() => this.hasNews, Math.max(1, until - Date.now()), { summary });
    this.hasNews = false;
  }

  private async tellOrder(news: Delivery): Promise<void> {
    try {
      await getExternalWorkflowHandle(workflowIdOf(this.order.orderId)).signal(deliveryNews, news);
    } catch (error) {
      if (!(error instanceof TemporalFailure)) throw error;
      log.warn('The order of this delivery is gone');
    }
  }
}
