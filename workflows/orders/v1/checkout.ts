import { soldOut } from '../../../domain/orders/sold-out.js';
import { isHeldKind } from '../../../domain/payments/tender-kinds.js';
import { keptInState, type Refused } from '../../../domain/refusal.js';
import { SYSTEM } from '../../../domain/staff/access.js';
import { needsOf } from '../../../domain/stock/recipe.js';
import type { Step } from '../../steps.js';
import {
  authorize,
  beforeExpiry,
  isLate,
  place,
  stopUnlessHeld,
  waitForBank,
} from '../checkout.js';
import type { LiveOrder } from '../live-order.js';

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
    const state = await authorize(order, card, tokens);
    if (state) order.apply({ type: 'RecordPayment', tenderId: card.id, state });
    await waitForBank(order);
    stopUnlessHeld(order, card);
  }
  place(order);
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
