import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../../activities/index.js';

// If these time out, the Schedule's next run does the remaining work.
const { startRestocks, draftPurchases, resumePurchases } = proxyActivities<Activities>({
  startToCloseTimeout: '5m',
  scheduleToCloseTimeout: '20m',
  retry: { initialInterval: '2s', maximumInterval: '2m' },
});

/** Runs each hour. Each location gets a workflow of its own, so that none holds up another. */
export async function reorderWorkflow(): Promise<number> {
  const [locations] = await Promise.all([startRestocks(), resumePurchases()]);
  return locations;
}

/** Drafts one location's purchase orders, and starts their workflows. */
export async function restockWorkflow(locationId: string): Promise<number> {
  const changed = await draftPurchases(locationId, Date.now());
  // Even if `changed` is 0: an earlier attempt may have drafted orders and lost its result.
  await resumePurchases(locationId);
  return changed;
}
