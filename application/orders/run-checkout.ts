import { WithStartWorkflowOperation, type Client } from '@temporalio/client';
import { SECOND } from '../../domain/time.js';
import { hasEnded, isInvalidArgument, isUnanswered, withinMs } from '../../platform/temporal.js';
import {
  ORDER_WORKFLOW,
  placeOrder,
  startOptionsFor,
  type Checkout,
} from '../../workflows/contract.js';
import type { Context } from '../context.js';
import { Lanes } from '../../platform/lanes.js';

export const CHECKOUT_ANSWERS_WITHIN = 10 * SECOND;
/** Left to a checkout that spent its time waiting for a lane, so that its workflow still starts. */
const LEAST_TIME = 3 * SECOND;

const CROWD = 20;

/** A crowd will keep the worker busy for seconds, so it gets fewer lanes and others are answered in between. */
export function checkoutLanes(): Lanes {
  return new Lanes({
    lanes: (waiting) => (waiting > CROWD ? 4 : 8),
    holdAtMostMs: 400,
    waitAtMostMs: CHECKOUT_ANSWERS_WITHIN,
  });
}

/** Starts the order's workflow, or finds it, and waits a while for the checkout's outcome. */
export async function runCheckout(
  { temporal, log }: Context,
  checkout: Checkout,
  arrivedAt: number,
): Promise<void> {
  const timeLeft = Math.max(LEAST_TIME, arrivedAt + CHECKOUT_ANSWERS_WITHIN - performance.now());
  const options = startOptionsFor(checkout.order);
  try {
    await withinMs(temporal, timeLeft, () =>
      startAndAsk(temporal, checkout, options).catch((error: unknown) => {
        if (!isInvalidArgument(error)) throw error;
        // Until its first worker has run, Temporal does not know the search attributes.
        return startAndAsk(temporal, checkout, { ...options, typedSearchAttributes: [] });
      }),
    );
  } catch (error) {
    if (!isUnanswered(error) && !hasEnded(error)) throw error;
    log.warn({ err: error, orderId: checkout.order.id }, 'A checkout was not answered');
  }
}

function startAndAsk(
  temporal: Client,
  checkout: Checkout,
  options: ReturnType<typeof startOptionsFor>,
): Promise<unknown> {
  const startWorkflowOperation = new WithStartWorkflowOperation(ORDER_WORKFLOW, {
    ...options,
    args: [checkout],
    workflowIdConflictPolicy: 'USE_EXISTING',
    workflowIdReusePolicy: 'REJECT_DUPLICATE',
  });
  // Retries share one update id, since a workflow allows only ten updates in flight.
  return temporal.workflow.executeUpdateWithStart(placeOrder, {
    startWorkflowOperation,
    updateId: 'checkout',
  });
}
