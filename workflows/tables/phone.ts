import type { Order, Tender } from '../../domain/orders/order.js';
import { refuseIfOvertaken, takingOf, type CounterPayment } from '../../domain/orders/pay.js';
import { CANNOT_ASK_BANK, declineOf } from '../../domain/payments/payments.js';
import { refuse, type Refusal, type Refused } from '../../domain/refusal.js';
import { MINUTE, SECOND } from '../../domain/time.js';
import type { LiveOrder } from '../orders/live-order.js';
import { askProvider, captureInTime } from '../orders/payments.js';
import {
  beginPayment,
  holdSpareTenders,
  recordAnswer,
  releaseIfStillSpare,
} from '../orders/requests.js';

const WAIT_FOR_BANK = 5 * MINUTE;
const ASK_BANK_EVERY = 20 * SECOND;
const NOT_CONFIRMED = refuse(
  'checkout_abandoned',
  'Your bank did not confirm the payment in time. Nothing was charged.',
);

/**
 * A guest pays their part of a check. If their bank asks for 3-D Secure, that wait is outside the
 * lock, so that the rest of the table can go on ordering and paying.
 */
export function takeFromPhone(check: LiveOrder, asked: CounterPayment): Promise<Refusal | null> {
  return beginPayment(check, asked, async (request, card) => {
    const { payment } = request;
    const tokens = 'token' in payment ? { [card.id]: payment.token } : {};
    const refused = await holdSpareTenders(check, [card], [payment], tokens);
    if (refused !== CANNOT_ASK_BANK) return conclude(check, request, card, refused);

    check.inBackground(async () => {
      const answer = await waitForBank(check, request, card);
      await check.exclusively(() => Promise.resolve(conclude(check, request, card, answer)));
    });
    return null;
  });
}

/** The guest's return and the provider's webhook only make it ask sooner, so neither has to arrive. */
async function waitForBank(
  check: LiveOrder,
  request: CounterPayment,
  card: Tender,
): Promise<Refused | null> {
  const isOver = (state: Order): boolean =>
    check.tender(card.id).status !== 'action_needed' ||
    refuseIfOvertaken(state, request, card) !== null;
  for (const deadline = Date.now() + WAIT_FOR_BANK; Date.now() < deadline;) {
    const summary = 'Wait for the guest to answer their bank';
    if (await check.reaches(isOver, Date.now() + ASK_BANK_EVERY, summary)) break;
    await askProvider(check, card.id);
  }
  const state = check.tender(card.id);
  if (state.status === 'held') return null;
  return state.status === 'declined' ? declineOf(state) : NOT_CONFIRMED;
}

function conclude(
  check: LiveOrder,
  request: CounterPayment,
  card: Tender,
  failure: Refused | null,
): Refusal | null {
  const refused =
    refuseIfOvertaken(check.state, request, card) ??
    failure ??
    check.apply(takingOf(request, card.id));
  releaseIfStillSpare(check, [card]);
  captureInTime(check, [card]);
  return recordAnswer(check, request, refused);
}
