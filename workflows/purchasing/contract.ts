import { defineSignal } from '@temporalio/workflow';
import type { PurchaseOrder } from '../../domain/purchasing/purchase-order.js';
import { startedUnder, type VersionedStart } from '../version-contract.js';

export const REORDER_WORKFLOW = 'reorderWorkflow';
export const RESTOCK_WORKFLOW = 'restockWorkflow';
export const PURCHASE_WORKFLOW = 'purchaseWorkflow';

/** It says only that the purchase order has changed in MongoDB. */
export const purchaseNews = defineSignal('purchaseNews');

/** As with a refund, it may be started as often as anyone likes. */
export function purchaseStartOptions(order: PurchaseOrder): VersionedStart & {
  workflowId: string;
  workflowIdConflictPolicy: 'USE_EXISTING';
  staticSummary: string;
  args: [{ id: string; locationId: string }];
} {
  const { id, locationId, number } = order;
  return {
    ...startedUnder(order),
    workflowId: `purchase-${id}`,
    workflowIdConflictPolicy: 'USE_EXISTING',
    staticSummary: `Purchase order ${number} at ${locationId}`,
    args: [{ id, locationId }],
  };
}
