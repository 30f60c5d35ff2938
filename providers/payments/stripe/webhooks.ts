import type Stripe from 'stripe';
import { z } from 'zod';
import type { WebhookEvent } from '../provider.js';
import { keyOf, statusOf } from './intents.js';

const eventSchema = z.object({
  id: z.string().min(1),
  type: z.string(),
  data: z.object({ object: z.unknown() }),
});
const withId = z.object({ id: z.string().min(1) });
const intentSchema = withId.extend({
  status: z.string(),
  last_payment_error: z.object({}).nullish(),
  metadata: z.object({ hotpass_key: z.string().optional() }).nullish(),
});
const refundSchema = z.object({ payment_intent: z.string().nullish() });

export function readWebhook(
  stripe: Stripe,
  body: Buffer,
  signature: string,
  secret: string,
): WebhookEvent | null {
  try {
    return toEvent(eventSchema.parse(stripe.webhooks.constructEvent(body, signature, secret)));
  } catch {
    // Forged, stale or malformed. The error would quote the body, which holds a client secret.
    return null;
  }
}

function toEvent({ id, type, data }: z.infer<typeof eventSchema>): WebhookEvent {
  // A new intent has no card yet, so there is nothing to ask about.
  if (type.startsWith('payment_intent.') && type !== 'payment_intent.created') {
    const intent = intentSchema.parse(data.object);
    const [key, status] = [keyOf(intent), statusOf(intent)];
    return { id, type, about: 'payment', reference: intent.id, key, status };
  }
  if (type.startsWith('charge.dispute.')) {
    return { id, type, about: 'dispute', disputeId: withId.parse(data.object).id };
  }
  if (type.startsWith('refund.') || type.startsWith('charge.refund')) {
    const { payment_intent: reference } = refundSchema.parse(data.object);
    if (reference) return { id, type, about: 'refund', reference };
  }
  return { id, type, about: 'other' };
}
