import { CancellationScope, setHandler } from '@temporalio/workflow';
import { toStore } from '../../domain/language/stored.js';
import type { Order } from '../../domain/orders/order.js';
import { cashDueOn } from '../../domain/orders/owed.js';
import { isClosed, wasClosedByPerson } from '../../domain/orders/status.js';
import { SYSTEM } from '../../domain/staff/access.js';
import type { CheckChange } from '../../domain/tables/changes.js';
import { CLOSE_CHECK_WITHIN, detailsOf } from '../../domain/tables/check.js';
import { raiseCase } from '../cases.js';
import type { OrderOutcome } from '../contract.js';
import { openCase } from '../orders/cases.js';
import type { LiveOrder } from '../orders/live-order.js';
import { settle } from '../orders/settle.js';
import { asActivity } from '../steps.js';
import { changeCheck } from './changes.js';
import { roundNews } from './contract.js';
import { resumeEarlierRun } from './resume.js';
import { lookAtRoundsSoon } from './rounds.js';
import { startLiveCheck } from './start.js';

/**
 * One table or tab, from seating until its money is settled. Waiters and guests drive it by updates:
 * `changes.ts` has rounds, moves and the close, and its payments are those of any order.
 *
 * MongoDB has its whole state, so a check whose workflow was lost starts again from there.
 */
export async function checkWorkflow(opened: Order): Promise<OrderOutcome> {
  const check = startLiveCheck(opened);
  const { overdueAt } = detailsOf(opened);

  // Whatever closes the check cancels the scope of these steps, and `settle` follows.
  await check.whileOpen(async () => {
    await resumeEarlierRun(check);
    setHandler(roundNews, () => lookAtRoundsSoon(check)); // What is not made comes off the bill.
    if (await check.reaches(isClosed, overdueAt, 'Wait for the check to be closed')) return;

    if (cashDueOn(check.state) === 0) await closeBySystem(check, { kind: 'close' });
    if (isClosed(check.state)) return;
    openCase(check, 'check_left_open', wasClosedByPerson);
    const lastMoment = opened.createdAt + CLOSE_CHECK_WITHIN;
    if (await check.reaches(isClosed, lastMoment, 'Wait for a manager to close it')) return;
    await closeBySystem(check, { kind: 'walk_out', reason: NEVER_CLOSED });
  });

  const outcome = await settle(check); // Charges the cards, and lets go of any that were not needed.
  await CancellationScope.nonCancellable(() => refundWhatWasNotMade(check));
  return outcome;
}

const NEVER_CLOSED = toStore('Nobody closed this check in five days.');

async function closeBySystem(check: LiveOrder, change: CheckChange): Promise<void> {
  const key = `overdue-${change.kind}`;
  await CancellationScope.nonCancellable(() =>
    changeCheck(check, { key, fingerprint: key, by: SYSTEM, change }),
  );
}

/** For dishes that were lost while the check was closing. Later, their round does this itself. */
async function refundWhatWasNotMade({ state }: LiveOrder): Promise<void> {
  const cases = await asActivity('Refund what the kitchen could not make', (activities) =>
    activities.refundLostDishes(state.id),
  );
  for (const opened of cases) await raiseCase(opened);
}
