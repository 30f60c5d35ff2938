import {
  condition,
  continueAsNew,
  defineSignal,
  proxyActivities,
  setHandler,
} from '@temporalio/workflow';
import type { WebhookActivities } from '../activities/webhooks.js';
import { WAKE_WEBHOOK, WEBHOOK_TASK_QUEUE } from './webhook-contract.js';

const ROUNDS_PER_RUN = 100;

const { sendWebhooks } = proxyActivities<WebhookActivities>({
  summary: 'Send what is due',
  taskQueue: WEBHOOK_TASK_QUEUE,
  startToCloseTimeout: '45s',
  retry: { maximumInterval: '30s' },
});

/**
 * Runs while a webhook has deliveries pending. They wait in MongoDB, so a dead endpoint costs
 * Temporal one timer however many there are.
 */
export async function webhookWorkflow(webhookKey: string): Promise<void> {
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
  await continueAsNew<typeof webhookWorkflow>(webhookKey);
}
