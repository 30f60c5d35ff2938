import { cancellationSignal } from '@temporalio/activity';
import { MINUTE, SECOND } from '../../domain/time.js';
import {
  afterTry,
  bodyOf,
  healthAfter,
  reasonToDisable,
  seedsOf,
  type Webhook,
  type WebhookDelivery,
} from '../../domain/integrations/webhooks.js';
import type { Dependencies } from '../dependencies.js';
import { toStore } from '../../domain/language/stored.js';

export interface WebhookActivities {
  /**
   * Sends the due deliveries one at a time. Returns the milliseconds until the workflow should call
   * this again, or null if nothing is pending.
   */
  sendWebhooks: (webhookKey: string) => Promise<number | null>;
}

const ROUND = 10 * SECOND;
/**
 * The pause after emptying the queue. Events come in bursts, and batching them keeps a busy webhook
 * to about one activity a second.
 */
const GATHER = SECOND;

export function webhookActivities({ store, webhooks: sender }: Dependencies): WebhookActivities {
  const { webhooks } = store;
  const { deliveries } = webhooks;

  async function tryOnce(webhook: Webhook, delivery: WebhookDelivery): Promise<void> {
    const { event } = delivery;
    const seeds = seedsOf(webhook, Date.now());
    const message = { url: webhook.url, id: event.event_id, body: bodyOf(event), seeds };
    const outcome = await sender.send(message, cancellationSignal());
    const now = Date.now();
    await deliveries.recordTry(delivery, afterTry(delivery, outcome, now, Math.random()));

    const health = healthAfter(webhook.health, outcome, now);
    if (health.failures !== webhook.health.failures) await webhooks.setHealth(webhook, health);
    const reason = reasonToDisable(health, outcome, now);
    if (reason) await webhooks.disable(webhook, reason);
  }

  // Clear `awakeUntil` first, then read the queue. A consumer adds its delivery first, then reads
  // `awakeUntil`. So either it sees 0 and signals the workflow, or this read finds its delivery.
  async function fallAsleep(key: string): Promise<number | null> {
    await webhooks.setAwakeUntil(key, 0);
    const dueAt = (await deliveries.next(key))?.dueAt ?? null;
    return dueAt === null ? null : Math.max(dueAt - Date.now(), 1);
  }

  return {
    async sendWebhooks(key) {
      const began = Date.now();
      await webhooks.setAwakeUntil(key, began + MINUTE);
      for (let tries = 0; Date.now() < began + ROUND; tries++) {
        const webhook = await webhooks.byKey(key);
        if (!webhook) return null;
        if (webhook.disabledBy) {
          await deliveries.failPending(key, toStore('The webhook was disabled.'));
          return fallAsleep(key);
        }
        const { pausedUntil } = webhook.health;
        if (pausedUntil > Date.now()) {
          await webhooks.setAwakeUntil(key, pausedUntil);
          return Math.max(pausedUntil - Date.now(), 1);
        }
        const delivery = await deliveries.next(key);
        if (!delivery || (delivery.dueAt ?? 0) > Date.now())
          return tries > 0 ? GATHER : fallAsleep(key);
        await tryOnce(webhook, delivery);
      }
      return 1;
    },
  };
}
