import { defineSignal } from '@temporalio/workflow';
import type { PurchaseOrder } from '../../domain/purchasing/purchase-order.js';
import { startedUnder, type VersionedStart } from '../version-contract.js';

export const REORDER_WORKFLOW = 'reorderWorkflow';
export const RESTOCK_WORKFLOW = 'restockWorkflow';
export const PURCHASE_WORKFLOW = 'purchaseWorkflow';

/** The purchase order has changed in MongoDB. There is no payload: the workflow reads it again. */
export const purchaseNews = defineSignal('purchaseNews');

/**
 * Starting a purchase order's workflow again is safe: a running one is reused, and every step is
 * idempotent.
 */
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
