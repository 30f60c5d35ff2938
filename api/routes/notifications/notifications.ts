import { z } from 'zod';
import {
  NOTIFICATION_STATUSES,
  type Notification,
} from '../../../domain/notifications/notification.js';
import { iso } from '../../../domain/time.js';
import { mapPage } from '../../../platform/page.js';
import { anyone, atLocation } from '../../../application/access.js';
import { ok, route } from '../../old-route.js';
import { idSchema, pageOf, pageQuery } from '../../../schemas/fields.js';
import {
  channelsSchema,
  notificationSchema,
  type NotificationView,
} from '../../../schemas/notifications.js';
import { notificationTemplateRoutes } from './notification-templates.js';
import { subscriptionRoutes } from './subscriptions.js';
import { textWebhookRoutes } from './text-webhooks.js';

export const notificationRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/notifications',
      summary: 'List the notifications to guests, staff and suppliers, the newest first',
      access: atLocation('read_contacts'),
      query: pageQuery.extend({
        status: z.enum(NOTIFICATION_STATUSES).optional(),
        order: idSchema.optional(),
      }),
      answer: pageOf(notificationSchema),
    },
    async ({ location, query }, { store }) =>
      ok(mapPage(await store.notifications.list(location.id, query), view)),
  ),

  route(
    {
      method: 'get',
      path: '/v1/notification-channels',
      summary: 'Read by which channels notifications can be sent',
      access: anyone,
      answer: channelsSchema,
    },
    (_call, { channels: { mailer, texter, pusher } }) =>
      Promise.resolve(
        ok({ email: mailer !== null, sms: texter !== null, pushKey: pusher?.publicKey ?? null }),
      ),
  ),

  ...notificationTemplateRoutes,
  ...subscriptionRoutes,
  ...textWebhookRoutes,
];

function view({ locationId, to, about, createdAt, ...message }: Notification): NotificationView {
  return { ...message, ...topicOf(about), ...readerOf(to), createdAt: iso(createdAt) };
}

function topicOf(about: Notification['about']): Partial<NotificationView> {
  if ('milestone' in about) return { milestone: about.milestone.kind };
  return 'passwordGeneration' in about || 'invitationId' in about ? {} : about;
}

function readerOf(to: Notification['to']): Pick<NotificationView, 'reader' | 'staffId'> {
  if (to === null || 'staffId' in to) return { reader: 'staff', ...to };
  return { reader: 'supplierId' in to ? 'supplier' : 'invitationId' in to ? 'staff' : 'guest' };
}
