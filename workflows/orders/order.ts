import { SYSTEM } from '../../domain/staff/access.js';
import type { Order } from '../../domain/orders/order.js';
import { hasReached } from '../../domain/orders/status.js';
import { upcastOrder } from '../../domain/versions/upcast.js';
import type { Checkout, OrderOutcome } from '../contract.js';
import { openCase } from './cases.js';
import {
  authorizePayment,
  reservePromoCode,
  reserveSlot,
  reserveStock,
  routeToKitchen,
} from './checkout.js';
import { sendForCourier } from './delivery.js';
import { waitUntilAccepted, waitUntilHandedOver, waitUntilReady } from './kitchen.js';
import { LiveOrder } from './live-order.js';
import { keepGuestInformed } from './notifications.js';
import { capturePayment } from './payments.js';
import { printTickets } from './printing.js';
import { publishChanges } from './publish.js';
import { settle } from './settle.js';
import { askAboutShortages } from './shortage.js';
import { handleSignals } from './signals.js';
import { holdUntilFireTime, fireTicketsOnTime } from './timing.js';
import { handleUpdates } from './updates.js';
import { rulesVersionOfRun } from '../version.js';

/** One order, from checkout until its money, stock and tickets are settled. */
export async function orderWorkflow(checkout: Checkout): Promise<OrderOutcome> {
  const order = startLiveOrder(checkout.order);

  // Whatever closes the order ends this story: a decline, a deadline, a cancellation, a hand-over.
  await order.whileOpen(async () => {
    await reserveStock(order);
    await reserveSlot(order);
    await reservePromoCode(order);
    await authorizePayment(order, checkout.cardTokens);
    order.untilOrderCloses(() => askAboutShortages(order));
    await holdUntilFireTime(order);
    await routeToKitchen(order);
    order.untilOrderCloses(() => fireTicketsOnTime(order)); // Each ticket fires at its own time.
    await waitUntilAccepted(order);
    sendForCourier(order); // A delivery is a child workflow.
    await waitUntilReady(order);
    void capturePayment(order); // Until here a cancellation is a free void. The food does not wait.
    await waitUntilHandedOver(order);
  });

  // Not in a `finally`: a bug should stall the order until a fix is deployed, not refund a guest.
  return settle(order);
}

/** Takes over an order whose workflow was terminated or never started, and winds it up. */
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

function startLiveOrder(state: Order): LiveOrder {
  const order = new LiveOrder({ ...upcastOrder(state), rulesVersion: rulesVersionOfRun() });
  handleSignals(order); // First, so that a cancellation which waited knows what was cooked meanwhile.
  handleUpdates(order);
  void publishChanges(order);
  order.inBackground(() => keepGuestInformed(order));
  order.inBackground(() => printTickets(order));
  return order;
}
