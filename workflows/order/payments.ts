import { CancellationScope } from '@temporalio/workflow';
import type { CaseKind } from '../../domain/cases.js';
import { holdOf } from '../../domain/order/compensations.js';
import type { Order, Tender } from '../../domain/order/order.js';
import { isStopped, owedOn } from '../../domain/order/status.js';
import type { PaymentState } from '../../domain/payments.js';
import { DAY, MINUTE } from '../../domain/time.js';
import { orNull, patiently, type Step } from '../steps.js';
import { openCase } from './cases.js';
import type { LiveOrder } from './live-order.js';

export const CASE_AFTER = 10 * MINUTE;
/** A card's hold lapses after seven days. */
export const GIVE_UP_AFTER = 6 * DAY;

interface Move {
  summary: string;
  step: Step<PaymentState>;
  case: CaseKind;
  isDone: (tender: Tender, order: Order) => boolean;
}

/** Charges the cards. A second call joins the first. */
export function capturePayment(order: LiveOrder): Promise<void> {
  return (order.capture ??= CancellationScope.nonCancellable(async () => {
    if (isStopped(order.state)) return;
    const cards = order.state.tenders.filter(
      ({ status, isSpare }) => status === 'held' && !isSpare,
    );
    await Promise.all(
      cards.map((card) =>
        owedOn(order.state, card) > 0
          ? capture(order, card, 'Charge the card')
          : releasePayment(order, card),
      ),
    );
  }));
}

/** Cash is taken at the counter, as the food is handed over. */
export async function recordCash(order: LiveOrder): Promise<void> {
  const cash = order.state.tenders.filter(
    (tender) => tender.method === 'cash' && owedOn(order.state, tender) > 0,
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

function capture(order: LiveOrder, tender: Tender, summary: string): Promise<void> {
  return moveMoney(order, tender, {
    summary,
    step: (activities) =>
      activities.capturePayment(holdOf(order.state, tender), owedOn(order.state, tender)),
    case: 'capture_failed',
    isDone: ({ status }, state) => status === 'captured' || isStopped(state),
  });
}

/** Money that does not move becomes a case for staff, and the tries go on behind it. */
async function moveMoney(order: LiveOrder, { id: tenderId }: Tender, move: Move): Promise<void> {
  const isDone = (state: Order): boolean =>
    state.tenders.some((tender) => tender.id === tenderId && move.isDone(tender, state));
  const attempt = async (withinMs: number): Promise<boolean> => {
    const state = await orNull(patiently(move.summary, move.step, withinMs));
    if (state) order.apply({ type: 'RecordPayment', tenderId, state });
    return state !== null;
  };

  const wasAnswered = await attempt(CASE_AFTER);
  if (isDone(order.state)) return;
  openCase(order, move.case, isDone);
  if (!wasAnswered) await attempt(GIVE_UP_AFTER);
}
