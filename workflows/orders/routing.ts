import type { RoundRequest } from '../../activities/kitchen/kitchen.js';
import { firedBy, FIRST_ROUND, type Round } from '../../domain/kitchen/routing.js';
import type { Order, OrderLine } from '../../domain/orders/order.js';
import { dueAtPass, isClosed } from '../../domain/orders/status.js';
import type { UnrecordedHold } from '../../domain/payments/payments.js';
import { SYSTEM } from '../../domain/staff/access.js';
import { MINUTE, SECOND } from '../../domain/time.js';
import { nullOnFailure, asActivity, type Step } from '../steps.js';
import { beforeExpiry } from './checkout.js';
import type { LiveOrder } from './live-order.js';

const PLAN_GOOD_FOR = 10 * SECOND;
const ROUTE_SCHEDULED_WITHIN = 15 * MINUTE;

/**
 * Gives the order the tickets that were planned with its promise. `publishChanges` then stores
 * them, and the card's hold, together with the order.
 *
 * A checkout that took long is planned afresh. If it is running again because a worker died, that
 * step finds the tickets which the kitchen already has, and keeps their times.
 */
export async function sendToKitchen(order: LiveOrder, card: UnrecordedHold | null): Promise<void> {
  const { plannedRound, createdAt } = order.state;
  const isFresh = plannedRound && Date.now() - createdAt < PLAN_GOOD_FOR;
  const round = isFresh ? firedBy(Date.now(), plannedRound) : await planAndRoute(order);
  if (!round || !plannedRound) return;
  if (isFresh) order.apply({ type: 'Route', round });
  if (!isClosed(order.state)) order.placement = { order: order.state, round, card };
}

/** Plans the tickets as the kitchen now is. Null if that failed, and the order was stopped. */
export function planAndRoute(order: LiveOrder): Promise<Round | null> {
  return order.exclusively(async () => {
    const request = roundRequest(order.state);
    const summary = 'Send a ticket to each station';
    const step: Step<Round> = (activities) => activities.routeToKitchen(order.ref, request);
    // A scheduled order uses a regular activity. A local one could store the tickets and lose its
    // result when the worker dies. An edit could then change the lines before the step runs again,
    // and the step would return the tickets stored for the old lines.
    const round = await (order.state.scheduledFor === null
      ? beforeExpiry(order, summary, step)
      : nullOnFailure(asActivity(summary, step, ROUTE_SCHEDULED_WITHIN)));
    if (round) order.apply({ type: 'Route', round });
    else
      order.stop(SYSTEM, {
        code: 'cancelled',
        detail: 'This order could not be sent to the kitchen.',
      });
    return round;
  });
}

/** Builds the request for all of the order's lines, or only for those that an edit adds. */
export function roundRequest(
  order: Order,
  lines: OrderLine[] = order.lines,
  prefix = FIRST_ROUND,
): RoundRequest {
  return {
    prefix,
    isFirst: order.routedAt === null,
    lines: lines.map(({ id, stations, prepSeconds, quantity, needsKitchen }) => ({
      id,
      stations,
      prepSeconds,
      quantity,
      needsKitchen,
    })),
    dueAt: order.isExpedited ? null : dueAtPass(order),
    now: Date.now(),
  };
}
