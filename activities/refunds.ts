import { assert } from '../domain/assert.js';
import { newCase, type Case } from '../domain/cases.js';
import { holdOf } from '../domain/order/compensations.js';
import type { Refund, RefundStatus } from '../domain/refunds.js';
import { REFUND_WORKFLOW, refundStartOptions } from '../workflows/contract.js';
import type { Dependencies } from './dependencies.js';

type Part = Refund['parts'][number];

export interface RefundActivities {
  refundTender: (refund: Pick<Refund, 'id' | 'orderId'>, part: Part) => Promise<RefundStatus>;
  finishRefund: (refundId: string, parts: Part[]) => Promise<void>;
  openRefundCase: (orderId: string, refundId: string) => Promise<Case>;
  /** Starts the workflow of each pending refund that has none running. */
  resumeRefunds: () => Promise<void>;
}

export function refundActivities({ store, providers, temporal }: Dependencies): RefundActivities {
  return {
    async refundTender({ id, orderId }, { tenderId, amount }) {
      const order = await store.orders.existing(orderId);
      const tender = order.tenders.find((each) => each.id === tenderId);
      assert(tender, `the order has a tender ${tenderId}`);
      const hold = holdOf(order, tender);
      // Whoever makes the refund hands the cash back.
      if (hold.provider === 'cash') return 'succeeded';
      const { isRefunded } = await providers[hold.provider].refund(hold, { key: id, amount });
      return isRefunded ? 'succeeded' : 'failed';
    },

    finishRefund: (refundId, parts) => store.refunds.finish(refundId, parts),

    async openRefundCase(orderId, refundId) {
      const opened = {
        ...newCase(await store.orders.existing(orderId), 'refund_failed', Date.now()),
        id: `${refundId}-refund_failed`,
      };
      await store.cases.open(opened);
      return opened;
    },

    async resumeRefunds() {
      for await (const refunds of store.refunds.pending()) {
        for (const refund of refunds)
          await temporal.workflow.start(REFUND_WORKFLOW, refundStartOptions(refund));
      }
    },
  };
}
