import { z } from 'zod';
import {
  NOTIFICATION_STATUSES,
  type Notification,
} from '../../../domain/notifications/notification.js';
import { retold } from '../../../domain/language/stored.js';
import type { Translate } from '../../../domain/language/phrase.js';
import { iso } from '../../../domain/time.js';
import { mapPage } from '../../../platform/page.js';
import {
  getChannels,
  listNotifications,
} from '../../../application/notifications/notifications.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';
import { idSchema, pageOf, pageQuery } from '../../../schemas/fields.js';
import {
  channelsSchema,
  notificationSchema,
  type NotificationView,
} from '../../../schemas/notifications.js';
import { notificationTemplateRoutes } from './notification-templates.js';
import { subscriptionRoutes } from './subscriptions.js';
import { textWebhookRoutes } from './text-webhooks.js';
import { senderAccountRoutes } from './sender-accounts.js';

export const notificationRoutes = [
  route({
    method: 'get',
    path: '/v1/locations/{location}/notifications',
    summary: 'List the notifications to guests, staff and suppliers, the newest first',
    useCase: listNotifications,
    query: pageQuery.extend({
      status: z.enum(NOTIFICATION_STATUSES).optional(),
      order: idSchema.optional(),
    }),
    answer: pageOf(notificationSchema),
    call: async ({ query, t }, run) => ok(mapPage(await run(query), (each) => view(each, t))),
  }),

  route({
    method: 'get',
    path: '/v1/notification-channels',
    summary: 'Read by which channels notifications can be sent',
    useCase: getChannels,
    query: z.object({
      location: idSchema.optional().meta({ description: 'Each organisation has its own.' }),
    }),
    answer: channelsSchema,
    call: async ({ query }, run) => ok(await run(query.location)),
  }),

  ...notificationTemplateRoutes,
  ...subscriptionRoutes,
  ...textWebhookRoutes,
  ...senderAccountRoutes,
];

function view(
  { locationId, to, about, createdAt, ...message }: Notification,
  t: Translate,
): NotificationView {
  const reason = message.reason && retold(message.reason, t);
  return { ...message, reason, ...topicOf(about), ...readerOf(to), createdAt: iso(createdAt) };
}

function topicOf(about: Notification['about']): Partial<NotificationView> {
  if ('milestone' in about) return { milestone: about.milestone.kind };
  return 'passwordGeneration' in about || 'invitationId' in about ? {} : about;
}

function readerOf(to: Notification['to']): Pick<NotificationView, 'reader' | 'staffId'> {
  if (to === null || 'staffId' in to) return { reader: 'staff', ...to };
  return { reader: 'supplierId' in to ? 'supplier' : 'invitationId' in to ? 'staff' : 'guest' };
}
