import { z } from 'zod';
import type { Dependencies } from '../../activities/dependencies.js';
import { notificationActivities } from '../../activities/notifications/notify.js';
import type { Envelope } from '../../domain/integrations/events.js';
import { isStopped } from '../../domain/orders/status.js';
import { SECOND } from '../../domain/time.js';
import { withinMs } from '../../platform/temporal.js';
import { NOTIFICATION_WORKFLOW, TASK_QUEUE } from '../../workflows/contract.js';
import { onlyWhen, type Consumer } from '../consumer.js';
import { sum } from '../../domain/money.js';

const refundSchema = z.object({
  orderId: z.string(),
  locationId: z.string(),
  version: z.int(),
  amount: z.int(),
});

export function notificationConsumers(dependencies: Dependencies): Consumer[] {
  const { store, temporal } = dependencies;
  const { notifyGuest } = notificationActivities(dependencies);

  async function tellOfRefund({ payload }: Envelope): Promise<void> {
    const { version, amount: part, ...ref } = refundSchema.parse(payload);
    // The cancellation notification has already told the guest about the refund.
    if (isStopped(await store.orders.existing(ref.orderId))) return;
    // A refund to several tenders is told once, whole, after its last part.
    const refund = (await store.refunds.ofOrders([ref.orderId])).find(({ paidInVersions }) =>
      paidInVersions?.includes(version),
    );
    if (refund && (refund.status === 'pending' || refund.paidInVersions?.at(-1) !== version))
      return;
    const amount = refund
      ? sum(refund.parts.map((each) => (each.status === 'succeeded' ? each.amount : 0)))
      : part;
    const toSend = await notifyGuest(ref, { kind: 'refunded', occasion: version, amount });
    if (toSend.length === 0) return;
    await withinMs(temporal, 5 * SECOND, () =>
      temporal.workflow.start(NOTIFICATION_WORKFLOW, {
        workflowId: `notification-${ref.orderId}-refunded-${version}`,
        workflowIdConflictPolicy: 'USE_EXISTING',
        taskQueue: TASK_QUEUE,
        args: [toSend],
      }),
    );
  }

  return [
    { group: 'refund-notifications', stream: 'orders-stream', ...onlyWhen(isRefund, tellOfRefund) },
  ];
}

function isRefund({ event_type }: Envelope): boolean {
  return event_type === 'payment.refunded';
}
