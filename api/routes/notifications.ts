import { z } from 'zod';
import { NOTIFICATION_STATUSES, type Notification } from '../../domain/notifications.js';
import { iso } from '../../domain/time.js';
import { mapPage } from '../../store/page.js';
import { atLocation } from '../access.js';
import { ok, route } from '../route.js';
import { pageOf, pageQuery, timeSchema } from '../schemas/fields.js';

const notificationSchema = z.object({
  id: z.string(),
  orderId: z.string().nullable(),
  milestone: z.string().optional().meta({ description: 'Set on a message to the guest.' }),
  caseId: z.string().optional().meta({ description: 'Set on a message to a manager.' }),
  ingredient: z.string().optional().meta({ description: 'Set on a low-stock alert.' }),
  staffId: z.string().optional(),
  subject: z.string(),
  text: z.string(),
  status: z.enum(NOTIFICATION_STATUSES),
  error: z.string().nullable(),
  createdAt: timeSchema,
});

export const notificationRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/notifications',
      summary: 'List the messages to guests and managers, the newest first',
      access: atLocation('read_contacts'),
      query: pageQuery,
      answer: pageOf(notificationSchema),
    },
    async ({ location, query }, { store }) =>
      ok(mapPage(await store.notifications.list(location.id, query), view)),
  ),
];

function view({
  locationId,
  to,
  about,
  createdAt,
  ...message
}: Notification): z.infer<typeof notificationSchema> {
  return { ...message, ...about, ...(to && 'staffId' in to && to), createdAt: iso(createdAt) };
}
