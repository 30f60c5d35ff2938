import { sleep } from '@temporalio/workflow';
import { planCard, type CounterPayment } from '../../domain/orders/pay.js';
import { hasReached } from '../../domain/orders/status.js';
import { isRefused, type Refusal, type Refused } from '../../domain/refusal.js';
import type { LiveOrder } from './live-order.js';
import { capturePayment } from './payments.js';
import { answerOnce, holdSpareTenders, releaseIfStillSpare } from './requests.js';

/**
 * Counter payments run one at a time, so if two tills collect the same amount due, the second is
 * refused.
 */
export function takePayment(order: LiveOrder, request: CounterPayment): Promise<Refusal | null> {
  const { payment, by } = request;
  return answerOnce(order, request, async () => {
    if (payment.method === 'card') return takeCard(order, request);
    // The timer ends this workflow task, which records the update in history. Without it, a local
    // activity would publish the payment to MongoDB before Temporal had recorded it.
    await sleep(1, { summary: 'Record the cash' });
    return order.apply({ type: 'TakeCash', amount: payment.amount, by });
  });
}

async function takeCard(order: LiveOrder, request: CounterPayment): Promise<Refused | null> {
  const cards = planCard(order.state, request);
  if (isRefused(cards)) return cards;
  let refused = await holdSpareTenders(order, cards, [request.payment]);
  for (const { id } of cards) refused ??= order.apply({ type: 'TakeCard', tenderId: id });

  releaseIfStillSpare(order, cards);
  if (hasReached(order.state, 'READY_FOR_PICKUP')) order.inBackground(() => capturePayment(order));
  return refused;
}
