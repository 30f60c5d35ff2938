import { CancellationScope, condition, isCancellation, workflowInfo } from '@temporalio/workflow';
import type { OrderRef } from '../../activities/dependencies.js';
import { SYSTEM, type Actor } from '../../domain/staff/access.js';
import { assert } from '../../domain/assert.js';
import type { Command } from '../../domain/orders/commands.js';
import { decide } from '../../domain/orders/decide.js';
import { evolve } from '../../domain/orders/evolve.js';
import type { Order, Tender } from '../../domain/orders/order.js';
import { isClosed } from '../../domain/orders/status.js';
import { isRefused, type Refusal, type Refused } from '../../domain/refusal.js';
import type { Milestone } from '../../domain/orders/milestones.js';
import type { Placement } from '../../activities/orders/checkout.js';

/** An order's state inside its workflow. Only `apply` changes it, using the domain rules. */
export class LiveOrder {
  readonly ref: OrderRef;
  /** The order as it went to the kitchen, until that has been published. */
  placement: Placement | null = null;
  /** The milestones that the guest has been told of. */
  readonly told: Milestone[] = [];
  /**
   * The captures started so far, by tender id. The main steps, a counter payment and `settle` can
   * all call `capturePayment`; this map makes sure that each tender's capture starts only once.
   */
  readonly captures = new Map<string, Promise<void>>();
  /** Set when something that the order needs may have run out, or be back in stock. */
  hasStockNews = false;
  /** When a held course should be ready, once its waiter has fired it. */
  courseDueAt: number | null = null;
  /** Identifies the workflow task that routed the order, by the history length during that task. */
  private routedInTask: number | undefined;
  private current: Order;
  private lastPublished: Order;
  private readonly dormant = new Map<() => boolean, () => void>();
  private mainScope: CancellationScope | undefined;
  private sideTasks = 0;
  private isLocked = false;

  constructor(state: Order) {
    this.ref = { orderId: state.id, locationId: state.locationId };
    this.current = state;
    this.lastPublished = state;
  }

  get state(): Order {
    return this.current;
  }

  /** The last state written to MongoDB, which is what everything outside the workflow reads. */
  get published(): Order {
    return this.lastPublished;
  }

  get isIdle(): boolean {
    return this.sideTasks === 0 && this.published === this.current;
  }

  /**
   * True while work such as an edit, a counter payment or routing holds the `exclusively` lock.
   * That work may still change whether the domain rules allow another request.
   */
  get isBusy(): boolean {
    return this.isLocked;
  }

  /**
   * False during the workflow task that routed the order. Until that task completes, the results of
   * its local activities are not in history, and are lost if the worker dies.
   */
  get isRoutingInHistory(): boolean {
    return this.routedInTask !== workflowInfo().historyLength;
  }

  tender(id: string): Tender {
    const tender = this.current.tenders.find((each) => each.id === id);
    assert(tender, `the order has a tender ${id}`);
    return tender;
  }

  apply(command: Command): Refused | null {
    const events = decide(this.current, command, Date.now());
    if (isRefused(events)) return events;
    this.current = events.reduce(evolve, this.current);
    if (command.type === 'Route') this.routedInTask = workflowInfo().historyLength;
    if (isClosed(this.current)) this.mainScope?.cancel();
    return null;
  }

  notePublished(state: Order): void {
    this.lastPublished = state;
    this.beginWhatIsNeeded();
  }

  noteStockNews(): void {
    this.hasStockNews = true;
    this.beginWhatIsNeeded();
  }

  stop(by: Actor, why: Refusal): Refused | null {
    return this.apply({ type: 'Stop', by, why });
  }

  abandon(): void {
    const detail =
      'This checkout could not be finished in time. Nothing was charged; please try again.';
    this.stop(SYSTEM, { code: 'checkout_abandoned', detail });
  }

  /**
   * Runs the order's main steps in a cancellation scope, which `apply` cancels when the order
   * closes. If the workflow itself is cancelled, this cancels the order in an operator's name.
   */
  async whileOpen(mainSteps: () => Promise<void>): Promise<void> {
    this.mainScope = new CancellationScope();
    try {
      await this.mainScope.run(mainSteps);
    } catch (error) {
      if (!isCancellation(error)) throw error;
      this.stop(
        { role: 'operator' },
        { code: 'cancelled', detail: 'An operator cancelled this order.' },
      );
    }
  }

  /**
   * Runs work concurrently with the main steps, once `whileOpen` has begun. It runs in their
   * cancellation scope, and so is cancelled when the order closes.
   */
  untilOrderCloses(work: () => Promise<void>): void {
    assert(this.mainScope, 'the main steps have begun');
    void this.mainScope.run(work).catch((error: unknown) => {
      if (!isCancellation(error)) throw error;
    });
  }

  /**
   * A mutex for work that changes the order's lines, or needs them to stay unchanged. Signal
   * handlers never take it.
   */
  async exclusively<T>(work: () => Promise<T>): Promise<T> {
    while (this.isLocked) await condition(() => !this.isLocked);
    this.isLocked = true;
    try {
      return await work();
    } finally {
      this.isLocked = false;
    }
  }

  /** Runs work that no step waits for. The workflow does not end until it is done. */
  inBackground(work: () => Promise<void>): void {
    this.sideTasks += 1;
    void CancellationScope.nonCancellable(work).then(() => (this.sideTasks -= 1));
  }

  /**
   * Calls `begin` once, when a publication or news of the stock makes `isNeeded` true. Until then
   * the order has no loop waiting, which would cost every checkout its promises.
   */
  whenNeeded(isNeeded: () => boolean, begin: () => void): void {
    if (isNeeded()) begin();
    else this.dormant.set(isNeeded, begin);
  }

  /**
   * Waits until `milestone` is true or the deadline passes, and returns whether it is true.
   * `summary` labels the timer in the Temporal Web UI.
   */
  async reaches(
    milestone: (order: Order) => boolean,
    deadline: number,
    summary: string,
  ): Promise<boolean> {
    const isThere = (): boolean => milestone(this.current);
    if (!isThere()) await condition(isThere, Math.max(1, deadline - Date.now()), { summary });
    // Check again: a signal can arrive in the same workflow task in which the timer fires.
    return isThere();
  }

  private beginWhatIsNeeded(): void {
    for (const [isNeeded, begin] of this.dormant) {
      if (!isNeeded()) continue;
      this.dormant.delete(isNeeded);
      begin();
    }
  }
}
