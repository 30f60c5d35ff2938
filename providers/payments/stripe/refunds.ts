import type Stripe from 'stripe';
import { sum } from '../../../domain/money.js';
import type { RefundStatus } from '../../../domain/payments/refunds.js';
import { idempotencyKey } from '../remote.js';
import { ask, isReplay, pages, Rejection } from './client.js';
import { keyOf } from './intents.js';

/** `amount` is in Stripe's units. */
export async function refundOnce(
  stripe: Stripe,
  reference: string,
  { key, amount }: { key: string; amount: number },
  requestKey = idempotencyKey('refund', reference, key),
): Promise<RefundStatus> {
  // Stripe forgets an idempotency key after a day, and would then refund again.
  const earlier = await findRefund(stripe, reference, key);
  if (earlier) return earlier;

  const answer = await ask(
    'refund a payment',
    stripe.refunds.create(
      { payment_intent: reference, amount, metadata: { hotpass_key: key } },
      { idempotencyKey: requestKey },
    ),
  );
  if (answer instanceof Rejection) return 'failed';
  const latest = isReplay(answer) ? await findRefund(stripe, reference, key) : null;
  return latest ?? statusOf(answer);
}

export async function findRefund(
  stripe: Stripe,
  reference: string,
  key: string,
): Promise<RefundStatus | null> {
  const refund = (await refundsOf(stripe, reference)).find((each) => keyOf(each) === key);
  return refund ? statusOf(refund) : null;
}

export async function totalRefunded(stripe: Stripe, reference: string): Promise<number> {
  const refunds = await refundsOf(stripe, reference);
  return sum(refunds.filter((each) => statusOf(each) !== 'failed').map(({ amount }) => amount));
}

async function refundsOf(stripe: Stripe, reference: string): Promise<Stripe.Refund[]> {
  const refunds: Stripe.Refund[] = [];
  const all = pages('list refunds', (page) =>
    stripe.refunds.list({ ...page, payment_intent: reference }),
  );
  for await (const page of all) refunds.push(...page);
  return refunds;
}

function statusOf({ status }: Stripe.Refund): RefundStatus {
  if (status === 'succeeded') return 'succeeded';
  return status === 'failed' || status === 'canceled' ? 'failed' : 'pending';
}
