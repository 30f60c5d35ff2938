import { condition, sleep } from '@temporalio/workflow';
import { assert } from '../../domain/assert.js';
import { cardTokensOf, type Payment } from '../../domain/orders/checkout/tenders.js';
import { holdOf, mayHoldMoney } from '../../domain/orders/compensations.js';
import { nextEditPrefix } from '../../domain/orders/edit.js';
import type { Tender } from '../../domain/orders/order.js';
import { planHeldTender, withPartPriced, type CounterPayment } from '../../domain/orders/pay.js';
import {
  answerTo,
  kindOf,
  refuseIfOverLimit,
  tenderOf,
  type OrderRequest,
} from '../../domain/orders/requests.js';
import { isClosed } from '../../domain/orders/status.js';
import { CANNOT_ASK_BANK, declineOf } from '../../domain/payments/payments.js';
import {
  isRefused,
  keptInState,
  refuse,
  type Refusal,
  type Refused,
} from '../../domain/refusal.js';
import { SECOND } from '../../domain/time.js';
import { nullOnFailure, asActivity } from '../steps.js';
import type { LiveOrder } from './live-order.js';
import { releasePayment } from './payments.js';
import { isHeldKind } from '../../domain/payments/tender-kinds.js';
import type { Command } from '../../domain/orders/commands.js';

/**
 * The time limit for each step that reserves something for an edit or a counter payment. It is
 * short because the order cannot be settled while such a request runs.
 */
export const STEP_WITHIN = 20 * SECOND;
export const GAVE_UP = refuse(
  'conflict',
  'This change could not be finished in time. The order is as it was.',
);

/**
 * Runs edits and counter payments one at a time. The request's `key` is an idempotency key: a
 * repeated request gets the first one's result and does not run again.
 */
export function answerOnce(
  order: LiveOrder,
  request: OrderRequest,
  carryOut: () => Promise<Refused | null>,
): Promise<Refusal | null> {
  return order.exclusively(async () => {
    const known = answerTo(order.state, request) ?? refuseIfOverLimit(order.state, request);
    if (known) return known.refusal;

    return recordAnswer(order, request, await carryOut());
  });
}

/**
 * Begins a payment whose card may take minutes, under the lock. `begin` gets its one tender. A repeat
 * of a payment that is still waiting does nothing.
 */
export function beginPayment(
  order: LiveOrder,
  asked: CounterPayment,
  begin: (request: CounterPayment, tender: Tender) => Promise<Refusal | null>,
): Promise<Refusal | null> {
  return order.exclusively(async () => {
    const known = answerTo(order.state, asked);
    if (known ?? tenderOf(order.state, asked)) return known?.refusal ?? null;
    const request = refuseIfOverLimit(order.state, asked) ?? withPartPriced(order.state, asked);
    if (isRefused(request)) return request.refusal;
    const tenders = planHeldTender(order.state, request);
    if (isRefused(tenders)) return tenders.refusal;
    assert(tenders[0], 'a payment has a tender');
    return begin(request, tenders[0]);
  });
}

/** The caller holds the order's lock, since an edit's ids count the answers before it. */
export function recordAnswer(
  order: LiveOrder,
  request: OrderRequest,
  refused: Refused | null,
): Refusal | null {
  const { key, fingerprint } = request;
  const refusal = refused?.refusal ?? null;
  const answer = {
    key,
    fingerprint,
    kind: kindOf(request),
    refusal: refusal && keptInState(refusal),
  };
  order.apply({ type: 'AnswerEdit', answer });
  return refusal;
}

/**
 * Applies a command that needs no activity. The timer ends this workflow task, which records the
 * update in history. Without it, a local activity would publish the change to MongoDB before
 * Temporal had recorded it.
 */
export async function applyOnceRecorded(
  order: LiveOrder,
  summary: string,
  command: Command,
): Promise<Refused | null> {
  await sleep(1, { summary });
  return order.apply(command);
}

export async function holdSpareTenders(
  order: LiveOrder,
  tenders: Tender[],
  payments: Payment[],
  tokens = cardTokensOf(payments, nextEditPrefix(order.state)),
): Promise<Refused | null> {
  if (tenders.length === 0) return null;
  order.apply({ type: 'AddTenders', tenders });
  // Publish the new tenders before authorising them. If this workflow is terminated, the recovery
  // workflow releases only the holds that are listed on the order in MongoDB.
  const { sequence } = order.state;
  await condition(() => order.published.sequence >= sequence || isClosed(order.state));

  for (const card of tenders.filter(isHeldKind)) {
    if (isClosed(order.state)) break;
    const state = await nullOnFailure(
      asActivity(
        'Authorise another card',
        (activities) =>
          activities.authorizePayment(holdOf(order.state, card), tokens[card.id] ?? '', false),
        STEP_WITHIN,
      ),
    );
    if (state) order.apply({ type: 'RecordPayment', tenderId: card.id, state });
    if (state?.status === 'declined') return declineOf(state);
    if (state?.status === 'action_needed') return CANNOT_ASK_BANK;
    if (state?.status !== 'held') return GAVE_UP;
  }
  return null;
}

export function releaseIfStillSpare(order: LiveOrder, tenders: Tender[]): void {
  const spare = order.state.tenders.filter(
    ({ id, isSpare }) =>
      isSpare && id !== order.state.check?.cardId && tenders.some((own) => own.id === id),
  );
  for (const card of spare.filter(mayHoldMoney))
    order.inBackground(() => releasePayment(order, card));
}
