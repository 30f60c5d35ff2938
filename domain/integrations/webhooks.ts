import type { Envelope, EventType } from './events.js';
import { DAY, HOUR, MINUTE, SECOND } from '../time.js';

/** The events that a webhook can subscribe to. The Redis streams also carry internal ones. */
export const WEBHOOK_EVENTS = [
  'order.created',
  'order.status.changed',
  'order.edited',
  'ticket.status.changed',
  'payment.captured',
  'payment.refunded',
  'delivery.created',
  'delivery.status.changed',
  'menu.published',
  'menu.availability.changed',
  'stock.low',
  'case.opened',
] as const satisfies EventType[];
export type WebhookEvent = (typeof WEBHOOK_EVENTS)[number];

export const MAX_WEBHOOKS = 10;
export const MAX_PENDING_DELIVERIES = 10_000;
export const DISABLED_REASONS = ['manager', 'gone', 'failing'] as const;
export const DELIVERY_STATUSES = ['pending', 'delivered', 'failed'] as const;

export interface WebhookSettings {
  url: string;
  events: WebhookEvent[];
  enabled: boolean;
}

/** How an endpoint has fared since it last took a delivery. */
export interface Health {
  failures: number;
  failingSince: number | null;
  pausedUntil: number;
}

export interface Webhook {
  /** Unlike `id`, which the manager chooses, it is never used again. */
  key: string;
  id: string;
  locationId: string;
  url: string;
  /** `since` is when the type was subscribed to, as a Redis flush republishes old events. */
  events: { type: WebhookEvent; since: number }[];
  disabledBy: (typeof DISABLED_REASONS)[number] | null;
  /** The signing secret is derived from this and the instance's secret, and is never stored. */
  seed: string;
  oldSeed: { seed: string; until: number } | null;
  health: Health;
  /** Until this time the webhook's workflow will poll for new deliveries, and needs no waking. */
  awakeUntil: number;
}

/** What came of one request. */
export interface Outcome {
  /** Null where there was no answer, and then `error` says why. */
  status: number | null;
  error: string | null;
  retryAfterMs?: number;
}

/** One event on its way to one webhook. */
export interface WebhookDelivery {
  webhookKey: string;
  event: Envelope;
  at: number;
  status: (typeof DELIVERY_STATUSES)[number];
  tries: number;
  dueAt: number | null;
  triedAt: number | null;
  responseStatus: number | null;
  error: string | null;
}

export const HEALTHY: Health = { failures: 0, failingSince: null, pausedUntil: 0 };

/** The schedule that Standard Webhooks suggests: ten tries over three days. */
const RETRY_DELAYS = [5 * SECOND, 5 * MINUTE, ...[0.5, 2, 5, 10, 14, 20, 24].map((n) => n * HOUR)];
const OVERLOADED = [429, 502, 504];
const OVERLOAD_PAUSE = 5 * SECOND;
const MAX_RETRY_AFTER = HOUR;
/** A few failures may be specific to their events, so they do not pause the endpoint. */
const FAILURES_BEFORE_PAUSE = 5;
const MAX_PAUSE = 5 * MINUTE;
const HOPELESS = { failures: 50, forMs: 3 * DAY };

export function wants({ events, disabledBy }: Webhook, event: Envelope): boolean {
  const at = Date.parse(event.timestamp);
  return !disabledBy && events.some(({ type, since }) => type === event.event_type && since <= at);
}

export function withSettings(webhook: Webhook, settings: WebhookSettings, now: number): Webhook {
  const kept = webhook.disabledBy ? [] : webhook.events;
  return {
    ...webhook,
    url: settings.url,
    events: [...new Set(settings.events)].map(
      (type) => kept.find((old) => old.type === type) ?? { type, since: now },
    ),
    disabledBy: settings.enabled ? null : (webhook.disabledBy ?? 'manager'),
    health: HEALTHY,
  };
}

export function seedsOf({ seed, oldSeed }: Webhook, now: number): string[] {
  return oldSeed && now < oldSeed.until ? [seed, oldSeed.seed] : [seed];
}

export function bodyOf({ event_type, timestamp, payload, correlation_id }: Envelope): string {
  return JSON.stringify({
    type: event_type,
    timestamp,
    data: payload,
    correlationId: correlation_id,
  });
}

/** `jitter` is between 0 and 1, and adds up to a tenth to the wait. */
export function afterTry(
  delivery: WebhookDelivery,
  outcome: Outcome,
  now: number,
  jitter: number,
): WebhookDelivery {
  const { status: responseStatus, error } = outcome;
  const tried = { ...delivery, tries: delivery.tries + 1, triedAt: now, responseStatus, error };
  if (isSuccess(outcome)) return { ...tried, status: 'delivered', dueAt: null };
  const delay = RETRY_DELAYS[delivery.tries];
  if (delay === undefined || outcome.status === 410)
    return { ...tried, status: 'failed', dueAt: null };
  const waitMs = Math.max(Math.round(delay * (1 + jitter / 10)), askedPause(outcome));
  return { ...tried, dueAt: now + waitMs };
}

/** A dead endpoint is tried every few minutes, not once for each event that waits for it. */
export function healthAfter(health: Health, outcome: Outcome, now: number): Health {
  if (isSuccess(outcome)) return HEALTHY;
  const failures = health.failures + 1;
  const excess = failures - FAILURES_BEFORE_PAUSE;
  const pause = excess < 0 ? 0 : Math.min(SECOND * 2 ** excess, MAX_PAUSE);
  return {
    failures,
    failingSince: health.failingSince ?? now,
    pausedUntil: now + Math.max(pause, askedPause(outcome)),
  };
}

export function reasonToDisable(
  { failures, failingSince }: Health,
  outcome: Outcome,
  now: number,
): Webhook['disabledBy'] {
  if (outcome.status === 410) return 'gone';
  const isHopeless = failures >= HOPELESS.failures && now - (failingSince ?? now) >= HOPELESS.forMs;
  return isHopeless ? 'failing' : null;
}

function isSuccess({ status }: Outcome): boolean {
  return status !== null && status >= 200 && status < 300;
}

function askedPause({ status, retryAfterMs }: Outcome): number {
  const usual = OVERLOADED.includes(status ?? 0) ? OVERLOAD_PAUSE : 0;
  return Math.min(retryAfterMs ?? usual, MAX_RETRY_AFTER);
}
