import {
  condition,
  defineSignal,
  makeContinueAsNewFunc,
  proxyActivities,
  setHandler,
} from '@temporalio/workflow';
import type { WebhookActivities } from '../../activities/integrations/webhooks.js';
import { rulesVersionOfRun } from '../version.js';
import { WAKE_WEBHOOK, WEBHOOK_START, webhookQueueOf } from './contract.js';

const ROUNDS_PER_RUN = 100;

/**
 * Runs while a webhook has deliveries pending. The deliveries are queued in MongoDB, so an endpoint
 * that is down costs Temporal one timer, however many are waiting.
 */
export async function webhookWorkflow(webhookKey: string): Promise<void> {
  const { sendWebhooks } = proxyActivities<WebhookActivities>({
    summary: 'Send what is due',
    taskQueue: webhookQueueOf(rulesVersionOfRun()),
    startToCloseTimeout: '45s',
    retry: { maximumInterval: '30s' },
  });
  let wakings = 0;
  setHandler(defineSignal(WAKE_WEBHOOK), () => {
    wakings += 1;
  });

  for (let round = 0; round < ROUNDS_PER_RUN; round++) {
    const heard = wakings;
    const waitMs = await sendWebhooks(webhookKey);
    if (wakings > heard) continue;
    if (waitMs === null) return;
    await condition(() => wakings > heard, waitMs);
  }
  // No state is carried over, so the new run can use this worker's current rules version.
  await makeContinueAsNewFunc<typeof webhookWorkflow>(WEBHOOK_START)(webhookKey);
}
