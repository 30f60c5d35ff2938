import type { Checkout, OrderOutcome } from '../../contract.js';
import { sendForCourier } from '../delivery.js';
import { waitUntilAccepted, waitUntilHandedOver, waitUntilReady } from '../kitchen.js';
import { capturePayment } from '../payments.js';
import { planAndRoute } from '../routing.js';
import { settle } from '../settle.js';
import { askAboutShortages } from '../shortage.js';
import { startLiveOrder } from '../start.js';
import { fireTicketsOnTime, holdUntilFireTime } from '../timing.js';
import { authorizePayment, reservePromoCode, reserveSlot, reserveStock } from './checkout.js';

/** The story under version 1 of the rules, in which each step of the checkout is an activity. */
export async function orderWorkflowV1(checkout: Checkout): Promise<OrderOutcome> {
  const order = startLiveOrder(checkout.order);

  await order.whileOpen(async () => {
    await reserveStock(order);
    await reserveSlot(order);
    await reservePromoCode(order);
    await authorizePayment(order, checkout.cardTokens);
    order.untilOrderCloses(() => askAboutShortages(order));
    await holdUntilFireTime(order);
    await planAndRoute(order);
    order.untilOrderCloses(() => fireTicketsOnTime(order));
    await waitUntilAccepted(order);
    sendForCourier(order);
    await waitUntilReady(order);
    void capturePayment(order);
    await waitUntilHandedOver(order);
  });

  return settle(order);
}
