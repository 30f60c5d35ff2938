import type { Refund, RefundStatus } from '../domain/refunds.js';
import type { RefundJob } from './contract.js';
import { CASE_AFTER, GIVE_UP_AFTER } from './order/payments.js';
import { sendEmail } from './order/notifications.js';
import { orNull, patiently } from './steps.js';

/**
 * Pays a refund back to its tenders. MongoDB has set the money aside already. One that never gets an
 * answer stays pending, because it may have been paid, and the sweep starts it again.
 */
export async function refundWorkflow(refund: RefundJob): Promise<RefundStatus> {
  const { id, orderId } = refund;
  const payBack = (withinMs: number): Promise<Refund['parts'] | null> =>
    orNull(
      Promise.all(
        refund.parts.map(async (part) => {
          const status = await patiently(
            'Pay the money back',
            (activities) => activities.refundTender({ id, orderId }, part),
            withinMs,
          );
          return { ...part, status };
        }),
      ),
    );
  const finish = async (parts: Refund['parts'] | null): Promise<RefundStatus> => {
    if (!parts) return 'pending';
    await patiently('Record the refund', (activities) => activities.finishRefund(id, parts));
    return parts.every(({ status }) => status === 'succeeded') ? 'succeeded' : 'failed';
  };

  let status = await finish(await payBack(CASE_AFTER));
  if (status === 'succeeded') return status;

  const opened = await patiently('Open a case: refund failed', (activities) =>
    activities.openRefundCase(orderId, id),
  );
  const toSend = await patiently('Alert the managers', (activities) =>
    activities.notifyManagers(opened),
  );
  const sent = Promise.all(toSend.map(sendEmail));
  if (status === 'pending') status = await finish(await payBack(GIVE_UP_AFTER));
  if (status === 'succeeded')
    await patiently('Resolve the case', (activities) => activities.resolveCase(opened.id));
  await sent;
  return status;
}
