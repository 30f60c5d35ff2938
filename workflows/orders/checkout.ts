import type { CheckoutHolds, CheckoutNeeds } from '../../activities/orders/checkout.js';
import { assert } from '../../domain/assert.js';
import { holdOf } from '../../domain/orders/compensations.js';
import type { Order, Tender } from '../../domain/orders/order.js';
import { soldOut } from '../../domain/orders/sold-out.js';
import { cardAwaitingGuest } from '../../domain/orders/status.js';
import {
  declineOf,
  type PaymentState,
  type UnrecordedHold,
} from '../../domain/payments/payments.js';
import { hasProvider, isHeldKind } from '../../domain/payments/tender-kinds.js';
import { keptInState } from '../../domain/refusal.js';
import { SYSTEM } from '../../domain/staff/access.js';
import { needsOf } from '../../domain/stock/recipe.js';
import { SECOND } from '../../domain/time.js';
import { nullOnFailure, asLocalActivity, type Step } from '../steps.js';
import type { LiveOrder } from './live-order.js';
import { askProvider, captureInTime } from './payments.js';
import { payAtReader } from './reader.js';

/**
 * The minimum time for a step, even after the checkout has expired, so that the activity can still
 * report what it did in an attempt that history did not record.
 */
const LEAST_TIME = 30 * SECOND;
const ASK_BANK_EVERY = 20 * SECOND;

/**
 * Reserves the ingredients, the time slot and the promo code, authorises the cards, and places the
 * order. All up to the first card is one activity. Returns a hold that `sendToKitchen` must record.
 */
export async function reserveAndAuthorize(
  order: LiveOrder,
  tokens: Record<string, string>,
): Promise<UnrecordedHold | null> {
  const cards = order.state.tenders.filter(isHeldKind);
  const needs = needsOfCheckout(order, cards, tokens);
  const holds = await beforeExpiry(order, summaryOf(needs), (activities) =>
    activities.reserveAndAuthorize(order.ref, needs),
  );
  if (holds?.outcome !== 'reserved') {
    reject(order, holds);
    return null;
  }

  if (needs.ingredients) order.apply({ type: 'RecordStock', stock: 'reserved' });
  for (const card of cards) {
    if (card.reader) {
      const refused = await payAtReader(order, card);
      if (refused) order.stop(SYSTEM, refused.refusal);
      continue;
    }
    const state = card === cards[0] ? holds.payment?.state : await authorize(order, card, tokens);
    if (state) order.apply({ type: 'RecordPayment', tenderId: card.id, state });
    if (cardAwaitingGuest(order.state)) await waitForBank(order);
    stopUnlessHeld(order, card);
  }
  place(order);
  captureInTime(order, cards);
  const { state, reference } = holds.payment ?? {};
  return needs.payment && state && reference
    ? { hold: needs.payment.hold, state, reference }
    : null;
}

function needsOfCheckout(
  order: LiveOrder,
  cards: Tender[],
  tokens: Record<string, string>,
): CheckoutNeeds {
  const { lines, stockAt, slot, promotion, contactId, plannedRound } = order.state;
  const [card] = cards;
  const isPublishedNext = cards.length === 1 && (plannedRound?.tickets.length ?? 0) > 0;
  return {
    ingredients: stockAt === null ? needsOf(lines) : null,
    slot,
    promotion: promotion && { code: promotion.code, contactId },
    payment:
      card && !card.reader
        ? {
            hold: holdOf(order.state, card),
            token: tokenOf(card, tokens),
            isRecordedLater: isPublishedNext && hasProvider(card),
          }
        : null,
    isLate: isLate(order),
    now: Date.now(),
  };
}

function summaryOf({ ingredients, slot, promotion, payment }: CheckoutNeeds): string {
  const steps = [
    ingredients && 'Reserve the ingredients',
    slot && 'Reserve the time slot',
    promotion && 'Reserve the promo code',
    payment && 'Authorise the card',
  ];
  return steps.filter(Boolean).join('. ') || 'Nothing to reserve yet';
}

function reject(order: LiveOrder, holds: CheckoutHolds | null): void {
  if (holds?.outcome === 'refused') order.stop(SYSTEM, holds.refusal);
  else if (holds?.outcome !== 'sold_out') order.abandon();
  else order.stop(SYSTEM, keptInState(soldOut(order.state.lines, holds.short)));
}

export function authorize(
  order: LiveOrder,
  card: Tender,
  tokens: Record<string, string>,
): Promise<PaymentState | null> {
  const token = tokenOf(card, tokens);
  return beforeExpiry(order, 'Authorise the card', (activities) =>
    activities.authorizePayment(holdOf(order.state, card), token, isLate(order)),
  );
}

function tokenOf(card: Tender, tokens: Record<string, string>): string {
  const token = tokens[card.id] ?? '';
  assert(token !== '' || !hasProvider(card), `card ${card.id} came with a token`);
  return token;
}

export function stopUnlessHeld(order: LiveOrder, card: Tender): void {
  const state = order.tender(card.id);
  if (state.status === 'declined') order.stop(SYSTEM, declineOf(state).refusal);
  else if (state.status !== 'held') order.abandon();
}

export function place(order: LiveOrder): void {
  // One card's hold can be cancelled at the provider while the guest is busy with the next.
  if (order.state.tenders.filter(isHeldKind).some(({ status }) => status !== 'held'))
    order.abandon();
  order.apply({ type: 'Place' });
}

/**
 * Waits for the guest to finish 3-D Secure, polling the provider. The browser's return and the
 * provider's webhook only trigger an earlier check, so neither has to arrive.
 */
export async function waitForBank(order: LiveOrder): Promise<void> {
  const isOver = (state: Order): boolean => !cardAwaitingGuest(state);
  for (let card = cardAwaitingGuest(order.state); card; card = cardAwaitingGuest(order.state)) {
    const until = Math.min(Date.now() + ASK_BANK_EVERY, order.state.expiresAt);
    if (await order.reaches(isOver, until, 'Wait for the guest to answer their bank')) return;
    await askProvider(order, card.id);
    if (Date.now() >= order.state.expiresAt) return;
  }
}

export function beforeExpiry<T>(
  order: LiveOrder,
  summary: string,
  step: Step<T>,
): Promise<T | null> {
  return nullOnFailure(
    asLocalActivity(summary, step, Math.max(order.state.expiresAt - Date.now(), LEAST_TIME)),
  );
}

/**
 * The workflow passes this to the activities instead of rejecting an expired checkout itself. A
 * worker may have placed the order through local activities and died before its workflow task was
 * recorded in history, so the kitchen may already be cooking. Only the activities can find that
 * out.
 */
export function isLate(order: LiveOrder): boolean {
  return Date.now() > order.state.expiresAt;
}
