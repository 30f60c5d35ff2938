import { defineSignal } from '@temporalio/workflow';
import { TASK_QUEUE } from './contract.js';

export const REORDER_WORKFLOW = 'reorderWorkflow';
export const RESTOCK_WORKFLOW = 'restockWorkflow';
export const PURCHASE_WORKFLOW = 'purchaseWorkflow';

/** It says only that the purchase order has changed in MongoDB. */
export const purchaseNews = defineSignal('purchaseNews');

/** As with a refund, it may be started as often as anyone likes. */
export function purchaseStartOptions(order: { id: string; locationId: string; number: number }): {
  workflowId: string;
  workflowIdConflictPolicy: 'USE_EXISTING';
  taskQueue: string;
  staticSummary: string;
  args: [{ id: string; locationId: string }];
} {
  const { id, locationId, number } = order;
  return {
    workflowId: `purchase-${id}`,
    workflowIdConflictPolicy: 'USE_EXISTING',
    taskQueue: TASK_QUEUE,
    staticSummary: `Purchase order ${number} at ${locationId}`,
    args: [{ id, locationId }],
  };
}
