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

/** An order inside its workflow. Its state changes only by `apply`, and only by the domain's rules. */
export class LiveOrder {
  readonly ref: OrderRef;
  /** The state that MongoDB, and so everyone outside, has. */
  published: Order;
  /** By tender. Each is begun at most once, whether the story or the settling comes to it first. */
  readonly captures = new Map<string, Promise<void>>();
  /** Something that it needs may have run out, or come back. */
  hasStockNews = false;
  /** The workflow task in which it was routed, known by the length of its history. */
  private routedInTask: number | undefined;
  private current: Order;
  private story: CancellationScope | undefined;
  private sideTasks = 0;
  private isLocked = false;

  constructor(state: Order) {
    this.ref = { orderId: state.id, locationId: state.locationId };
    this.current = state;
    this.published = state;
  }

  get state(): Order {
    return this.current;
  }

  get isIdle(): boolean {
    return this.sideTasks === 0 && this.published === this.current;
  }

  /** An edit, a payment or the routing is under way, and may yet change what the rules say. */
  get isBusy(): boolean {
    return this.isLocked;
  }

  /** False while its routing, by local activities, could still be lost with the present task. */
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
    if (isClosed(this.current)) this.story?.cancel();
    return null;
  }

  stop(by: Actor, why: Refusal): Refused | null {
    return this.apply({ type: 'Stop', by, why });
  }

  abandon(): void {
    const detail =
      'This checkout could not be finished in time. Nothing was charged; please try again.';
    this.stop(SYSTEM, { code: 'checkout_abandoned', detail });
  }

  /** Runs the story until the order closes. Cancelling the workflow cancels the order. */
  async whileOpen(story: () => Promise<void>): Promise<void> {
    this.story = new CancellationScope();
    try {
      await this.story.run(story);
    } catch (error) {
      if (!isCancellation(error)) throw error;
      this.stop(
        { role: 'operator' },
        { code: 'cancelled', detail: 'An operator cancelled this order.' },
      );
    }
  }

  /** Runs work beside the order's main steps, and cancels it when the order closes. */
  untilOrderCloses(work: () => Promise<void>): void {
    void work().catch((error: unknown) => {
      if (!isCancellation(error)) throw error;
    });
  }

  /** One at a time for whatever changes the lines or must see them stand still. Signals never wait. */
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

  /** Whether the order got there by the deadline. `summary` names the timer for operators. */
  async reaches(
    milestone: (order: Order) => boolean,
    deadline: number,
    summary: string,
  ): Promise<boolean> {
    const isThere = (): boolean => milestone(this.current);
    if (!isThere()) await condition(isThere, Math.max(1, deadline - Date.now()), { summary });
    // Asked again, because a signal and the timer can arrive together.
    return isThere();
  }
}
