import type { Client } from '@temporalio/client';
import { z } from 'zod';
import { isRefused, refuse } from '../../../domain/refusal.js';
import { SECOND } from '../../../domain/time.js';
import { DELIVERY_STATUSES, type Webhook } from '../../../domain/integrations/webhooks.js';
import { withinMs } from '../../../platform/temporal.js';
import { mapPage } from '../../../platform/page.js';
import { wakeOptionsFor, WEBHOOK_WORKFLOW } from '../../../workflows/integrations/contract.js';
import { atLocation, type Access, type Caller } from '../../../application/access.js';
import { NO_CONTENT, ok, route, saved } from '../../old-route.js';
import { pageOf, pageQuery } from '../../../schemas/fields.js';
import {
  webhookBody,
  webhookDeliverySchema,
  webhookDeliveryView,
  webhookSchema,
  webhookView,
} from '../../../schemas/webhooks.js';

const path = '/v1/locations/{location}/webhooks/{webhook}';
const manager = atLocation('manage_integrations');
const NO_WEBHOOK = refuse('not_found', 'There is no such webhook.');

const access: Access<Caller & { webhook: Webhook }> = {
  who: manager.who,
  async admit(visitor) {
    const granted = await manager.admit(visitor);
    if (isRefused(granted)) return granted;
    const { store, params } = visitor;
    const webhook = await store.webhooks.get(granted.location.id, params.webhook ?? '');
    return webhook ? { ...granted, webhook } : NO_WEBHOOK;
  },
};

export const webhookRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/webhooks',
      summary: 'List the webhooks',
      access: manager,
      query: pageQuery,
      answer: pageOf(webhookSchema),
    },
    async ({ location, query }, { store }) =>
      ok(mapPage(await store.webhooks.list(location.id, query), webhookView)),
  ),

  route(
    { method: 'get', path, summary: 'Read a webhook', access, answer: webhookSchema },
    ({ webhook }) => Promise.resolve(ok(webhookView(webhook))),
  ),

  route(
    {
      method: 'put',
      path,
      summary: 'Subscribe a URL to events. Only a new webhook shows its secret',
      access: manager,
      body: webhookBody,
      answer: webhookSchema.extend({ secret: z.string().optional() }),
      changing: ['failingSince'],
      statuses: [200, 201],
    },
    async ({ location, by, params, body }, { store, webhooks, temporal }) => {
      const refused = body.enabled && (await webhooks.refuseUrl(body.url));
      if (refused) return refused;
      const name = { locationId: location.id, id: params.webhook };
      const result = await store.webhooks.save(name, body, by);
      if (isRefused(result)) return result;
      const { webhook, isNew } = result;
      if (isNew)
        return saved({ ...webhookView(webhook), secret: webhooks.secretOf(webhook.seed) }, true);
      await wake(temporal, webhook);
      return ok(webhookView(webhook));
    },
  ),

  route(
    { method: 'delete', path, summary: 'Delete a webhook, with what is waiting for it', access },
    async ({ webhook, by }, { store }) => {
      await store.webhooks.delete(webhook, by);
      return NO_CONTENT;
    },
  ),

  route(
    {
      method: 'post',
      path: `${path}/secret`,
      summary: 'Get a new secret. The last one goes on signing beside it for a day',
      access,
      answer: z.object({ secret: z.string() }),
      statuses: [201],
    },
    async ({ webhook, by }, { store, webhooks }) => {
      const rotated = await store.webhooks.rotateSecret(webhook.key, by);
      return rotated ? saved({ secret: webhooks.secretOf(rotated.seed) }, true) : NO_WEBHOOK;
    },
  ),

  route(
    {
      method: 'get',
      path: `${path}/deliveries`,
      summary: "List a webhook's deliveries, newest first",
      access,
      query: pageQuery.extend({ status: z.enum(DELIVERY_STATUSES).optional() }),
      answer: pageOf(webhookDeliverySchema),
    },
    async ({ webhook, query }, { store }) => {
      const page = await store.webhooks.deliveries.list(webhook.key, query.status, query);
      return ok(mapPage(page, webhookDeliveryView));
    },
  ),

  route(
    {
      method: 'post',
      path: `${path}/deliveries/{event}/resend`,
      summary: 'Send an event again, under the same id',
      access,
      answer: webhookDeliverySchema,
      statuses: [202],
    },
    async ({ webhook, params }, { store, temporal }) => {
      if (webhook.disabledBy) return refuse('conflict', 'Enable this webhook first.');
      const delivery = await store.webhooks.deliveries.sendAgain(webhook.key, params.event);
      if (!delivery) return refuse('not_found', 'This webhook has no delivery of that event.');
      await store.webhooks.setHealth(webhook, { ...webhook.health, pausedUntil: 0 });
      await wake(temporal, webhook);
      return { status: 202, body: webhookDeliveryView(delivery) };
    },
  ),
];

async function wake(temporal: Client, { key }: Webhook): Promise<void> {
  await withinMs(temporal, 5 * SECOND, () =>
    temporal.workflow.signalWithStart(WEBHOOK_WORKFLOW, wakeOptionsFor(key)),
  );
}
