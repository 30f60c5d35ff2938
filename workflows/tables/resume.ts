import { CancellationScope } from '@temporalio/workflow';
import { answerTo } from '../../domain/orders/requests.js';
import { WITHDRAWN } from '../../domain/payments/readers.js';
import { detailsOf, dishesOn, roundsOf } from '../../domain/tables/check.js';
import type { LiveOrder } from '../orders/live-order.js';
import { answerOnce, releaseIfStillSpare } from '../orders/requests.js';
import { giveDishes } from './changes.js';
import { lookAtRoundsSoon, tellRounds } from './rounds.js';

/** Ends what was under way when an earlier run of this workflow was lost. A new check has nothing of the kind. */
export async function resumeEarlierRun(check: LiveOrder): Promise<void> {
  const { state } = check;
  for (const tender of state.tenders) {
    const { request } = tender;
    if (!request || answerTo(state, request)) continue;
    check.apply({ type: 'AnswerEdit', answer: { ...request, kind: 'payment', ...WITHDRAWN } });
    releaseIfStillSpare(check, [tender]);
  }

  // A round ignores being fired again.
  const fired = dishesOn(state).filter(({ course = 1, source }) => course > 1 && !source.isHeld);
  const message = { readyAt: Date.now() };
  tellRounds(
    check,
    roundsOf(fired).map((orderId) => ({ orderId, kind: 'fire', message })),
  );

  const { leaving } = detailsOf(state);
  const giving =
    leaving &&
    CancellationScope.nonCancellable(() => {
      const { toCheck, lines, ...asked } = leaving;
      const request = { ...asked, change: { kind: 'give' as const, toCheck, lines } };
      return answerOnce(check, request, () => giveDishes(check));
    });
  // After the move has taken the lock, so that the dishes which it gives stand still.
  if (state.lines.length > 0) lookAtRoundsSoon(check);
  await giving;
}
