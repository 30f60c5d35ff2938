import { TASK_QUEUE } from './contract.js';

/** Requests to endpoints have a queue and slots of their own, so that slow ones cost orders nothing. */
export const WEBHOOK_TASK_QUEUE = `${TASK_QUEUE}-webhooks`;
export const WEBHOOK_WORKFLOW = 'webhookWorkflow';
export const WAKE_WEBHOOK = 'wake';

/** For signal-with-start: has the webhook's one workflow look at its queue. */
export function wakeOptionsFor(webhookKey: string): {
  workflowId: string;
  taskQueue: string;
  args: [string];
  signal: string;
} {
  return {
    workflowId: `webhook-${webhookKey}`,
    taskQueue: TASK_QUEUE,
    args: [webhookKey],
    signal: WAKE_WEBHOOK,
  };
}
