import type { PurchaseOrder } from '../../domain/purchasing/purchase-order.js';
import { SECOND } from '../../domain/time.js';
import { isUnanswered, withinMs } from '../../platform/temporal.js';
import {
  PURCHASE_WORKFLOW,
  purchaseNews,
  purchaseStartOptions,
} from '../../workflows/purchasing/contract.js';
import type { Context } from '../context.js';

const ANSWER_WITHIN = 5 * SECOND;

/** Signals the purchase order's workflow. If Temporal is down, the hourly Schedule does it. */
export async function tellPurchase(
  { temporal, log }: Context,
  order: PurchaseOrder,
): Promise<void> {
  if (order.settledAt !== null || order.seenVersion >= order.version) return;
  try {
    await withinMs(temporal, ANSWER_WITHIN, () =>
      temporal.workflow.signalWithStart(PURCHASE_WORKFLOW, {
        ...purchaseStartOptions(order),
        signal: purchaseNews,
      }),
    );
  } catch (error) {
    if (!isUnanswered(error)) throw error;
    log.warn({ err: error, purchaseOrderId: order.id }, "A purchase order's workflow was not told");
  }
}
