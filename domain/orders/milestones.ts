import { expectedAtOf } from '../delivery/delivery.js';
import { isCooked } from '../kitchen/schedule.js';
import { MINUTE } from '../time.js';
import type { Order } from './order.js';
import { hasReached, isClosed, isSold } from './status.js';

export const MILESTONE_KINDS = [
  'placed',
  'delayed',
  'needs_decision',
  'ready',
  'on_the_way',
  'cancelled',
  'refunded',
] as const;
export type MilestoneKind = (typeof MILESTONE_KINDS)[number];

/** A moment that a guest is told of, once. */
export interface Milestone {
  kind: MilestoneKind;
  /**
   * Tells apart, and rises with, those of a kind that can recur: the step of a delay, the time of a
   * question, the order's version after a refund.
   */
  occasion?: number;
  /** Of a refund. */
  amount?: number;
}

/** The guest is notified again each time the promised time's delay passes one of these. */
const DELAY_STEPS = [10 * MINUTE, 25 * MINUTE, 45 * MINUTE];

/** When the guest can expect the food. */
export function timeToldFor({ type, delivery, promisedAt }: Order): number {
  return delivery && type === 'delivery' ? expectedAtOf(delivery, promisedAt) : promisedAt;
}

/** All but refunds, which come after the order's workflow has ended. A table has its waiter instead. */
export function milestonesOf(order: Order): Milestone[] {
  if (!hasReached(order, 'ORDER_PLACED') || order.round || order.load) return [];
  const reached: Milestone[] = [{ kind: 'placed' }];
  const delay = delayStepOf(order);
  if (delay > 0) reached.push({ kind: 'delayed', occasion: delay });
  if (order.shortage) reached.push({ kind: 'needs_decision', occasion: order.shortage.askedAt });
  if (
    hasReached(order, 'READY_FOR_PICKUP') &&
    order.type !== 'delivery' &&
    !wasSoldOnTheSpot(order)
  )
    reached.push({ kind: 'ready' });
  if (hasReached(order, 'OUT_FOR_DELIVERY')) reached.push({ kind: 'on_the_way' });
  if (hasReached(order, 'CANCELLED')) reached.push({ kind: 'cancelled' });
  return reached;
}

export function nextMilestone(order: Order, told: Milestone[]): Milestone | undefined {
  return milestonesOf(order).find(
    ({ kind, occasion = 0 }) =>
      !told.some((earlier) => earlier.kind === kind && (earlier.occasion ?? 0) >= occasion),
  );
}

export function keyOf({ kind, occasion }: Milestone): string {
  return occasion === undefined ? kind : `${kind}-${occasion}`;
}

/** A notification that is held up must not arrive once it has stopped being true. */
export function isStillNews({ kind, occasion }: Milestone, order: Order): boolean {
  switch (kind) {
    case 'placed':
      return order.status !== 'CANCELLED';
    case 'delayed':
      return delayStepOf(order) === occasion;
    case 'needs_decision':
      return order.shortage !== null && order.shortage.askedAt === occasion;
    case 'ready':
      return order.status === 'READY_FOR_PICKUP';
    case 'on_the_way':
      return order.status === 'OUT_FOR_DELIVERY' && order.type === 'delivery';
    case 'cancelled':
    case 'refunded':
      return true;
  }
}

/** Recalled food will be ready again, and there is no second notification to say so. */
export function willBeNewsAgain({ kind }: Milestone, order: Order): boolean {
  return kind === 'ready' && order.status === 'PREPARING';
}

/** Nothing was cooked, and the guest has it already. */
function wasSoldOnTheSpot(order: Order): boolean {
  return isSold(order) && !order.lines.some(isCooked);
}

function delayStepOf(order: Order): number {
  if (isClosed(order) || hasReached(order, 'READY_FOR_PICKUP')) return 0;
  return DELAY_STEPS.filter((step) => order.promisedAt - order.firstPromisedAt >= step).length;
}
