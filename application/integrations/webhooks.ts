import type { Client } from '@temporalio/client';
import type {
  Webhook,
  WebhookDelivery,
  WebhookSettings,
} from '../../domain/integrations/webhooks.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { SECOND } from '../../domain/time.js';
import type { PageRequest } from '../../platform/page.js';
import { withinMs } from '../../platform/temporal.js';
import { wakeOptionsFor, WEBHOOK_WORKFLOW } from '../../workflows/integrations/contract.js';
import { atLocation, type Access, type Caller } from '../access.js';
import { useCase, type Saved } from '../use-case.js';

const manager = atLocation('manage_integrations');
const NO_WEBHOOK = refuse('not_found', 'There is no such webhook.');

const forWebhook: Access<Caller & { webhook: Webhook }> = {
  who: manager.who,
  async admit(visitor) {
    const granted = await manager.admit(visitor);
    if (isRefused(granted)) return granted;
    const { store, params } = visitor;
    const webhook = await store.webhooks.get(granted.location.id, params.webhook ?? '');
    return webhook ? { ...granted, webhook } : NO_WEBHOOK;
  },
};

export const listWebhooks = useCase(manager, ({ location }, { store }, page: PageRequest) =>
  store.webhooks.list(location.id, page),
);

export const getWebhook = useCase(forWebhook, ({ webhook }) => Promise.resolve(webhook));

export const saveWebhook = useCase(
  manager,
  async (
    { location, by },
    { store, webhooks, temporal },
    id: string,
    settings: WebhookSettings,
  ): Promise<Saved<{ webhook: Webhook; secret?: string }> | Refused> => {
    const refused = settings.enabled && (await webhooks.refuseUrl(settings.url));
    if (refused) return refused;
    const result = await store.webhooks.save({ locationId: location.id, id }, settings, by);
    if (isRefused(result)) return result;
    const { webhook, isNew } = result;
    if (isNew) return { value: { webhook, secret: webhooks.secretOf(webhook.seed) }, isNew };
    await wake(temporal, webhook);
    return { value: { webhook }, isNew };
  },
);

export const deleteWebhook = useCase(forWebhook, async ({ webhook, by }, { store }) => {
  await store.webhooks.delete(webhook, by);
  return null;
});

export const rotateWebhookSecret = useCase(
  forWebhook,
  async ({ webhook, by }, { store, webhooks }) => {
    const rotated = await store.webhooks.rotateSecret(webhook.key, by);
    return rotated ? { secret: webhooks.secretOf(rotated.seed) } : NO_WEBHOOK;
  },
);

export const listWebhookDeliveries = useCase(
  forWebhook,
  ({ webhook }, { store }, query: PageRequest & { status?: WebhookDelivery['status'] }) =>
    store.webhooks.deliveries.list(webhook.key, query.status, query),
);

export const resendWebhookEvent = useCase(
  forWebhook,
  async ({ webhook }, { store, temporal }, eventId: string) => {
    if (webhook.disabledBy) return refuse('conflict', 'Enable this webhook first.');
    const delivery = await store.webhooks.deliveries.sendAgain(webhook.key, eventId);
    if (!delivery) return refuse('not_found', 'This webhook has no delivery of that event.');
    await store.webhooks.setHealth(webhook, { ...webhook.health, pausedUntil: 0 });
    await wake(temporal, webhook);
    return delivery;
  },
);

async function wake(temporal: Client, { key }: Webhook): Promise<void> {
  await withinMs(temporal, 5 * SECOND, () =>
    temporal.workflow.signalWithStart(WEBHOOK_WORKFLOW, wakeOptionsFor(key)),
  );
}
