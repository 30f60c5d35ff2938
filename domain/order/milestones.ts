import type { Order } from './order.js';
import { hasReached } from './status.js';

/** The moments that a guest is told of, once each. */
export type Milestone = 'placed' | 'needs_decision' | 'ready' | 'cancelled';

export function milestonesOf(order: Order): Milestone[] {
  const reached: Milestone[] = [];
  if (hasReached(order, 'ORDER_PLACED')) reached.push('placed');
  if (order.shortage) reached.push('needs_decision');
  if (hasReached(order, 'READY_FOR_PICKUP')) reached.push('ready');
  if (hasReached(order, 'CANCELLED')) reached.push('cancelled');
  return reached;
}

/** A message that is held up must not arrive once it has stopped being true. */
export function isStillNews(milestone: Milestone, order: Order): boolean {
  if (milestone === 'needs_decision') return order.shortage !== null;
  if (milestone === 'ready') return order.status === 'READY_FOR_PICKUP';
  return milestone === 'cancelled' || order.status !== 'CANCELLED';
}
