import { SYSTEM } from '../../domain/staff/access.js';
import { expire, stop } from '../../domain/purchasing/decide.js';
import {
  outdatedCases,
  progressOf,
  type Progress,
  type Stage,
} from '../../domain/purchasing/progress.js';
import type { PurchaseRef } from '../../domain/purchasing/purchase-order.js';
import { reorder } from '../../application/purchasing/reorder.js';
import { TASK_QUEUE } from '../../workflows/contract.js';
import {
  PURCHASE_WORKFLOW,
  purchaseNews,
  purchaseStartOptions,
  RESTOCK_WORKFLOW,
} from '../../workflows/purchasing/contract.js';
import type { Dependencies } from '../dependencies.js';
import { toStore } from '../../domain/language/stored.js';

export interface PurchasingActivities {
  /** Starts a restock for each location that has a supplier. Gives their number. */
  startRestocks: () => Promise<number>;
  /** Gives the number of orders that it drafted or changed. */
  draftPurchases: (locationId: string, now: number) => Promise<number>;
  /**
   * Starts a workflow for each unsettled purchase order that has none, and signals any workflow
   * that has missed a change. Covers all locations unless given one.
   */
  resumePurchases: (locationId?: string) => Promise<void>;
  /** Reads the purchase order, and resolves the cases that no longer apply to it. */
  reviewPurchase: (purchase: PurchaseRef) => Promise<Progress>;
  expirePurchase: (purchase: PurchaseRef, stage: Stage, now: number) => Promise<void>;
  abortPurchase: (purchase: PurchaseRef, now: number) => Promise<void>;
  settlePurchase: (purchase: PurchaseRef, now: number) => Promise<void>;
}

export function purchasingActivities({ store, temporal }: Dependencies): PurchasingActivities {
  const { purchaseOrders } = store;
  return {
    async startRestocks() {
      let started = 0;
      for await (const { id } of store.locations.all()) {
        if ((await store.suppliers.list(id, { limit: 1 })).items.length === 0) continue;
        await temporal.workflow.start(RESTOCK_WORKFLOW, {
          workflowId: `restock-${id}`,
          workflowIdConflictPolicy: 'USE_EXISTING',
          taskQueue: TASK_QUEUE,
          // Not translated: for Temporal's UI.
          staticSummary: `Order what is low at ${id}`,
          args: [id],
        });
        started += 1;
      }
      return started;
    },

    async draftPurchases(locationId, now) {
      const location = await store.locations.get(locationId);
      return location ? (await reorder(store, location, SYSTEM, now)).length : 0;
    },

    async resumePurchases(locationId) {
      for await (const orders of purchaseOrders.unsettled(locationId)) {
        for (const order of orders) {
          const options = purchaseStartOptions(order);
          // Signal only a workflow that has not read the latest version. Signalling all of them
          // every hour would grow their histories for nothing.
          await (order.seenVersion < order.version
            ? temporal.workflow.signalWithStart(PURCHASE_WORKFLOW, {
                ...options,
                signal: purchaseNews,
              })
            : temporal.workflow.start(PURCHASE_WORKFLOW, options));
        }
      }
    },

    async reviewPurchase(purchase) {
      const order = await purchaseOrders.existing(purchase);
      for (const id of outdatedCases(order))
        await store.cases.resolve(id, toStore('The purchase order moved on.'));
      await purchaseOrders.markSeen(order);
      return progressOf(order);
    },

    async expirePurchase(purchase, stage, now) {
      await purchaseOrders.change(purchase, SYSTEM, (order) => expire(order, stage, now));
    },

    async abortPurchase(purchase, now) {
      const by = { role: 'operator' } as const;
      await purchaseOrders.change(purchase, by, (order) =>
        stop(order, toStore('Its workflow was cancelled in Temporal.'), { by, now }),
      );
    },

    settlePurchase: ({ id }, now) => purchaseOrders.markSettled(id, now),
  };
}
