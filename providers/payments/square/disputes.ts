import type { Square, SquareClient } from 'square';
import type { ProviderDispute } from '../../../domain/payments/disputes.js';
import { lookUp, present } from './client.js';
import { amountOf } from './payments.js';

const STATUSES: Partial<Record<Square.DisputeState, ProviderDispute['status']>> = {
  INQUIRY_PROCESSING: 'under_review',
  PROCESSING: 'under_review',
  WON: 'won',
  // A closed inquiry ends without a chargeback.
  INQUIRY_CLOSED: 'won',
  LOST: 'lost',
  ACCEPTED: 'lost',
};

export async function findDispute(
  square: SquareClient,
  id: string,
): Promise<ProviderDispute | null> {
  const answer = await lookUp('find a dispute', square.disputes.get({ disputeId: id }));
  if (!answer) return null;
  const { disputedPayment, state, amountMoney, reason, dueAt } = present(answer.dispute, 'dispute');
  return {
    id,
    reference: present(disputedPayment?.paymentId, 'payment'),
    status: STATUSES[present(state, 'state')] ?? 'needs_response',
    amount: amountOf(amountMoney),
    reason: reason?.toLowerCase() ?? 'unknown',
    respondBy: dueAt ? Date.parse(dueAt) : null,
  };
}
