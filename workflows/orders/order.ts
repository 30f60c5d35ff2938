import { SYSTEM } from '../../domain/staff/access.js';
import type { Order } from '../../domain/orders/order.js';
import { hasReached } from '../../domain/orders/status.js';
import type { Checkout, OrderOutcome } from '../contract.js';
import { holdUntilCourseIsFired } from '../tables/round.js';
import { rulesVersionOfRun } from '../version.js';
import { openCase } from './cases.js';
import { reserveAndAuthorize } from './checkout.js';
import { sendForCourier } from './delivery.js';
import { waitUntilAccepted, waitUntilHandedOver, waitUntilReady } from './kitchen.js';
import { capturePayment } from './payments.js';
import { sendToKitchen } from './routing.js';
import { settle } from './settle.js';
import { watchForShortages } from './shortage.js';
import { startLiveOrder } from './start.js';
import { holdUntilFireTime, fireTicketsOnTime } from './timing.js';
import { orderWorkflowV1 } from './v1/order.js';

/** One order, from checkout until its money, stock and tickets are settled. */
export async function orderWorkflow(checkout: Checkout): Promise<OrderOutcome> {
  if (rulesVersionOfRun() === 1) return orderWorkflowV1(checkout);
  const order = startLiveOrder(checkout.order);

  // Anything that closes the order (a decline, a deadline, a cancellation, a hand-over) cancels the
  // scope of these steps, and the workflow continues with `settle`.
  await order.whileOpen(async () => {
    const card = await reserveAndAuthorize(order, checkout.cardTokens); // Stock, slot, code, card.
    watchForShortages(order);
    await holdUntilFireTime(order);
    await sendToKitchen(order, card);
    const heldUntil = order.state.round?.heldUntil; // A table's later course waits for its waiter.
    if (heldUntil) await holdUntilCourseIsFired(order, heldUntil);
    order.untilOrderCloses(() => fireTicketsOnTime(order)); // Each ticket fires at its own time.
    await waitUntilAccepted(order);
    sendForCourier(order); // A delivery is a child workflow.
    await waitUntilReady(order);
    // Capture only now: until here, a cancellation just voids the hold, which costs no fee. Not
    // awaited, so that a slow payment provider does not delay the hand-over.
    void capturePayment(order);
    await waitUntilHandedOver(order);
  });

  // Not in a `finally`: a bug should fail the workflow task, which pauses the order until a fix is
  // deployed. It should not run the compensations and refund the guest.
  return settle(order);
}

/**
 * Takes over an order whose workflow was terminated or never started. It cancels or rejects the
 * order if that is still open, and then settles it.
 */
export async function recoveryWorkflow(stored: Order): Promise<OrderOutcome> {
  const order = startLiveOrder(stored);

  if (hasReached(stored, 'ORDER_PLACED')) {
    order.stop(SYSTEM, { code: 'cancelled', detail: 'The restaurant had to cancel this order.' });
    openCase(order, 'workflow_lost');
  } else {
    order.abandon();
  }
  return settle(order);
}
