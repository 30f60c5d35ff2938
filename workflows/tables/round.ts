import { CancellationScope, condition, setHandler } from '@temporalio/workflow';
import type { Order } from '../../domain/orders/order.js';
import { isClosed } from '../../domain/orders/status.js';
import { SYSTEM } from '../../domain/staff/access.js';
import { newsOf, removalFor, type RoundMessages } from '../../domain/tables/round.js';
import { SECOND } from '../../domain/time.js';
import { raiseCase } from '../cases.js';
import { carryOutEdit } from '../orders/edit.js';
import type { LiveOrder } from '../orders/live-order.js';
import { roundRequest } from '../orders/routing.js';
import { hasCaughtUp } from '../orders/validators.js';
import { asActivity, nullOnFailure } from '../steps.js';
import { ROUND_SIGNALS } from './contract.js';

// What an order does beside its usual story when it is a round on a check.

const PLAN_WITHIN = 10 * SECOND;
/** An edit gives up during an outage, and the kitchen must still learn of the void. */
const VOID_TRIES = 10;

export function followCheck(order: LiveOrder): void {
  const oncePlaced =
    <Message>(act: (message: Message) => unknown) =>
    (message: Message): Promise<void> =>
      CancellationScope.nonCancellable(async () => {
        await condition(() => hasCaughtUp(order.state));
        await act(message);
      });

  setHandler(ROUND_SIGNALS.fire, ({ readyAt }) => void (order.courseDueAt ??= readyAt));
  setHandler(
    ROUND_SIGNALS.void,
    oncePlaced((voided: RoundMessages['void']) => takeOut(order, voided)),
  );
  setHandler(
    ROUND_SIGNALS.move,
    oncePlaced((to: RoundMessages['move']) => order.apply({ type: 'MoveRound', to })),
  );
  setHandler(
    ROUND_SIGNALS.close,
    oncePlaced(({ by }: RoundMessages['close']) => {
      // Food that was ready when the guests paid has reached them, whether or not anyone said so.
      if (order.state.status === 'READY_FOR_PICKUP')
        order.apply({ type: 'Signal', signal: { key: 'check-closed', action: 'hand_over', by } });
    }),
  );
  order.whenNeeded(
    () => unitsLost(order.published) > 0,
    () => order.inBackground(() => keepChecksInformed(order)),
  );
}

/** The kitchen sees a later course as coming. It is planned only when fired, so that its dishes finish together. */
export async function holdUntilCourseIsFired(order: LiveOrder, heldUntil: number): Promise<void> {
  const isFired = ({ tickets }: Order): boolean => tickets.some((ticket) => ticket.isFired);
  const isCalled = (state: Order): boolean => order.courseDueAt !== null || isFired(state);
  if (!(await order.reaches(isCalled, heldUntil, 'Wait for the waiter to fire the course'))) {
    order.stop(SYSTEM, { code: 'cancelled', detail: 'This course was never fired.' });
    return;
  }
  const lines = order.state.lines.map((line) => ({ ...line, stations: [line.station] }));
  const request = { ...roundRequest(order.state, lines), dueAt: order.courseDueAt };
  const plan = await nullOnFailure(
    asActivity(
      'Plan the course',
      (activities) => activities.planFireTimes(order.ref, request),
      PLAN_WITHIN,
    ),
  );
  order.apply({ type: 'FireCourse', plan });

  // The time to accept it runs from its first ticket, which may wait for another round's slower dish.
  const firstFire = Math.min(...order.state.tickets.map(({ fireAt }) => fireAt));
  if (firstFire > Date.now()) await order.reaches(isFired, firstFire, 'Wait for the first ticket');
  order.apply({ type: 'Fire' });
}

async function takeOut(order: LiveOrder, voided: RoundMessages['void']): Promise<void> {
  const { by, reason } = voided;
  for (let tries = 0; tries < VOID_TRIES; tries++) {
    while (order.isBusy) await condition(() => !order.isBusy);
    const remove = removalFor(order.state, voided);
    if (remove === 'all') order.stop(by, { code: 'cancelled', detail: reason });
    if (remove === 'all' || remove.length === 0) return;
    const key = `${voided.key}-${tries}`;
    await carryOutEdit(order, { key, fingerprint: key, by, reason, remove, add: [], payments: [] });
  }
}

async function keepChecksInformed(order: LiveOrder): Promise<void> {
  for (let told = 0; ;) {
    await condition(() => unitsLost(order.published) > told || isClosed(order.published));
    if (unitsLost(order.published) === told) return;
    told = unitsLost(order.published);
    const cases = await asActivity('Take what was lost off the check', (activities) =>
      activities.tellChecks(order.state.id),
    );
    for (const opened of cases) await raiseCase(opened);
  }
}

function unitsLost(round: Order): number {
  return newsOf(round).losses.flatMap(({ units }) => units).length;
}
