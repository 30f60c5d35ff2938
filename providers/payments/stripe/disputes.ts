import type Stripe from 'stripe';
import type { ProviderDispute } from '../../../domain/payments/disputes.js';
import { fromStripe } from './amounts.js';
import { lookUp } from './client.js';

const STATUSES: Partial<Record<string, ProviderDispute['status']>> = {
  under_review: 'under_review',
  warning_under_review: 'under_review',
  appeal_under_review: 'under_review',
  won: 'won',
  // Both end without a chargeback.
  warning_closed: 'won',
  prevented: 'won',
  lost: 'lost',
};

export async function findDispute(stripe: Stripe, id: string): Promise<ProviderDispute | null> {
  const dispute = await lookUp('find a dispute', stripe.disputes.retrieve(id));
  if (!dispute) return null;
  const payment = dispute.payment_intent ?? dispute.charge;

  return {
    id: dispute.id,
    reference: typeof payment === 'string' ? payment : payment.id,
    status: STATUSES[dispute.status] ?? 'needs_response',
    amount: fromStripe(dispute.amount, dispute.currency),
    reason: dispute.reason,
    respondBy: deadlineOf(dispute),
  };
}

function deadlineOf({ evidence_details: evidence }: Partial<Stripe.Dispute>): number | null {
  return evidence?.due_by ? evidence.due_by * 1000 : null;
}
