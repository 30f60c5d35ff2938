import type { Location } from '../../domain/locations/location.js';
import type { Order } from '../../domain/orders/order.js';
import { isSold } from '../../domain/orders/status.js';
import type { Refused } from '../../domain/refusal.js';
import { forbidden, hasRight, type Actor, type Approval } from '../../domain/staff/access.js';
import { dishesOn, roundsOf } from '../../domain/tables/check.js';
import type { Caller } from '../access.js';
import type { Context } from '../context.js';
import { authorise } from '../staff/pins.js';
import type { Origin } from '../use-case.js';

/** As `authorise`, for taking dishes off an order. Off a round whose check has closed, that is a refund. */
export async function authoriseRemoval(
  context: Context,
  caller: Caller & Origin,
  { order, location }: { order: Order; location: Location },
  approval: Approval | null,
): Promise<Actor | Refused> {
  const checks = order.round ? await context.store.checks.withRound(order.id) : [];
  if (!checks.some((check) => isSold(check) && roundsOf(dishesOn(check)).includes(order.id)))
    return authorise(context, caller, location, approval);
  const mayRefund =
    hasRight(caller.principal, 'refund_orders') ||
    (caller.by.role === 'counter' && location.approvals?.includes('refund'));
  return mayRefund ? authorise(context, caller, location, 'refund') : forbidden('refund_orders');
}
