import { RULES_VERSIONS } from '../../domain/versions/rules.js';
import { startedUnder, taskQueueOf, type VersionedStart } from '../version-contract.js';

/**
 * Activities that call webhook endpoints have their own task queue and worker slots, so that a slow
 * endpoint cannot delay an order's activities.
 */
export function webhookQueueOf(rulesVersion: number): string {
  return `${taskQueueOf(rulesVersion)}-webhooks`;
}

export const WEBHOOK_TASK_QUEUE = webhookQueueOf(RULES_VERSIONS.webhook);
export const WEBHOOK_START = startedUnder({ rulesVersion: RULES_VERSIONS.webhook });
export const WEBHOOK_WORKFLOW = 'webhookWorkflow';
export const WAKE_WEBHOOK = 'wake';

/**
 * Signal-with-start options that make the webhook's single workflow check for pending deliveries.
 */
export function wakeOptionsFor(webhookKey: string): VersionedStart & {
  workflowId: string;
  args: [string];
  signal: string;
} {
  return {
    ...WEBHOOK_START,
    workflowId: `webhook-${webhookKey}`,
    args: [webhookKey],
    signal: WAKE_WEBHOOK,
  };
}
