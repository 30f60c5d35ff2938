import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../../activities/index.js';

// No retries: the Schedule's next run is the retry.
const { recoverLostOrders, releaseLateHolds, resumeRefunds, reviewShortages } =
  proxyActivities<Activities>({
    startToCloseTimeout: '50s',
    retry: { maximumAttempts: 1 },
  });

/** Finds what no workflow is looking after any more. */
export async function sweepWorkflow(): Promise<{ lostOrders: number; lateHolds: number }> {
  const tasks = [
    recoverLostOrders(),
    releaseLateHolds(),
    resumeRefunds(),
    reviewShortages(),
  ] as const;
  // A provider's outage must not cut the search for lost orders short.
  await Promise.allSettled(tasks);
  const [lostOrders, lateHolds] = await Promise.all(tasks);
  return { lostOrders, lateHolds };
}
