import { condition, setHandler } from '@temporalio/workflow';
import type { Case } from '../../domain/orders/cases.js';
import type { RefundStatus } from '../../domain/payments/refunds.js';
import { DAY, HOUR, SECOND } from '../../domain/time.js';
import { announceCase } from '../cases.js';
import { refundNews, type RefundJob } from '../contract.js';
import { CASE_AFTER } from '../orders/payments.js';
import { sendNotifications } from '../notifications/send-notifications.js';
import { nullOnFailure, asActivity } from '../steps.js';

const PAUSE = { first: 2 * SECOND, longest: 6 * HOUR };
/** A provider may keep a refund pending for days, as when the account has no funds. */
const PENDING = { caseAfter: 3 * DAY, giveUpAfter: 15 * DAY };

/**
 * Pays a refund back to the tenders that paid for the order. The amount is already reserved in
 * MongoDB. If the provider never gives a final status, the workflow ends but the refund stays
 * pending, because the money may have been paid. The sweep then starts this workflow again.
 */
export async function refundWorkflow(refund: RefundJob): Promise<RefundStatus> {
  const startedAt = Date.now();
  let news = 0;
  setHandler(refundNews, () => void (news += 1));
  let opened: Case | undefined;
  let notifications: Promise<void> | undefined;

  for (let pause = PAUSE.first; ; pause = Math.min(2 * pause, PAUSE.longest)) {
    const heard = news;
    const status = await payBack(refund);
    const age = Date.now() - startedAt;
    const needsPerson = status === 'pending' ? age > PENDING.caseAfter : status !== 'succeeded';
    if (needsPerson && !opened) {
      opened = await asActivity('Describe the case', (activities) =>
        activities.draftRefundCase(refund),
      );
      notifications = sendNotifications(await announceCase(opened));
    }
    if (status === 'succeeded' && opened) {
      const { id } = opened;
      await asActivity('Resolve the case', (activities) => activities.resolveCase(id));
    }
    if (status === 'succeeded' || status === 'failed' || age > PENDING.giveUpAfter) {
      await notifications;
      return status ?? 'pending';
    }
    await condition(() => news > heard, pause, { summary: 'Wait for the provider' });
  }
}

/**
 * Returns the whole refund's status, or null if the provider did not answer. Each tender's part is
 * recorded as soon as it finishes, independently of the others.
 */
async function payBack({ id, orderId, parts }: RefundJob): Promise<RefundStatus | null> {
  const answers = await Promise.all(
    parts.map(async (part) => {
      const status = await nullOnFailure(
        asActivity(
          'Pay the money back',
          (activities) => activities.refundTender({ id, orderId }, part),
          CASE_AFTER,
        ),
      );
      const news = status === null || status === 'pending' ? [] : [{ ...part, status }];
      const whole = await asActivity('Record the refund', (activities) =>
        activities.recordRefund(id, news),
      );
      return { status, whole };
    }),
  );
  // `recordRefund` returns the whole refund's status, but only the last call has seen every part.
  const ending = (['failed', 'succeeded'] as const).find((ended) =>
    answers.some(({ whole }) => whole === ended),
  );
  return ending ?? (answers.some(({ status }) => status === null) ? null : 'pending');
}
