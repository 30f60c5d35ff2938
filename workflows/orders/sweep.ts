import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../../activities/index.js';

// No retries: the Schedule's next run is the retry.
const { recoverLostOrders, releaseLateHolds, resumeRefunds, reviewShortages } =
  proxyActivities<Activities>({
    startToCloseTimeout: '50s',
    retry: { maximumAttempts: 1 },
  });

/**
 * Runs on a Schedule, and picks up work that no workflow is handling: orders and refunds whose
 * workflow is gone, card holds that arrived after their release, and missed stock shortages.
 */
export async function sweepWorkflow(): Promise<{ lostOrders: number; lateHolds: number }> {
  const tasks = [
    recoverLostOrders(),
    releaseLateHolds(),
    resumeRefunds(),
    reviewShortages(),
  ] as const;
  // Let all four finish before failing, so that a payment provider's outage does not end the
  // workflow while it is still recovering orders.
  await Promise.allSettled(tasks);
  const [lostOrders, lateHolds] = await Promise.all(tasks);
  return { lostOrders, lateHolds };
}
