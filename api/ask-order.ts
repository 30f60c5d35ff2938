import { WorkflowUpdateFailedError, type WorkflowHandle } from '@temporalio/client';
import type { Order } from '../domain/order/order.js';
import { isClosed } from '../domain/order/status.js';
import { isRefused, type Refused } from '../domain/refusal.js';
import { SECOND } from '../domain/time.js';
import { hasEnded, withinMs } from '../platform/temporal.js';
import { workflowIdOf } from '../workflows/contract.js';
import type { Context } from './context.js';

const ANSWER_WITHIN = 10 * SECOND;

/** Sends an update. Null if it went through or the workflow has ended: MongoDB then tells which. */
export async function askOrder(
  { temporal, log }: Pick<Context, 'temporal' | 'log'>,
  order: Order,
  update: (workflow: WorkflowHandle) => Promise<unknown>,
): Promise<Refused | null> {
  if (isClosed(order)) return null;
  try {
    const answer = await withinMs(temporal, ANSWER_WITHIN, () =>
      update(temporal.workflow.getHandle(workflowIdOf(order.id))),
    );
    return isRefused(answer) ? answer : null;
  } catch (error) {
    if (!hasEnded(error)) throw error;
    if (error instanceof WorkflowUpdateFailedError)
      log.warn({ err: error, orderId: order.id }, 'An order did not answer an update');
    return null;
  }
}
