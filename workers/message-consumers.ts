import { z } from 'zod';
import type { Dependencies } from '../activities/dependencies.js';
import { notificationActivities } from '../activities/notifications.js';
import type { Envelope } from '../domain/events.js';
import { isStopped } from '../domain/order/status.js';
import { SECOND } from '../domain/time.js';
import { withinMs } from '../platform/temporal.js';
import { MESSAGE_WORKFLOW, TASK_QUEUE } from '../workflows/contract.js';
import { onlyWhen, type Consumer } from './consumer.js';

const refundSchema = z.object({
  orderId: z.string(),
  locationId: z.string(),
  version: z.int(),
  amount: z.int(),
});

export function messageConsumers(dependencies: Dependencies): Consumer[] {
  const { store, temporal } = dependencies;
  const { notifyGuest } = notificationActivities(dependencies);

  async function tellOfRefund({ payload }: Envelope): Promise<void> {
    const { version, amount, ...ref } = refundSchema.parse(payload);
    // The message of a cancellation has said that the money goes back.
    if (isStopped(await store.orders.existing(ref.orderId))) return;
    const toSend = await notifyGuest(ref, { kind: 'refunded', occasion: version, amount });
    if (toSend.length === 0) return;
    await withinMs(temporal, 5 * SECOND, () =>
      temporal.workflow.start(MESSAGE_WORKFLOW, {
        workflowId: `message-${ref.orderId}-refunded-${version}`,
        workflowIdConflictPolicy: 'USE_EXISTING',
        taskQueue: TASK_QUEUE,
        args: [toSend],
      }),
    );
  }

  return [
    { group: 'refund-messages', stream: 'orders-stream', ...onlyWhen(isRefund, tellOfRefund) },
  ];
}

function isRefund({ event_type }: Envelope): boolean {
  return event_type === 'payment.refunded';
}
