import {
  CancellationScope,
  condition,
  log,
  startChild,
  TemporalFailure,
  type ChildWorkflowHandle,
} from '@temporalio/workflow';
import { SYSTEM } from '../../domain/staff/access.js';
import { isUnderWay, type Delivery } from '../../domain/delivery/delivery.js';
import { awaitsChoice, foodOf, unearnedFeeOf } from '../../domain/orders/delivery.js';
import type { Order } from '../../domain/orders/order.js';
import { isClosed, isSold, wasClosedByPerson } from '../../domain/orders/status.js';
import { HOUR } from '../../domain/time.js';
import { CORRELATION_ID } from '../contract.js';
import { deliveryIdOf, foodNews, type DeliveryOutcome } from '../delivery/contract.js';
import { deliveryWorkflow } from '../delivery/delivery.js';
import { asActivity } from '../steps.js';
import { openCase } from './cases.js';
import type { LiveOrder } from './live-order.js';

const CHOOSE_WITHIN = 2 * HOUR;

/**
 * Starts the delivery child workflow, if the order has a delivery. The child's `deliveryNews`
 * signals advance the order's status, as the kitchen's signals do.
 */
export function sendForCourier(order: LiveOrder): void {
  const { delivery } = order.state;
  if (!delivery || isClosed(order.state)) return;
  order.inBackground(async () => {
    const outcome = await runDelivery(order, delivery);
    if (outcome) order.apply({ type: 'NoteDelivery', delivery: outcome.delivery });
    if (outcome?.isCourierComing) openCase(order, 'courier_not_cancelled');
    failIfStoppedFromOutside(order);
    if (awaitsChoice(order.state)) await leaveToStaff(order);
    await refundUnearnedFee(order); // Staff may have chosen a pickup before the child ended.
  });
}

/** Returns null if the child workflow ended without a result, as when it was terminated. */
async function runDelivery(order: LiveOrder, delivery: Delivery): Promise<DeliveryOutcome | null> {
  const { id, number, correlationId, rulesVersion } = order.state;
  const scope = new CancellationScope();
  try {
    return await scope.run(async () => {
      const food = foodOf(order.state);
      const child = await startChild(deliveryWorkflow, {
        workflowId: deliveryIdOf(id),
        args: [{ order: order.ref, delivery, food }],
        // The child inherits the order's task queue, so it gets the same rules version.
        memo: { rulesVersion, [CORRELATION_ID]: correlationId },
        staticSummary: `The delivery of order ${number}`,
        parentClosePolicy: 'REQUEST_CANCEL',
      });
      void CancellationScope.nonCancellable(() =>
        tellOfFood(order, child, JSON.stringify(food)),
      ).then(() => {
        if (order.state.delivery?.status === 'cancelled') scope.cancel();
      });
      return child.result();
    });
  } catch (error) {
    if (error instanceof TemporalFailure) return null;
    throw error;
  }
}

/**
 * Signals each change in the food's progress to the child workflow, until the delivery is no longer
 * under way. Closing the order also ends the delivery, so this always returns.
 */
async function tellOfFood(
  order: LiveOrder,
  child: ChildWorkflowHandle<typeof deliveryWorkflow>,
  told: string,
): Promise<void> {
  const isOver = (): boolean => !order.state.delivery || !isUnderWay(order.state.delivery);
  const news = (): string => JSON.stringify(foodOf(order.state));
  for (;;) {
    await condition(() => isOver() || news() !== told);
    if (isOver()) return;
    told = news();
    await child.signal(foodNews, foodOf(order.state)).catch((error: unknown) => {
      if (!(error instanceof TemporalFailure)) throw error;
      log.info('The delivery ended before it heard of the food');
    });
  }
}

function failIfStoppedFromOutside(order: LiveOrder): void {
  const { delivery } = order.state;
  if (!delivery || (!isUnderWay(delivery) && delivery.status !== 'cancelled')) return;
  const failed = {
    status: 'failed',
    problem: 'workflow_lost',
    sequence: delivery.sequence + 1,
  } as const;
  order.apply({ type: 'NoteDelivery', delivery: { ...delivery, ...failed } });
}

/**
 * Opens a case for a failed delivery and waits for staff to choose what to do. If they do not
 * choose in time, the guest is refunded. An unconfirmed delivery has no such deadline, because the
 * food has probably arrived and nobody reported it.
 */
async function leaveToStaff(order: LiveOrder): Promise<void> {
  const isChosen = (state: Order): boolean => !awaitsChoice(state);
  openCase(
    order,
    'delivery_failed',
    (state) => isChosen(state) && (!isClosed(state) || wasClosedByPerson(state)),
  );
  if (order.state.delivery?.problem === 'not_confirmed')
    await condition(() => isChosen(order.state));
  else if (
    !(await order.reaches(
      isChosen,
      Date.now() + CHOOSE_WITHIN,
      'Wait for staff to choose a pickup or a refund',
    ))
  )
    order.apply({ type: 'ResolveDelivery', choice: 'refund', by: SYSTEM });
}

async function refundUnearnedFee(order: LiveOrder): Promise<void> {
  const fee = unearnedFeeOf(order.state);
  if (fee === 0) return;
  await condition(() => order.published.settledAt !== null);
  if (isSold(order.state))
    await asActivity('Refund the delivery fee', (activities) =>
      activities.refundDeliveryFee(order.ref, fee),
    );
}
