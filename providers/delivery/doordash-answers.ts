import { z } from 'zod';
import type { Booking } from '../../domain/delivery/booking.js';
import type { Rejection } from './doordash-client.js';

const STATUSES = new Map<string, Booking['status']>([
  ['created', 'waiting'],
  ['confirmed', 'assigned'],
  ['enroute_to_pickup', 'assigned'],
  ['arrived_at_pickup', 'assigned'],
  ['picked_up', 'on_the_way'],
  ['enroute_to_dropoff', 'on_the_way'],
  ['arrived_at_dropoff', 'on_the_way'],
  ['delivered', 'delivered'],
  ['enroute_to_return', 'failed'],
  ['arrived_at_return', 'failed'],
  ['returned', 'failed'],
  ['cancelled', 'dropped'],
]);
const REASONS_AFTER_PICKUP = ['failed_to_deliver', 'failed_to_return'];

/** Accepts only codes, not free text, because a reason is stored in the workflow's history. */
const code = z
  .string()
  .regex(/^[a-z_]{1,64}$/)
  .nullable()
  .catch(null);
const time = z.iso.datetime({ offset: true }).transform(Date.parse).nullable().catch(null);

const deliveryBody = z.object({
  delivery_status: z.string(),
  cancellation_reason: code,
  pickup_time_actual: z.string().nullish(),
  dropoff_time_estimated: time,
  support_reference: z
    .string()
    .regex(/^[\w-]{1,40}$/)
    .optional()
    .catch(undefined),
  tracking_url: z
    .url({ protocol: /^https$/ })
    .startsWith('https://')
    .max(2_000)
    .nullable()
    .catch(null),
});

export function bookingOf(answer: unknown): Booking {
  const { data: delivery } = deliveryBody.safeParse(answer);
  const status = delivery && STATUSES.get(delivery.delivery_status);
  if (!status) throw new Error("DoorDash's answer had no delivery status that Hotpass knows.");

  const { dropoff_time_estimated: expectedAt, tracking_url: trackingUrl } = delivery;
  if (status !== 'dropped' && status !== 'failed') {
    const { support_reference: supportId } = delivery;
    return { status, reason: null, expectedAt, trackingUrl, ...(supportId && { supportId }) };
  }
  const reason = delivery.cancellation_reason ?? delivery.delivery_status;
  const hasLeft = Boolean(delivery.pickup_time_actual) || REASONS_AFTER_PICKUP.includes(reason);
  return { status: hasLeft ? 'failed' : status, reason, expectedAt: null, trackingUrl: null };
}

export function refused(reason: string): Booking {
  return { status: 'dropped', reason, expectedAt: null, trackingUrl: null };
}

/** The most specific code in the answer. A rejected field gives `invalid_<field>`. */
export function reasonOf({ error }: Rejection): string {
  const field = code.parse(error.field_errors?.[0]?.field);
  if (field) return `invalid_${field}`;
  return code.parse(error.reason) ?? code.parse(error.code) ?? 'refused';
}
