import { condition, sleep } from '@temporalio/workflow';
import { cardTokensOf } from '../../domain/checkout/tenders.js';
import { needsOf, type Portion } from '../../domain/inventory/recipe.js';
import type { Round } from '../../domain/kitchen/routing.js';
import { holdOf, mayHoldMoney } from '../../domain/order/compensations.js';
import {
  MAX_EDITS,
  nextEditPrefix,
  revise,
  type Edit,
  type Revision,
} from '../../domain/order/edit.js';
import { soldOut } from '../../domain/order/sold-out.js';
import { isClosed } from '../../domain/order/status.js';
import { DECLINED } from '../../domain/payments.js';
import { isRefused, refuse, type Refusal, type Refused } from '../../domain/refusal.js';
import { SECOND } from '../../domain/time.js';
import { orNull, patiently } from '../steps.js';
import { roundRequest } from './checkout.js';
import type { LiveOrder } from './live-order.js';
import { releasePayment } from './payments.js';

/** The order cannot settle while an edit runs, so none of its steps may take long. */
const STEP_WITHIN = 20 * SECOND;
const GAVE_UP = refuse(
  'conflict',
  'This change could not be finished in time. The order is as it was.',
);

/**
 * Gets the extra stock, room and money, commits, and gives back what is not needed. That last step is also
 * the undo: it brings the holds in line with the order, whichever way the edit went. An update is
 * not in history until its task ends, so none of this runs as a local activity.
 */
export function carryOutEdit(order: LiveOrder, edit: Edit): Promise<Refusal | null> {
  return order.exclusively(async () => {
    const earlier = order.state.edits.find(({ key }) => key === edit.key);
    if (earlier) return earlier.refusal;
    if (order.state.edits.length >= MAX_EDITS)
      return refuse('too_large', `An order can be changed at most ${MAX_EDITS} times.`).refusal;

    const revision = revise(order.state, edit, Date.now());
    const refused = isRefused(revision) ? revision : await carryOut(order, edit, revision);
    const refusal = refused?.refusal ?? null;
    order.apply({
      type: 'AnswerEdit',
      answer: { key: edit.key, fingerprint: edit.fingerprint, refusal },
    });
    return refusal;
  });
}

async function carryOut(order: LiveOrder, edit: Edit, revision: Revision): Promise<Refused | null> {
  const step = 2 * order.state.edits.length + 1;
  const refused =
    (await holdExtraStock(order, revision, step)) ??
    (await holdExtraRoom(order, revision, step)) ??
    (await holdExtraMoney(order, edit, revision)) ??
    (await commit(order, edit, revision));
  await giveBackSurplus(order, revision, step + 1);
  return refused;
}

async function holdExtraStock(
  order: LiveOrder,
  { lines, added }: Revision,
  step: number,
): Promise<Refused | null> {
  if (order.state.stock !== 'reserved') {
    // With no activity to wait for, the edit would be published before it is in history.
    await sleep(1, { summary: 'Record the edit' });
    return null;
  }
  const needs = largerOf(needsOf(order.state.lines), needsOf(lines));
  const reservation = await orNull(
    patiently(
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
  const hasRoom = await orNull(
    patiently(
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

async function holdExtraMoney(
  order: LiveOrder,
  edit: Edit,
  { tenders }: Revision,
): Promise<Refused | null> {
  if (tenders.length === 0) return null;
  const tokens = cardTokensOf(edit.payments, nextEditPrefix(order.state));
  order.apply({ type: 'AddTenders', tenders });
  // If this workflow is terminated, the sweep releases only the holds that the stored order names.
  const { sequence } = order.state;
  await condition(() => order.published.sequence >= sequence || isClosed(order.state));

  for (const card of tenders.filter(({ method }) => method === 'card')) {
    if (isClosed(order.state)) break;
    const state = await orNull(
      patiently(
        'Authorise the difference',
        (activities) =>
          activities.authorizePayment(holdOf(order.state, card), tokens[card.id] ?? '', false),
        STEP_WITHIN,
      ),
    );
    if (state) order.apply({ type: 'RecordPayment', tenderId: card.id, state });
    if (state?.status !== 'held') return state?.status === 'declined' ? DECLINED : GAVE_UP;
  }
  return null;
}

/** The kitchen may have started meanwhile, so the rules decide again. */
async function commit(order: LiveOrder, edit: Edit, { added }: Revision): Promise<Refused | null> {
  let round: Round | null = null;
  if (order.state.routedAt !== null && added.length > 0) {
    const request = roundRequest(order.state, added, `${nextEditPrefix(order.state)}t`);
    round = await orNull(
      patiently(
        'Plan tickets for the new dishes',
        (activities) => activities.routeToKitchen(order.ref, request),
        STEP_WITHIN,
      ),
    );
    if (!round) return GAVE_UP;
  }
  return order.apply({ type: 'Edit', edit, round });
}

async function giveBackSurplus(order: LiveOrder, revision: Revision, step: number): Promise<void> {
  const { stock, slot, lines, tenders } = order.state;
  const unused = tenders.filter(
    ({ id, isSpare }) => isSpare && revision.tenders.some((own) => own.id === id),
  );
  for (const card of unused.filter(mayHoldMoney))
    order.meanwhile(() => releasePayment(order, card));
  if (stock === 'reserved') {
    await patiently('Give back spare ingredients', (activities) =>
      activities.adjustStock(order.ref, needsOf(lines), step),
    );
  }
  if (slot) {
    await patiently('Give back spare room in the time slot', (activities) =>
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
