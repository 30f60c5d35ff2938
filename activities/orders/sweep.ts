import {
  WorkflowExecutionAlreadyStartedError,
  WorkflowNotFoundError,
  type Client,
} from '@temporalio/client';
import type { Order } from '../../domain/orders/order.js';
import { hasReached, isClosed } from '../../domain/orders/status.js';
import {
  ORDER_WORKFLOW,
  RECOVERY_WORKFLOW,
  startOptionsFor,
  workflowIdOf,
} from '../../workflows/contract.js';
import { CHECK_WORKFLOW } from '../../workflows/tables/contract.js';
import type { Dependencies } from '../dependencies.js';
import { lostOrders } from '../metrics.js';

export interface SweepActivities {
  /** Starts a recovery for each unsettled order that has no workflow. Gives their number. */
  recoverLostOrders: () => Promise<number>;
}

export function sweepActivities({ store, temporal }: Dependencies): SweepActivities {
  async function recover(orderId: string): Promise<boolean> {
    // Read again now that the workflow is known to be gone: it may have settled the order and
    // completed since the first read.
    const { version, ...order } = await store.orders.existing(orderId);
    if (order.settledAt !== null) return false;
    try {
      // A check goes on from its stored state. An order is wound up.
      await temporal.workflow.start(order.check ? CHECK_WORKFLOW : RECOVERY_WORKFLOW, {
        ...startOptionsFor(order),
        args: [order],
      });
      if (hasReached(order, 'ORDER_PLACED') && !isClosed(order) && !order.check) lostOrders.inc();
      return true;
    } catch (error) {
      if (error instanceof WorkflowExecutionAlreadyStartedError) return false;
      throw error;
    }
  }

  return {
    async recoverLostOrders() {
      const running = await runningWorkflowIds(temporal);
      let recovered = 0;
      for await (const orders of store.orders.unsettled()) {
        for (const order of orders.filter(({ id }) => !running.has(workflowIdOf(id)))) {
          if ((await isLost(temporal, order)) && (await recover(order.id))) recovered += 1;
        }
      }
      return recovered;
    },
  };
}

/**
 * Temporal's visibility list is eventually consistent, so it only filters out orders that need no
 * `describe` call. `isLost` checks the rest.
 */
async function runningWorkflowIds(temporal: Client): Promise<Set<string>> {
  const query = `WorkflowType IN ('${ORDER_WORKFLOW}', '${CHECK_WORKFLOW}') AND ExecutionStatus = 'Running'`;
  const ids = new Set<string>();
  for await (const { workflowId } of temporal.workflow.list({ query })) ids.add(workflowId);
  return ids;
}

async function isLost(temporal: Client, order: Order): Promise<boolean> {
  try {
    const { status } = await temporal.workflow.getHandle(workflowIdOf(order.id)).describe();
    return status.name !== 'RUNNING';
  } catch (error) {
    if (!(error instanceof WorkflowNotFoundError)) throw error;
    // Until the checkout expires, the API request or a retry of it may still start the workflow.
    return order.status !== 'PAYMENT_PENDING' || order.expiresAt < Date.now();
  }
}
