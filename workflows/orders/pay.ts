import {
  planHeldTender,
  takingOf,
  withPartPriced,
  type CounterPayment,
} from '../../domain/orders/pay.js';
import { isHeldKind } from '../../domain/payments/tender-kinds.js';
import { isRefused, type Refusal, type Refused } from '../../domain/refusal.js';
import { takeFromPhone } from '../tables/phone.js';
import type { LiveOrder } from './live-order.js';
import { captureInTime } from './payments.js';
import { sendToReader } from './reader.js';
import {
  answerOnce,
  applyOnceRecorded,
  holdSpareTenders,
  releaseIfStillSpare,
} from './requests.js';
import type { AdjustRequest, UndoRequest } from '../../domain/orders/commands.js';

/**
 * Counter payments run one at a time, so if two tills collect the same amount due, the second is
 * refused.
 */
export function takePayment(order: LiveOrder, asked: CounterPayment): Promise<Refusal | null> {
  if (asked.payment.method === 'reader') return sendToReader(order, asked);
  if (asked.by.role === 'guest') return takeFromPhone(order, asked);
  return answerOnce(order, asked, () => {
    const request = withPartPriced(order.state, asked);
    if (isRefused(request)) return Promise.resolve(request);
    const { payment, by } = request;
    return isHeldKind(payment)
      ? takeHeldTender(order, request)
      : applyOnceRecorded(order, 'Record the cash', { ...payment, by, type: 'TakeCash' });
  });
}

export function undoLastPayment(order: LiveOrder, request: UndoRequest): Promise<Refusal | null> {
  return answerOnce(order, request, async () => {
    const inUse = order.state.tenders.filter(({ isSpare }) => !isSpare);
    const refused = await applyOnceRecorded(order, 'Record the undo', {
      type: 'UndoPayment',
      request,
    });
    releaseIfStillSpare(order, inUse);
    return refused;
  });
}

/** A card that was charged already gets the difference back when the order is settled. */
export function adjustPrice(order: LiveOrder, request: AdjustRequest): Promise<Refusal | null> {
  return answerOnce(order, request, () =>
    applyOnceRecorded(order, 'Record the adjustment', { type: 'Adjust', request }),
  );
}

async function takeHeldTender(order: LiveOrder, request: CounterPayment): Promise<Refused | null> {
  const tenders = planHeldTender(order.state, request);
  if (isRefused(tenders)) return tenders;
  let refused = await holdSpareTenders(order, tenders, [request.payment]);
  for (const { id } of tenders) refused ??= order.apply(takingOf(request, id));

  releaseIfStillSpare(order, tenders);
  captureInTime(order, tenders);
  return refused;
}
