import type { Dependencies } from '../../activities/dependencies.js';
import { holdKey } from '../../domain/payments/payments.js';
import { MINUTE, SECOND } from '../../domain/time.js';
import type { Log } from '../../platform/log.js';
import { Loop } from '../../platform/loop.js';
import { hasEnded, withinMs } from '../../platform/temporal.js';
import { paymentNews, workflowIdOf } from '../../workflows/contract.js';
import { hasProvider } from '../../domain/payments/tender-kinds.js';

/**
 * A hold may have been released or captured since the backup was made. So after a restore each open
 * order is signalled to ask its provider, as a webhook would. A hold that is gone becomes a case.
 */
export function startCheckAfterRestore(
  { store, temporal }: Pick<Dependencies, 'store' | 'temporal'>,
  log: Log,
): Pick<Loop, 'stop'> {
  async function askAbout(orderId: string, tenderId: string): Promise<void> {
    const workflow = temporal.workflow.getHandle(workflowIdOf(orderId));
    try {
      await withinMs(temporal, 5 * SECOND, () =>
        workflow.signal(paymentNews, holdKey(orderId, tenderId)),
      );
    } catch (error) {
      // The sweep winds up an order that has no workflow.
      if (!hasEnded(error)) throw error;
    }
  }

  return new Loop({ name: 'Checking restored orders', pauseMs: MINUTE, log }, async () => {
    if (!(await store.restores.isUnchecked())) return;
    for await (const orders of store.orders.unsettled()) {
      for (const { id, tenders } of orders) {
        for (const card of tenders.filter(hasProvider).filter(({ status }) => status === 'held'))
          await askAbout(id, card.id);
      }
    }
    await store.restores.markChecked();
    log.info('Each open order of the restored data is asking its provider');
  });
}
