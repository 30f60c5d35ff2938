import {
  condition,
  getExternalWorkflowHandle,
  ParentClosePolicy,
  startChild,
  TemporalFailure,
} from '@temporalio/workflow';
import type { Order } from '../../domain/orders/order.js';
import { soldOut } from '../../domain/orders/sold-out.js';
import type { Refused } from '../../domain/refusal.js';
import { dishesOn, roundsOf } from '../../domain/tables/check.js';
import { asRound, type RoundMessage, type RoundNews } from '../../domain/tables/round.js';
import { ORDER_WORKFLOW, RECOVERY_WORKFLOW, startOptionsFor, workflowIdOf } from '../contract.js';
import type { LiveOrder } from '../orders/live-order.js';
import { asActivity } from '../steps.js';
import { ROUND_SIGNALS } from './contract.js';

// A check's side of its rounds. `round.ts` has theirs.

/**
 * Reserves the stock of all the round's orders before the kitchen sees any, so that a round is taken
 * whole or not at all. `charge` then puts it on the check, and each order becomes a child workflow.
 */
export async function sendRound(
  check: LiveOrder,
  priced: Omit<Order, 'number'>[],
  charge: () => Refused | null,
): Promise<Refused | null> {
  const drafts = priced.map((order) => asRound(check.state, order));
  const { numbers, short } = await asActivity('Reserve the round’s ingredients', (activities) =>
    activities.reserveRound(drafts),
  );
  const lines = drafts.flatMap((draft) => draft.lines);
  const refused = short.length > 0 ? { refusal: soldOut(lines, short) } : charge();

  // A recovery rejects an order that was never placed, and gives back what it had reserved.
  await Promise.all(
    drafts.map((draft, index) => {
      const order = { ...draft, number: numbers[index] ?? 0 };
      return refused
        ? start(RECOVERY_WORKFLOW, order, order)
        : start(ORDER_WORKFLOW, order, { order, cardTokens: {} });
    }),
  );
  return refused;
}

/** A round outlives its check if the guests pay before they eat. */
async function start(workflow: string, order: Order, input: object): Promise<void> {
  const parentClosePolicy = ParentClosePolicy.ABANDON;
  await unlessGone(
    startChild(workflow, { ...startOptionsFor(order), parentClosePolicy, args: [input] }),
  );
}

export function tellRounds(check: LiveOrder, messages: RoundMessage[]): void {
  for (const { orderId, kind, message } of messages)
    check.inBackground(() =>
      unlessGone(
        getExternalWorkflowHandle(workflowIdOf(orderId)).signal(ROUND_SIGNALS[kind].name, message),
      ),
    );
}

/** A round that has been served has no workflow, and one that the sweep took over has another. */
async function unlessGone(call: Promise<unknown>): Promise<void> {
  try {
    await call;
  } catch (error) {
    if (!(error instanceof TemporalFailure)) throw error;
  }
}

export function lookAtRoundsSoon(check: LiveOrder): void {
  check.inBackground(async () => {
    await check.exclusively(() => lookAtRounds(check));
  });
}

/**
 * Takes off the bill what its rounds have lost. The caller holds the lock. A round tells the checks
 * that MongoDB shows with its dishes, so this reads only after publishing: one always sees the other.
 */
export async function lookAtRounds(check: LiveOrder): Promise<RoundNews[]> {
  const { sequence } = check.state;
  await condition(() => check.published.sequence >= sequence);
  const orderIds = roundsOf(dishesOn(check.state));
  const rounds = await asActivity('See what became of the rounds', (activities) =>
    activities.readRounds(orderIds),
  );
  for (const news of rounds) check.apply({ type: 'FollowRound', news });
  return rounds;
}
