import { CancellationScope, sleep } from '@temporalio/workflow';
import type { CaseKind } from '../../domain/orders/cases.js';
import { holdOf } from '../../domain/orders/compensations.js';
import type { Order, Tender } from '../../domain/orders/order.js';
import { owedOn } from '../../domain/orders/owed.js';
import { hasReached, isClosed, isStopped } from '../../domain/orders/status.js';
import { holdKey, type PaymentState } from '../../domain/payments/payments.js';
import { CLOSE_CHECK_WITHIN } from '../../domain/tables/check.js';
import { DAY, HOUR, MINUTE } from '../../domain/time.js';
import { nullOnFailure, asActivity, type Step } from '../steps.js';
import { openCase } from './cases.js';
import type { LiveOrder } from './live-order.js';
import { hasProvider, isCashKind, isHeldKind } from '../../domain/payments/tender-kinds.js';

export const CASE_AFTER = 10 * MINUTE;
/** A card's hold lapses after seven days. */
const GIVE_UP_AFTER = 6 * DAY;
const ASK_WITHIN = MINUTE;
/** Time enough to outlast an outage, or for staff to act on its case. */
const BEFORE_LAPSE = 6 * HOUR;

interface Move {
  summary: string;
  step: Step<PaymentState>;
  case: CaseKind;
  isDone: (tender: Tender, order: Order) => boolean;
}

/**
 * Captures each held card, or releases it if nothing is owed on it. A later call waits for the
 * captures already started, and starts those of cards taken at the counter since.
 */
export function capturePayment(order: LiveOrder): Promise<void> {
  return CancellationScope.nonCancellable(async () => {
    if (isStopped(order.state)) return;
    for (const card of order.state.tenders) {
      if (card.status !== 'held' || card.isSpare || order.captures.has(card.id)) continue;
      const isOwed = owedOn(order.state, card) > 0;
      order.captures.set(
        card.id,
        isOwed ? capture(order, card, 'Charge the card') : releasePayment(order, card),
      );
    }
    await Promise.all(order.captures.values());
  });
}

/**
 * For tenders that the order has just taken. The main steps capture when the food is ready or a check closes, which
 * may have passed already, or may come after a short hold has lapsed.
 */
export function captureInTime(order: LiveOrder, tenders: Tender[]): void {
  const { state } = order;
  if (hasReached(state, 'READY_FOR_PICKUP')) {
    order.inBackground(() => capturePayment(order));
    return;
  }
  const endsAt = state.check ? state.createdAt + CLOSE_CHECK_WITHIN : state.promisedAt;
  const mayLastUntil = Math.max(Date.now(), endsAt) + DAY;
  for (const { id } of tenders) {
    const card = order.tender(id);
    const isChargedNow = state.policy.chargesAtOnce && hasProvider(card);
    const captureAt = isChargedNow ? 0 : (card.heldUntil ?? Infinity) - BEFORE_LAPSE;
    if (captureAt < mayLastUntil && !isClosed(state))
      order.untilOrderCloses(() => captureEarly(order, id, captureAt));
  }
}

/** Takes all that is held, since the order can still change. `returnSurplus` gives back the rest. */
async function captureEarly(order: LiveOrder, tenderId: string, at: number): Promise<void> {
  await sleep(Math.max(1, at - Date.now()), { summary: 'Wait to charge before the hold lapses' });
  const card = order.tender(tenderId);
  if (card.status !== 'held' || card.isSpare || order.captures.has(tenderId)) return;
  order.inBackground(() => {
    const capturing = capture(order, card, 'Charge the card before its hold lapses', card.amount);
    order.captures.set(tenderId, capturing);
    return capturing;
  });
}

/**
 * Fetches a card payment's status from the provider and records it. Opens a case if a hold that the
 * order still needs was released before it could be captured.
 */
export async function askProvider(order: LiveOrder, tenderId: string): Promise<void> {
  const hold = holdOf(order.state, order.tender(tenderId));
  const state = await nullOnFailure(
    asActivity('Ask the provider', (activities) => activities.checkPayment(hold), ASK_WITHIN),
  );
  if (!state) return;
  const before = order.tender(tenderId);
  order.apply({ type: 'RecordPayment', tenderId, state });

  const isGone = before.status === 'held' && state.status === 'released';
  const wasNeeded =
    hasReached(order.state, 'ORDER_PLACED') &&
    !isStopped(order.state) &&
    owedOn(order.state, before) > 0;
  if (isGone && wasNeeded) openCase(order, 'hold_expired', isStopped, hold.key);
}

/** Gives back what was captured beyond the price, as before a comp or an edit lowered it. */
export async function returnSurplus(order: LiveOrder): Promise<void> {
  for (const tender of order.state.tenders.filter((each) => isHeldKind(each) && !each.isSpare)) {
    const amount = tender.captured - tender.refunded - owedOn(order.state, tender);
    if (amount <= 0) continue;
    const hold = holdOf(order.state, tender);
    const step: Step<boolean> = (activities) => activities.returnSurplus(hold, amount);
    const attempt = (withinMs: number): Promise<boolean | null> =>
      nullOnFailure(asActivity('Give back what was taken off the price', step, withinMs));
    const isBack = (state: Order): boolean =>
      state.tenders.some(({ id, surplus }) => id === tender.id && surplus);

    let answer = await attempt(CASE_AFTER);
    if (!answer) openCase(order, 'release_failed', isBack, hold.key);
    answer ??= await attempt(GIVE_UP_AFTER);
    if (answer) order.apply({ type: 'RecordSurplus', tenderId: tender.id, amount });
  }
}

/** Cash is taken at the counter, as the food is handed over. */
export async function recordCash(order: LiveOrder): Promise<void> {
  const cash = order.state.tenders.filter(
    (tender) => isCashKind(tender) && owedOn(order.state, tender) > 0,
  );
  await Promise.all(cash.map((tender) => capture(order, tender, 'Record the cash')));
}

export function releasePayment(order: LiveOrder, card: Tender): Promise<void> {
  return moveMoney(order, card, {
    summary: card.status === 'captured' ? 'Refund the card' : 'Release the hold on the card',
    step: (activities) => activities.releasePayment(holdOf(order.state, card)),
    case: 'release_failed',
    isDone: ({ status }) => status === 'released' || status === 'declined',
  });
}

function capture(
  order: LiveOrder,
  tender: Tender,
  summary: string,
  amount?: number,
): Promise<void> {
  return moveMoney(order, tender, {
    summary,
    step: (activities) =>
      activities.capturePayment(holdOf(order.state, tender), amount ?? owedOn(order.state, tender)),
    case: 'capture_failed',
    isDone: ({ status }, state) => status === 'captured' || isStopped(state),
  });
}

/**
 * Runs a capture or a release, and opens a case for staff if it has not succeeded within
 * `CASE_AFTER`. If the provider has not answered by then, retries continue for `GIVE_UP_AFTER`.
 */
async function moveMoney(order: LiveOrder, { id: tenderId }: Tender, move: Move): Promise<void> {
  const isDone = (state: Order): boolean =>
    state.tenders.some((tender) => tender.id === tenderId && move.isDone(tender, state));
  const attempt = async (withinMs: number): Promise<boolean> => {
    const state = await nullOnFailure(asActivity(move.summary, move.step, withinMs));
    if (state) order.apply({ type: 'RecordPayment', tenderId, state });
    return state !== null;
  };

  const wasAnswered = await attempt(CASE_AFTER);
  if (isDone(order.state)) return;
  const hasLapsed = order.tender(tenderId).status === 'released';
  openCase(
    order,
    hasLapsed ? 'hold_expired' : move.case,
    isDone,
    holdKey(order.state.id, tenderId),
  );
  if (!wasAnswered) await attempt(GIVE_UP_AFTER);
}
