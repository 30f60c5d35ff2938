import type { Client } from '@temporalio/client';
import { NEWEST_RULES_VERSION } from '../domain/versions/rules.js';
import { hasWorker } from '../platform/telemetry/temporal-probes.js';
import { isUnanswered } from '../platform/temporal.js';
import { taskQueueOf } from '../workflows/version-contract.js';

/**
 * Gives a check for whether only older workers are running. The orders that this API starts would
 * wait for a newer one, so until then it is not ready, and the older APIs keep the traffic.
 * With no worker at all it is ready: no other API could do better.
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
      // Temporal's own check reports an outage.
      if (isUnanswered(error)) return false;
      throw error;
    }
  };
}
