import { isUtf8 } from 'node:buffer';
import { WebhooksHelper } from 'square';
import { z } from 'zod';
import type { WebhookEvent } from '../provider.js';
import type { SquareOptions } from './client.js';
import { labelsOf, statusOf } from './payments.js';

const eventSchema = z.object({ event_id: z.string().min(1), type: z.string(), data: z.unknown() });
const withId = z.object({ id: z.string().min(1) });
const paymentData = z.object({
  object: z.object({ payment: withId.extend({ status: z.string(), note: z.string().nullish() }) }),
});
const refundData = z.object({
  object: z.object({ refund: z.object({ payment_id: z.string().nullish() }) }),
});

/** `dispute.evidence.*` events carry the id of the evidence. */
const DISPUTE_EVENTS = ['dispute.created', 'dispute.state.updated', 'dispute.state.changed'];

export async function readWebhook(
  body: Buffer,
  signatureHeader: string,
  options: Pick<SquareOptions, 'webhookSignatureKey' | 'webhookUrl'>,
): Promise<WebhookEvent | null> {
  const { webhookSignatureKey: signatureKey, webhookUrl: notificationUrl } = options;
  // The helper takes text, and only valid UTF-8 turns back into the same bytes.
  if (!signatureKey || !isUtf8(body)) return null;
  const requestBody = body.toString();
  const signed = { requestBody, signatureHeader, signatureKey, notificationUrl };
  if (!(await WebhooksHelper.verifySignature(signed))) return null;
  try {
    return toEvent(eventSchema.parse(JSON.parse(requestBody)));
  } catch {
    return null;
  }
}

function toEvent({ event_id: id, type, data }: z.infer<typeof eventSchema>): WebhookEvent {
  if (type.startsWith('payment.')) {
    const { payment } = paymentData.parse(data).object;
    const [{ key }, status] = [labelsOf(payment), statusOf(payment)];
    return { id, type, about: 'payment', reference: payment.id, key, status };
  }
  if (DISPUTE_EVENTS.includes(type)) {
    return { id, type, about: 'dispute', disputeId: withId.parse(data).id };
  }
  if (type.startsWith('refund.')) {
    const { payment_id: reference } = refundData.parse(data).object.refund;
    if (reference) return { id, type, about: 'refund', reference };
  }
  return { id, type, about: 'other' };
}
