import { condition, sleep } from '@temporalio/workflow';
import { answerTo } from '../../domain/orders/requests.js';
import { isRefused, type Refusal, type Refused } from '../../domain/refusal.js';
import type { CheckRequest } from '../../domain/tables/changes.js';
import { detailsOf } from '../../domain/tables/check.js';
import { decideCheck, heldCardOf } from '../../domain/tables/decide.js';
import { dishesLeaving } from '../../domain/tables/dishes.js';
import { messagesBetween } from '../../domain/tables/round.js';
import { tableIsTaken } from '../../domain/tables/table.js';
import type { LiveOrder } from '../orders/live-order.js';
import { captureInTime } from '../orders/payments.js';
import { answerOnce, recordAnswer } from '../orders/requests.js';
import { asActivity } from '../steps.js';
import { lookAtRounds, lookAtRoundsSoon, sendRound, tellRounds } from './rounds.js';

/**
 * Changes and payments take turns under the check's lock. So two waiters' rounds both count, and a
 * round that meets the close is either on the bill or refused.
 */
export function changeCheck(check: LiveOrder, request: CheckRequest): Promise<Refusal | null> {
  const { change } = request;
  if (change.kind === 'take') return takeDishes(check, request);
  return answerOnce(check, request, async () => {
    const decision = decideCheck(check.state, request, Date.now());
    if (isRefused(decision)) return decision;
    switch (change.kind) {
      case 'round':
        return sendRound(check, change.orders, () => commit(check, request));
      case 'table':
        return moveTable(check, { ...request, change });
      case 'give':
        return (await commitOnceRecorded(check, request)) ?? giveDishes(check);
      case 'charge_tab': {
        const card = heldCardOf(check.state);
        const refused = await commitOnceRecorded(check, request);
        if (card) captureInTime(check, [card]);
        return refused;
      }
      case 'close':
        await lookAtRounds(check);
        return commit(check, request);
      case 'walk_out': {
        const rounds = await lookAtRounds(check);
        const unstarted = rounds.flatMap(({ orderId, isStarted }) => (isStarted ? [] : orderId));
        return commit(check, { ...request, change: { ...change, unstarted } });
      }
      default:
        return commitOnceRecorded(check, request);
    }
  });
}

function commit(check: LiveOrder, request: CheckRequest): Refused | null {
  const before = check.state;
  const refused = check.apply({ type: 'ChangeCheck', request });
  if (!refused) tellRounds(check, messagesBetween(before, check.state, request, Date.now()));
  return refused;
}

/** For a change that needs no activity. `applyOnceRecorded` says why there is a timer. */
async function commitOnceRecorded(
  check: LiveOrder,
  request: CheckRequest,
): Promise<Refused | null> {
  await sleep(1, { summary: 'Record the change' });
  return commit(check, request);
}

async function moveTable(
  check: LiveOrder,
  request: CheckRequest<'table'>,
): Promise<Refused | null> {
  const { change } = request;
  const isFree = await asActivity('Take the table', (activities) =>
    activities.takeTable(check.ref, change.tableId),
  );
  return isFree ? commit(check, request) : tableIsTaken(change);
}

/**
 * The dishes stay on this check, under its lock, until the other one has stored them. So nobody can
 * pay for them twice, and no failure leaves them on neither.
 */
export async function giveDishes(check: LiveOrder): Promise<Refused | null> {
  const { leaving } = detailsOf(check.state);
  if (!leaving) return null;
  const { sequence } = check.state;
  await condition(() => check.published.sequence >= sequence);
  const { toCheck, key, fingerprint, by } = leaving;
  const request = { key, fingerprint, by, change: dishesLeaving(check.state) };
  const refused = await asActivity('Give the dishes to the other check', (activities) =>
    activities.giveDishes(toCheck, request),
  );
  check.apply({ type: 'FinishGiving', wasTaken: !refused });
  return refused;
}

/** Not under the lock, or two checks that give to each other would wait for ever. It only adds to the bill. */
async function takeDishes(check: LiveOrder, request: CheckRequest): Promise<Refusal | null> {
  await sleep(1, { summary: 'Record the dishes' });
  const known = answerTo(check.state, request);
  if (known) return known.refusal;
  const refusal = recordAnswer(check, request, commit(check, request));
  if (!refusal) lookAtRoundsSoon(check);
  return refusal;
}
