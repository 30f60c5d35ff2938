import { RULES_VERSIONS } from '../../domain/versions/rules.js';
import { startedUnder, taskQueueOf, type VersionedStart } from '../version-contract.js';

/** Requests to endpoints have a queue and slots of their own, so that slow ones cost orders nothing. */
export function webhookQueueOf(rulesVersion: number): string {
  return `${taskQueueOf(rulesVersion)}-webhooks`;
}

export const WEBHOOK_TASK_QUEUE = webhookQueueOf(RULES_VERSIONS.webhook);
export const WEBHOOK_START = startedUnder({ rulesVersion: RULES_VERSIONS.webhook });
export const WEBHOOK_WORKFLOW = 'webhookWorkflow';
export const WAKE_WEBHOOK = 'wake';

/** For signal-with-start: has the webhook's one workflow look at its queue. */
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
