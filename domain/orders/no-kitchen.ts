import { isCooked } from '../kitchen/schedule.js';
import { phrase } from '../language/phrase.js';
import { SYSTEM } from '../staff/access.js';
import { moved, type Fact } from './commands.js';
import type { Order } from './order.js';
import { cashDueOn } from './owed.js';
import { hasReached, isClosed } from './status.js';

const KITCHEN_STEPS = ['ORDER_CONFIRMED', 'PREPARING', 'READY_FOR_PICKUP'] as const;

/**
 * No cook moves on an order that has nothing left to cook, so it moves by itself. One that was rung
 * up on the spot and needs no kitchen at all is done once it is paid.
 */
export function moveOnWithoutKitchen(order: Order): Fact[] {
  const { lines, type, scheduledFor, history } = order;
  if (isClosed(order) || lines.every(isCooked) || lines.some(({ readyAt }) => readyAt === null))
    return [];
  const steps = KITCHEN_STEPS.filter((status) => !hasReached(order, status)).map((status) =>
    moved(status, SYSTEM, phrase('Nothing needs cooking')),
  );
  const isOnTheSpot =
    history[0]?.by.role !== 'guest' && type !== 'delivery' && scheduledFor === null;
  const isDone = (isOnTheSpot || order.load) && !lines.some(isCooked) && cashDueOn(order) <= 0;
  return isDone
    ? [...steps, moved('COMPLETED', SYSTEM, phrase('Paid, with nothing to cook'))]
    : steps;
}
