import { condition, executeChild, TemporalFailure } from '@temporalio/workflow';
import { holdOf } from '../../domain/orders/compensations.js';
import type { Order, Tender } from '../../domain/orders/order.js';
import { refuseIfOvertaken, takingOf, type CounterPayment } from '../../domain/orders/pay.js';
import { answerTo } from '../../domain/orders/requests.js';
import { tenderAtReader } from '../../domain/orders/status.js';
import { READER_FAILURES, WITHDRAWN, type ReaderOutcome } from '../../domain/payments/readers.js';
import type { Refusal, Refused } from '../../domain/refusal.js';
import { CORRELATION_ID } from '../contract.js';
import { readerPaymentWorkflow } from '../payments/reader-payment.js';
import type { LiveOrder } from './live-order.js';
import { captureInTime } from './payments.js';
import { applyOnceRecorded, beginPayment, recordAnswer, releaseIfStillSpare } from './requests.js';

/**
 * Begins a counter payment at a reader, and returns at once. The card is awaited outside the order's
 * lock, so that meanwhile the order can be changed, cancelled or paid in another way.
 */
export function sendToReader(order: LiveOrder, asked: CounterPayment): Promise<Refusal | null> {
  return beginPayment(order, asked, async (request, tender) => {
    await applyOnceRecorded(order, 'Record the request', { type: 'AddTenders', tenders: [tender] });
    order.inBackground(() => takeAtReader(order, tender, request));
    return null;
  });
}

/** Gives the waiting payment its answer. `takeAtReader` then clears the reader. */
export function withdrawFromReader(order: LiveOrder, tenderId: string): Promise<null> {
  return order.exclusively(async () => {
    const { id, request } = tenderAtReader(order.state) ?? {};
    if (!request || tenderId !== id) return null;
    const answer = { ...request, kind: 'payment' as const, refusal: WITHDRAWN.refusal };
    await applyOnceRecorded(order, 'Record the cancellation', { type: 'AnswerEdit', answer });
    return null;
  });
}

/** For a checkout. If the order closes meanwhile, its compensations clear the reader. */
export async function payAtReader(order: LiveOrder, tender: Tender): Promise<Refused | null> {
  const outcome = await waitForCard(order, tender);
  return outcome && 'failure' in outcome ? READER_FAILURES[outcome.failure] : null;
}

async function takeAtReader(
  order: LiveOrder,
  tender: Tender,
  request: CounterPayment,
): Promise<void> {
  const outcome = await waitForCard(
    order,
    tender,
    (state) =>
      answerTo(state, request) !== undefined || refuseIfOvertaken(state, request, tender) !== null,
  );

  await order.exclusively(() => {
    if (answerTo(order.state, request)) return Promise.resolve();
    const refused =
      refuseIfOvertaken(order.state, request, tender) ??
      (outcome && 'tip' in outcome
        ? order.apply(takingOf(request, tender.id, outcome.tip))
        : outcome
          ? READER_FAILURES[outcome.failure]
          : WITHDRAWN);
    recordAnswer(order, request, refused);
    return Promise.resolve();
  });
  releaseIfStillSpare(order, [tender]);
  captureInTime(order, [tender]);
}

/** Runs the child workflow, and records what it held. Null if `isUnwanted` came true first. */
async function waitForCard(
  order: LiveOrder,
  { id: tenderId }: Tender,
  isUnwanted: (state: Order) => boolean = () => false,
): Promise<ReaderOutcome | null> {
  const waiting = { status: 'action_needed' as const, captured: 0, refunded: 0 };
  order.apply({ type: 'RecordPayment', tenderId, state: waiting });
  // Publish the tender first: a recovery workflow releases only what MongoDB lists on the order.
  const { sequence } = order.state;
  await condition(() => order.published.sequence >= sequence || isUnwanted(order.state));
  if (isUnwanted(order.state)) return null;

  const attempt: { outcome?: ReaderOutcome } = {};
  order.inBackground(async () => {
    attempt.outcome = await runAttempt(order.state, order.tender(tenderId));
  });
  await condition(() => attempt.outcome !== undefined || isUnwanted(order.state));
  const { outcome = null } = attempt;
  if (outcome && 'state' in outcome) {
    order.apply({ type: 'RecordPayment', tenderId, state: outcome.state });
    order.apply({ type: 'RecordReaderTip', tenderId, tip: outcome.tip });
  }
  return outcome;
}

async function runAttempt(order: Order, tender: Tender): Promise<ReaderOutcome> {
  const { number, rulesVersion, correlationId } = order;
  const hold = holdOf(order, tender);
  try {
    return await executeChild(readerPaymentWorkflow, {
      workflowId: `reader-${hold.key}`,
      args: [hold],
      memo: { rulesVersion, [CORRELATION_ID]: correlationId },
      staticSummary: `A card for order ${number}`,
    });
  } catch (error) {
    // An operator has terminated or cancelled the child.
    if (error instanceof TemporalFailure) return { failure: 'cancelled' };
    throw error;
  }
}
