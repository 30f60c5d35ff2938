import type { Client } from '@temporalio/client';
import { NEWEST_RULES_VERSION } from '../domain/versions/rules.js';
import { hasWorker } from '../platform/telemetry/temporal-probes.js';
import { isUnanswered } from '../platform/temporal.js';
import { taskQueueOf } from '../workflows/version-contract.js';

/**
 * Returns a check that is true while only older workers run. Orders started by this API would wait
 * for a newer worker, so the API reports not ready and older APIs keep the traffic. With no worker
 * at all the check is false, since no other API could do better.
 */
export function watchForNewerWorker(temporal: Client): () => Promise<boolean> {
  let hasSeenNewer = false;
  return async () => {
    if (hasSeenNewer) return false;
    try {
      // Every release polls the first queue.
      const hasAnyWorker = await hasWorker(temporal, taskQueueOf(1));
      hasSeenNewer = await hasWorker(temporal, taskQueueOf(NEWEST_RULES_VERSION));
      return hasAnyWorker && !hasSeenNewer;
    } catch (error) {
      // The readiness check for Temporal reports the outage.
      if (isUnanswered(error)) return false;
      throw error;
    }
  };
}
