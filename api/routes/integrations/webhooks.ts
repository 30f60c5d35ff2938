import { z } from 'zod';
import { isRefused } from '../../../domain/refusal.js';
import { DELIVERY_STATUSES } from '../../../domain/integrations/webhooks.js';
import { mapPage } from '../../../platform/page.js';
import {
  deleteWebhook,
  getWebhook,
  listWebhookDeliveries,
  listWebhooks,
  resendWebhookEvent,
  rotateWebhookSecret,
  saveWebhook,
} from '../../../application/integrations/webhooks.js';
import { created, noContent, ok, saved } from '../../replies.js';
import { route } from '../../route.js';
import { pageOf, pageQuery } from '../../../schemas/fields.js';
import {
  webhookBody,
  webhookDeliverySchema,
  webhookDeliveryView,
  webhookSchema,
  webhookView,
} from '../../../schemas/webhooks.js';

const path = '/v1/locations/{location}/webhooks/{webhook}';

export const webhookRoutes = [
  route({
    method: 'get',
    path: '/v1/locations/{location}/webhooks',
    summary: 'List the webhooks',
    useCase: listWebhooks,
    query: pageQuery,
    answer: pageOf(webhookSchema),
    call: async ({ query }, run) => ok(mapPage(await run(query), webhookView)),
  }),

  route({
    method: 'get',
    path,
    summary: 'Read a webhook',
    useCase: getWebhook,
    answer: webhookSchema,
    call: async (_request, run) => ok(await run(), webhookView),
  }),

  route({
    method: 'put',
    path,
    summary: 'Subscribe a URL to events. Only a new webhook shows its secret',
    useCase: saveWebhook,
    body: webhookBody,
    answer: webhookSchema.extend({ secret: z.string().optional() }),
    changing: ['failingSince'],
    statuses: [200, 201],
    call: async ({ params, body }, run) =>
      saved(await run(params.webhook, body), ({ webhook, ...ifNew }) => ({
        ...webhookView(webhook),
        ...ifNew,
      })),
  }),

  route({
    method: 'delete',
    path,
    summary: 'Delete a webhook, with what is waiting for it',
    useCase: deleteWebhook,
    call: async (_request, run) => noContent(await run()),
  }),

  route({
    method: 'post',
    path: `${path}/secret`,
    summary: 'Get a new secret. The last one goes on signing beside it for a day',
    useCase: rotateWebhookSecret,
    answer: z.object({ secret: z.string() }),
    statuses: [201],
    call: async (_request, run) => created(await run()),
  }),

  route({
    method: 'get',
    path: `${path}/deliveries`,
    summary: "List a webhook's deliveries, newest first",
    useCase: listWebhookDeliveries,
    query: pageQuery.extend({ status: z.enum(DELIVERY_STATUSES).optional() }),
    answer: pageOf(webhookDeliverySchema),
    call: async ({ query }, run) => ok(mapPage(await run(query), webhookDeliveryView)),
  }),

  route({
    method: 'post',
    path: `${path}/deliveries/{event}/resend`,
    summary: 'Send an event again, under the same id',
    useCase: resendWebhookEvent,
    answer: webhookDeliverySchema,
    statuses: [202],
    call: async ({ params }, run) => {
      const delivery = await run(params.event);
      return isRefused(delivery) ? delivery : { status: 202, body: webhookDeliveryView(delivery) };
    },
  }),
];
