import { z } from 'zod';
import { phrase } from '../domain/language/phrase.js';
import { iso, isoOrNull } from '../domain/time.js';
import {
  DELIVERY_STATUSES,
  DISABLED_REASONS,
  WEBHOOK_EVENTS,
  type Webhook,
  type WebhookDelivery,
} from '../domain/integrations/webhooks.js';
import { echoedId, timeSchema } from './fields.js';

const urlSchema = z
  .url({
    protocol: /^https?$/,
    error: phrase('must be a URL such as https://example.com/hooks').key,
  })
  .max(2000)
  .refine(
    (url) => !URL.canParse(url) || new URL(url).username + new URL(url).password === '',
    phrase('must not hold a user name or password').key,
  );

const state = {
  disabledBy: z.enum(DISABLED_REASONS).nullable(),
  failingSince: timeSchema.nullable(),
};

/** It takes back what a `GET` gave, and ignores the parts that Hotpass sets. */
export const webhookBody = z.strictObject({
  id: echoedId,
  url: urlSchema,
  events: z.array(z.enum(WEBHOOK_EVENTS)).min(1).max(50),
  enabled: z.boolean().default(true),
  ...z.object(state).partial().shape,
});

export const webhookSchema = z.object({
  id: z.string(),
  url: z.string(),
  events: z.array(z.enum(WEBHOOK_EVENTS)),
  enabled: z.boolean(),
  ...state,
});

export const webhookDeliverySchema = z.object({
  id: z.string().meta({ description: "The event's id, which is sent as `webhook-id`." }),
  type: z.string(),
  timestamp: timeSchema,
  data: z.record(z.string(), z.unknown()),
  status: z.enum(DELIVERY_STATUSES),
  tries: z.int(),
  triedAt: timeSchema.nullable(),
  dueAt: timeSchema.nullable(),
  responseStatus: z.int().nullable(),
  error: z.string().nullable(),
});

export function webhookView(webhook: Webhook): z.infer<typeof webhookSchema> {
  const { id, url, events, disabledBy, health } = webhook;
  return {
    id,
    url,
    events: events.map(({ type }) => type),
    enabled: disabledBy === null,
    disabledBy,
    failingSince: isoOrNull(health.failingSince),
  };
}

export function webhookDeliveryView(
  delivery: WebhookDelivery,
): z.infer<typeof webhookDeliverySchema> {
  const { event, at, status, tries, triedAt, dueAt, responseStatus, error } = delivery;
  return {
    id: event.event_id,
    type: event.event_type,
    timestamp: iso(at),
    data: event.payload,
    status,
    tries,
    triedAt: isoOrNull(triedAt),
    dueAt: isoOrNull(dueAt),
    responseStatus,
    error,
  };
}

export type WebhookView = z.infer<typeof webhookSchema>;
export type WebhookDeliveryView = z.infer<typeof webhookDeliverySchema>;
