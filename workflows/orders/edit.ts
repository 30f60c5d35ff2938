import { sleep } from '@temporalio/workflow';
import type { Round } from '../../domain/kitchen/routing.js';
import { cookedBetween } from '../../domain/orders/compensations.js';
import { nextEditPrefix, revise, type Edit, type Revision } from '../../domain/orders/edit.js';
import { soldOut } from '../../domain/orders/sold-out.js';
import { isRefused, refuse, type Refusal, type Refused } from '../../domain/refusal.js';
import { needsOf, type Portion } from '../../domain/stock/recipe.js';
import { nullOnFailure, asActivity } from '../steps.js';
import { captureInTime } from './payments.js';
import { roundRequest } from './routing.js';
import type { LiveOrder } from './live-order.js';
import {
  answerOnce,
  GAVE_UP,
  holdSpareTenders,
  releaseIfStillSpare,
  STEP_WITHIN,
} from './requests.js';

/**
 * Reserves the extra stock, time slot capacity and money, commits the edit, and then releases
 * whatever the order does not need. That last step is also the compensation: it makes the
 * reservations match the order, whether or not the edit was committed.
 *
 * No step is a local activity. An update enters history only when its workflow task completes, so a
 * local activity could take effect for an update that is then lost with its worker.
 */
export function carryOutEdit(order: LiveOrder, edit: Edit): Promise<Refusal | null> {
  return answerOnce(order, edit, async () => {
    const revision = revise(order.state, edit, Date.now());
    return isRefused(revision) ? revision : carryOut(order, edit, revision);
  });
}

async function carryOut(order: LiveOrder, edit: Edit, revision: Revision): Promise<Refused | null> {
  const step = 2 * order.state.edits.length + 1;
  const refused =
    (await holdExtraStock(order, revision, step)) ??
    (await holdExtraRoom(order, revision, step)) ??
    (await holdSpareTenders(order, revision.tenders, edit.payments)) ??
    (await commit(order, edit, revision));
  if (!refused && order.state.policy.chargesAtOnce) captureInTime(order, revision.tenders);
  await giveBackSurplus(order, revision, step + 1);
  return refused;
}

async function holdExtraStock(
  order: LiveOrder,
  { lines, added }: Revision,
  step: number,
): Promise<Refused | null> {
  if (order.state.stock !== 'reserved') {
    // The timer ends this workflow task, which records the update in history. Without it, a local
    // activity would publish the edit to MongoDB before Temporal had recorded it.
    await sleep(1, { summary: 'Record the edit' });
    return null;
  }
  const needs = largerOf(needsOf(order.state.lines), needsOf(lines));
  const reservation = await nullOnFailure(
    asActivity(
      'Reserve the extra ingredients',
      (activities) => activities.adjustStock(order.ref, needs, step),
      STEP_WITHIN,
    ),
  );
  if (!reservation) return GAVE_UP;
  return reservation.short.length > 0
    ? { refusal: { ...soldOut(added, reservation.short), field: 'add' } }
    : null;
}

async function holdExtraRoom(
  order: LiveOrder,
  { slot }: Revision,
  step: number,
): Promise<Refused | null> {
  if (!slot || slot.items <= (order.state.slot?.items ?? 0)) return null;
  const hasRoom = await nullOnFailure(
    asActivity(
      'Reserve more of the time slot',
      (activities) => activities.resizeSlot(order.ref, slot, step),
      STEP_WITHIN,
    ),
  );
  if (hasRoom === null) return GAVE_UP;
  return hasRoom
    ? null
    : refuse('slot_full', 'The kitchen has no room for more dishes at that time.', 'add');
}

/**
 * The kitchen may have started cooking while the edit made its reservations, so `order.apply`
 * checks the edit against the domain rules again.
 */
async function commit(order: LiveOrder, edit: Edit, { added }: Revision): Promise<Refused | null> {
  let round: Round | null = null;
  if (order.state.routedAt !== null && added.length > 0) {
    const request = roundRequest(order.state, added, `${nextEditPrefix(order.state)}t`);
    round = await nullOnFailure(
      asActivity(
        'Plan tickets for the new dishes',
        (activities) => activities.routeToKitchen(order.ref, request),
        STEP_WITHIN,
      ),
    );
    if (!round) return GAVE_UP;
  }
  const before = order.state;
  const refused = order.apply({ type: 'Edit', edit, round });
  const { revision } = order.state;
  const cooked = cookedBetween(before, order.state);
  if (cooked.length > 0)
    await asActivity('Waste what was cooked of it', (activities) =>
      activities.wasteStock(order.ref, cooked, revision),
    );
  return refused;
}

async function giveBackSurplus(order: LiveOrder, revision: Revision, step: number): Promise<void> {
  const { stock, slot, lines } = order.state;
  releaseIfStillSpare(order, revision.tenders);
  if (stock === 'reserved') {
    await asActivity('Give back spare ingredients', (activities) =>
      activities.adjustStock(order.ref, needsOf(lines), step),
    );
  }
  if (slot) {
    await asActivity('Give back spare room in the time slot', (activities) =>
      activities.resizeSlot(order.ref, slot, step),
    );
  }
}

function largerOf(a: Portion[], b: Portion[]): Portion[] {
  const most = new Map<string, number>();
  for (const { ingredient, quantity } of [...a, ...b])
    most.set(ingredient, Math.max(quantity, most.get(ingredient) ?? 0));
  return [...most].map(([ingredient, quantity]) => ({ ingredient, quantity }));
}
