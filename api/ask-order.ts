import type { Client, WorkflowHandle } from '@temporalio/client';
import type { Order } from '../domain/order/order.js';
import { isClosed } from '../domain/order/status.js';
import { isRefused, type Refused } from '../domain/refusal.js';
import { SECOND } from '../domain/time.js';
import { hasEnded, withinMs } from '../platform/temporal.js';
import { workflowIdOf } from '../workflows/contract.js';

const ANSWER_WITHIN = 10 * SECOND;

/** Sends an update. Null if it went through or the workflow has ended: MongoDB then tells which. */
export async function askOrder(
  temporal: Client,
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
    if (hasEnded(error)) return null;
    throw error;
  }
}
