import { defineSignal, defineUpdate } from '@temporalio/workflow';
import type { OrderStatus } from '../../domain/orders/order.js';
import type { Refused } from '../../domain/refusal.js';
import type { ChangeKind, CheckRequest } from '../../domain/tables/changes.js';
import type { RoundMessages } from '../../domain/tables/round.js';

/** Its workflow id is that of an order with the check's id, and it takes an order's payments. */
export const CHECK_WORKFLOW = 'checkWorkflow';

const update = defineUpdate<OrderStatus | Refused, [CheckRequest]>;

/** One name for each change, so that a check's history in the Temporal Web UI tells the evening. */
export const CHECK_UPDATES = {
  round: update('addRound'),
  fire: update('fireCourse'),
  seat: update('moveToSeat'),
  table: update('moveTable'),
  party: update('changeParty'),
  bill: update('askForBill'),
  void: update('voidDishes'),
  give: update('giveDishes'),
  take: update('takeDishes'),
  charge_tab: update('chargeTab'),
  close: update('closeCheck'),
  walk_out: update('closeAsWalkOut'),
} satisfies Record<ChangeKind, unknown>;

/** A round has lost dishes. The signal carries no details: the check reads them with `readRounds`. */
export const roundNews = defineSignal('roundNews');

/** From a check to its rounds. */
export const ROUND_SIGNALS = {
  fire: defineSignal<[RoundMessages['fire']]>('courseFired'),
  void: defineSignal<[RoundMessages['void']]>('dishesVoided'),
  move: defineSignal<[RoundMessages['move']]>('tableMoved'),
  close: defineSignal<[RoundMessages['close']]>('checkClosed'),
};
