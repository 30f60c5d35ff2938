import type { Square, SquareClient } from 'square';
import { sum } from '../../../domain/money.js';
import type { RefundStatus } from '../../../domain/payments/refunds.js';
import { idempotencyKey } from '../remote.js';
import { ask, demand, present, Rejection } from './client.js';
import { amountOf } from './payments.js';

export async function refundOnce(
  square: SquareClient,
  payment: Square.Payment,
  key: string,
  amountMoney: Square.Money,
): Promise<RefundStatus> {
  // Look it up first: an idempotent replay would return the original status, nearly always pending.
  const earlier = await findRefund(square, payment, key);
  if (earlier) return earlier;

  const paymentId = present(payment.id, 'id');
  const answer = await ask(
    'refund a payment',
    square.refunds.refundPayment({
      idempotencyKey: idempotencyKey('refund', paymentId, key),
      paymentId,
      amountMoney,
      reason: reasonFor(key),
    }),
  );
  return answer instanceof Rejection ? 'failed' : statusOf(present(answer.refund, 'refund'));
}

export async function findRefund(
  square: SquareClient,
  payment: Square.Payment,
  key: string,
): Promise<RefundStatus | null> {
  const refund = (await refundsOf(square, payment)).find(({ reason }) => reason === reasonFor(key));
  return refund ? statusOf(refund) : null;
}

/** Sums the refunds, since Square does not say whether `refunded_money` counts pending ones. */
export async function totalRefunded(
  square: SquareClient,
  payment: Square.Payment,
): Promise<number> {
  const standing = (await refundsOf(square, payment)).filter((each) => statusOf(each) !== 'failed');
  return sum(standing.map(({ amountMoney }) => amountOf(amountMoney)));
}

/** Square allows a payment 20 refunds, and cannot list them by payment. */
function refundsOf(
  square: SquareClient,
  { refundIds = [] }: Square.Payment,
): Promise<Square.PaymentRefund[]> {
  return Promise.all(
    refundIds.map(async (refundId) => {
      const { refund } = await demand('find a refund', square.refunds.get({ refundId }));
      return present(refund, 'refund');
    }),
  );
}

/** `reason` is the only field of a Square refund that can carry our key. */
function reasonFor(key: string): string {
  return `Hotpass ${key}`;
}

function statusOf({ status }: Square.PaymentRefund): RefundStatus {
  if (status === 'COMPLETED') return 'succeeded';
  return status === 'FAILED' || status === 'REJECTED' ? 'failed' : 'pending';
}
