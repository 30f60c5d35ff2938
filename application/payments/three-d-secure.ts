import { audienceOf, type Actor } from '../../domain/staff/access.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import { cardAwaitingGuest } from '../../domain/orders/status.js';
import { orderView, type OrderView } from '../../domain/orders/view.js';
import { holdKey } from '../../domain/payments/payments.js';
import { SECOND } from '../../domain/time.js';
import { isUnanswered } from '../../platform/temporal.js';
import type { Store } from '../../store/store.js';
import { resumeCheckout } from '../../workflows/contract.js';
import { askOrder } from '../orders/ask-order.js';
import type { Context } from '../context.js';
import { CHECKOUT_ANSWERS_WITHIN } from '../orders/run-checkout.js';

/** The order as its payer sees it, with any 3-D Secure step that their bank requires. */
export async function payerView(store: Store, order: StoredOrder, by: Actor): Promise<OrderView> {
  const view = orderView(order, audienceOf(by));
  const card = cardAwaitingGuest(order);
  const nextAction = card ? await store.payments.nextAction(holdKey(order.id, card.id)) : undefined;
  return { ...view, payment: { ...view.payment, nextAction } };
}

/** Has the workflow fetch the 3-D Secure result, and returns the updated order. */
export async function resume(
  { temporal, store, log }: Context,
  order: StoredOrder,
): Promise<StoredOrder> {
  // Calls within one second share an update id, since a workflow allows only ten updates in flight.
  const updateId = `resume-${order.version}-${Math.floor(Date.now() / SECOND)}`;
  try {
    await askOrder(
      { temporal, log },
      order,
      (workflow) => workflow.executeUpdate(resumeCheckout, { updateId }),
      CHECKOUT_ANSWERS_WITHIN,
    );
  } catch (error) {
    if (!isUnanswered(error)) throw error;
    log.warn({ err: error, orderId: order.id }, 'A checkout was not answered');
  }
  return store.orders.existing(order.id);
}
