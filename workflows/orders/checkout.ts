import type { RoundRequest } from '../../activities/kitchen/kitchen.js';
import { SYSTEM } from '../../domain/staff/access.js';
import { assert } from '../../domain/assert.js';
import type { Round } from '../../domain/kitchen/routing.js';
import { holdOf } from '../../domain/orders/compensations.js';
import type { Order, OrderLine } from '../../domain/orders/order.js';
import { soldOut } from '../../domain/orders/sold-out.js';
import { cardAwaitingGuest, dueAtPass } from '../../domain/orders/status.js';
import { DECLINED } from '../../domain/payments/payments.js';
import { keptInState, type Refused } from '../../domain/refusal.js';
import { needsOf } from '../../domain/stock/recipe.js';
import { MINUTE, SECOND } from '../../domain/time.js';
import { nullOnFailure, asActivity, asLocalActivity, type Step } from '../steps.js';
import type { LiveOrder } from './live-order.js';
import { askProvider } from './payments.js';
import { hasProvider, isHeldKind } from '../../domain/payments/tender-kinds.js';

/**
 * The minimum time for a step, even after the checkout has expired, so that the activity can still
 * report what it did in an attempt that history did not record.
 */
const LEAST_TIME = 30 * SECOND;
const ASK_BANK_EVERY = 20 * SECOND;
const ROUTE_SCHEDULED_WITHIN = 15 * MINUTE;

export async function reserveStock(order: LiveOrder): Promise<void> {
  const { lines, stockAt } = order.state;
  if (stockAt !== null) return;
  const reservation = await beforeExpiry(order, 'Reserve the ingredients', (activities) =>
    activities.reserveStock(order.ref, needsOf(lines), isLate(order)),
  );
  if (reservation?.status === 'held') order.apply({ type: 'RecordStock', stock: 'reserved' });
  else if (reservation?.status === 'short')
    order.stop(SYSTEM, keptInState(soldOut(lines, reservation.short)));
  else order.abandon();
}

export async function reserveSlot(order: LiveOrder): Promise<void> {
  const { slot } = order.state;
  if (!slot) return;
  await claim(order, 'Reserve the time slot', (activities) =>
    activities.reserveSlot(order.ref, slot, Date.now()),
  );
}

export async function reservePromoCode(order: LiveOrder): Promise<void> {
  const { promotion, contactId } = order.state;
  if (!promotion) return;
  await claim(order, 'Reserve the promo code', (activities) =>
    activities.reservePromoCode(order.ref, promotion.code, contactId),
  );
}

export async function authorizePayment(
  order: LiveOrder,
  tokens: Record<string, string>,
): Promise<void> {
  for (const card of order.state.tenders.filter(isHeldKind)) {
    const token = tokens[card.id] ?? '';
    assert(token !== '' || !hasProvider(card), `card ${card.id} came with a token`);
    const state = await beforeExpiry(order, 'Authorise the card', (activities) =>
      activities.authorizePayment(holdOf(order.state, card), token, isLate(order)),
    );
    if (state) order.apply({ type: 'RecordPayment', tenderId: card.id, state });
    await waitForBank(order);

    const { status } = order.tender(card.id);
    if (status === 'declined') order.stop(SYSTEM, DECLINED.refusal);
    else if (status !== 'held') order.abandon();
  }
  // One card's hold can be cancelled at the provider while the guest is busy with the next.
  if (order.state.tenders.filter(isHeldKind).some(({ status }) => status !== 'held'))
    order.abandon();
  order.apply({ type: 'Place' });
}

/**
 * Waits for the guest to finish 3-D Secure, polling the provider. The browser's return and the
 * provider's webhook only trigger an earlier check, so neither has to arrive.
 */
async function waitForBank(order: LiveOrder): Promise<void> {
  const isOver = (state: Order): boolean => !cardAwaitingGuest(state);
  for (let card = cardAwaitingGuest(order.state); card; card = cardAwaitingGuest(order.state)) {
    const until = Math.min(Date.now() + ASK_BANK_EVERY, order.state.expiresAt);
    if (await order.reaches(isOver, until, 'Wait for the guest to answer their bank')) return;
    await askProvider(order, card.id);
    if (Date.now() >= order.state.expiresAt) return;
  }
}

export function routeToKitchen(order: LiveOrder): Promise<void> {
  return order.exclusively(async () => {
    const request = roundRequest(order.state);
    const summary = 'Send a ticket to each station';
    const step: Step<Round> = (activities) => activities.routeToKitchen(order.ref, request);
    // A scheduled order uses a regular activity. A local one could store the tickets and lose its
    // result when the worker dies. An edit could then change the lines before the step runs again,
    // and the step would return the tickets stored for the old lines.
    const round = await (order.state.scheduledFor === null
      ? beforeExpiry(order, summary, step)
      : nullOnFailure(asActivity(summary, step, ROUTE_SCHEDULED_WITHIN)));
    if (round) order.apply({ type: 'Route', round });
    else
      order.stop(SYSTEM, {
        code: 'cancelled',
        detail: 'This order could not be sent to the kitchen.',
      });
  });
}

/** Builds the request for all of the order's lines, or only for those that an edit adds. */
export function roundRequest(
  order: Order,
  lines: OrderLine[] = order.lines,
  prefix = 't',
): RoundRequest {
  return {
    prefix,
    isFirst: order.routedAt === null,
    lines: lines.map(({ id, stations, prepSeconds, quantity, needsKitchen }) => ({
      id,
      stations,
      prepSeconds,
      quantity,
      needsKitchen,
    })),
    dueAt: order.isExpedited ? null : dueAtPass(order),
    now: Date.now(),
  };
}

async function claim(
  order: LiveOrder,
  summary: string,
  step: Step<Refused | 'reserved'>,
): Promise<void> {
  const outcome = await beforeExpiry(order, summary, step);
  if (outcome === null) order.abandon();
  else if (outcome !== 'reserved') order.stop(SYSTEM, outcome.refusal);
}

function beforeExpiry<T>(order: LiveOrder, summary: string, step: Step<T>): Promise<T | null> {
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
function isLate(order: LiveOrder): boolean {
  return Date.now() > order.state.expiresAt;
}
