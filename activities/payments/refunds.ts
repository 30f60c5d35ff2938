import { assert } from '../../domain/assert.js';
import { newCase, type Case } from '../../domain/orders/cases.js';
import { holdKey, releaseKey } from '../../domain/payments/payments.js';
import { refundKey, type Refund, type RefundStatus } from '../../domain/payments/refunds.js';
import { hasEnded } from '../../platform/temporal.js';
import { providerOf } from '../../providers/payments/providers.js';
import { knownHold } from '../../store/payments/payments.js';
import { REFUND_WORKFLOW, refundNews, refundStartOptions } from '../../workflows/contract.js';
import type { Dependencies } from '../dependencies.js';
import { tenderMoves } from './payments.js';

type Part = Refund['parts'][number];
type RefundRef = Pick<Refund, 'id' | 'orderId'>;

export interface RefundActivities {
  /** Idempotent: calling it again refunds nothing more, and returns the refund's current status. */
  refundTender: (refund: RefundRef, part: Part) => Promise<RefundStatus>;
  recordRefund: (refundId: string, parts: Part[]) => Promise<RefundStatus>;
  draftRefundCase: (refund: RefundRef) => Promise<Case>;
  /** Fetches the status of each refund of one payment. Returns a case for each that failed. */
  reviewRefunds: (holdKey: string) => Promise<Case[]>;
  /** Starts the workflow of each pending refund that has none running. */
  resumeRefunds: () => Promise<void>;
}

export function refundActivities(dependencies: Dependencies): RefundActivities {
  const { store, providers, temporal } = dependencies;
  const movesOf = tenderMoves(dependencies);

  async function draftRefundCase({ id, orderId }: RefundRef): Promise<Case> {
    return newCase(await store.orders.existing(orderId), 'refund_failed', Date.now(), id);
  }

  async function wake(refund: Refund): Promise<void> {
    try {
      await temporal.workflow.getHandle(refundStartOptions(refund).workflowId).signal(refundNews);
    } catch (error) {
      if (!hasEnded(error)) throw error;
    }
  }

  return {
    async refundTender({ id, orderId }, { tenderId, amount }) {
      const record = await store.payments.get({ key: holdKey(orderId, tenderId) });
      assert(record, `the order has a payment ${tenderId}`);
      return movesOf(record.hold).refund(record.hold, { key: refundKey(id, tenderId), amount });
    },

    recordRefund: async (refundId, parts) => (await store.refunds.record(refundId, parts)).status,

    draftRefundCase,

    async reviewRefunds(key) {
      const record = await store.payments.get({ key });
      assert(record, `payment ${key} was begun`);
      const hold = knownHold(record);
      const statusOf = (refund: string): Promise<RefundStatus | null> =>
        providerOf(providers, hold).findRefund(hold, refund);

      const cases: Case[] = [];
      if (record.isRevoked && (await statusOf(releaseKey(hold))) === 'failed')
        cases.push(
          newCase(await store.orders.existing(hold.orderId), 'release_failed', Date.now(), key),
        );
      for (const refund of await store.refunds.ofOrders([hold.orderId])) {
        const part = refund.parts.find(({ tenderId }) => holdKey(hold.orderId, tenderId) === key);
        if (part && (await statusOf(refundKey(refund.id, part.tenderId))) === 'failed') {
          await store.refunds.record(refund.id, [{ ...part, status: 'failed' }]);
          cases.push(await draftRefundCase(refund));
        }
        if (refund.status === 'pending') await wake(refund);
      }
      return cases;
    },

    async resumeRefunds() {
      for await (const refunds of store.refunds.pending()) {
        for (const refund of refunds)
          await temporal.workflow.start(REFUND_WORKFLOW, refundStartOptions(refund));
      }
    },
  };
}
