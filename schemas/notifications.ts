import { z } from 'zod';
import { LANGUAGES } from '../domain/guests/contact.js';
import { CHANNELS, NOTIFICATION_STATUSES } from '../domain/notifications/notification.js';
import { MILESTONE_KINDS } from '../domain/orders/milestones.js';
import { daySchema, timeSchema } from './fields.js';

export const notificationSchema = z.object({
  id: z.string(),
  orderId: z.string().nullable(),
  reader: z.enum(['guest', 'staff', 'supplier']),
  channel: z.enum(CHANNELS),
  language: z.enum(LANGUAGES),
  milestone: z.enum(MILESTONE_KINDS).optional().meta({ description: 'Set on news of an order.' }),
  caseId: z.string().optional().meta({ description: 'Set on a notification to a manager.' }),
  ingredient: z.string().optional().meta({ description: 'Set on a low-stock alert.' }),
  purchaseOrderId: z.string().optional().meta({ description: 'Set on a mail to a supplier.' }),
  reportDay: daySchema.optional().meta({ description: "Set on a day's report." }),
  staffId: z.string().optional(),
  subject: z.string(),
  text: z.string().meta({ description: 'Without its links, which only the reader gets.' }),
  status: z.enum(NOTIFICATION_STATUSES),
  reason: z.string().nullable().meta({ description: 'Why it has not gone.' }),
  createdAt: timeSchema,
});

export const channelsSchema = z.object({
  email: z.boolean(),
  sms: z.boolean(),
  pushKey: z.string().nullable().meta({ description: "A browser's `applicationServerKey`." }),
});

export type NotificationView = z.infer<typeof notificationSchema>;
export type ChannelsView = z.infer<typeof channelsSchema>;
