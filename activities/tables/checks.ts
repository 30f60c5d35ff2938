import { toStore } from '../../domain/language/stored.js';
import { businessDayOf } from '../../domain/locations/business-day.js';
import { newCase, type Case } from '../../domain/orders/cases.js';
import type { DraftOrder } from '../../domain/orders/checkout/draft-order.js';
import { answerTo } from '../../domain/orders/requests.js';
import { isClosed, isSold } from '../../domain/orders/status.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { SYSTEM } from '../../domain/staff/access.js';
import { needsOf } from '../../domain/stock/recipe.js';
import type { CheckRequest } from '../../domain/tables/changes.js';
import { dishesOn, roundsOf } from '../../domain/tables/check.js';
import { overpaymentsOn } from '../../domain/tables/overpaid.js';
import { newsOf, type RoundNews } from '../../domain/tables/round.js';
import { SECOND } from '../../domain/time.js';
import { idFor } from '../../application/idempotency.js';
import { rejectionIn } from '../../application/orders/ask-order.js';
import { hasEnded, withinMs } from '../../platform/temporal.js';
import { REFUND_WORKFLOW, refundStartOptions, workflowIdOf } from '../../workflows/contract.js';
import { CHECK_UPDATES, roundNews } from '../../workflows/tables/contract.js';
import type { Dependencies, OrderRef } from '../dependencies.js';

export interface CheckActivities {
  /** Stores a round's orders and reserves their stock. `short` lists the ingredients that were lacking. */
  reserveRound: (orders: DraftOrder[]) => Promise<{ numbers: number[]; short: string[] }>;
  readRounds: (orderIds: string[]) => Promise<RoundNews[]>;
  /** Frees the check's old table too. False if another open check has the new one. */
  takeTable: (check: OrderRef, tableId: string) => Promise<boolean>;
  giveDishes: (toCheck: string, request: CheckRequest<'take'>) => Promise<Refused | null>;
  /** For a round that has lost dishes. Gives the cases to open, as `refundLostDishes` does. */
  tellChecks: (orderId: string) => Promise<Case[]>;
  /** Refunds a closed check's cards. Cash has to be handed over by someone, so it gives a case. */
  refundLostDishes: (checkId: string) => Promise<Case[]>;
}

const SEND_WITHIN = 8 * SECOND;
const NOT_MADE = toStore('The kitchen could not make this.');
const OTHER_IS_CLOSED = refuse('too_late', 'That check is closed.', 'toCheck');

export function checkActivities({ store, temporal }: Dependencies): CheckActivities {
  const workflowOf = (id: string): ReturnType<typeof temporal.workflow.getHandle> =>
    temporal.workflow.getHandle(workflowIdOf(id));

  async function readRounds(orderIds: string[]): Promise<RoundNews[]> {
    return (await store.orders.getMany(orderIds)).map(newsOf);
  }

  async function refundLostDishes(checkId: string): Promise<Case[]> {
    const check = await store.orders.existing(checkId);
    if (!isSold(check) || check.settledAt === null) return [];
    const [news, refunds] = await Promise.all([
      readRounds(roundsOf(dishesOn(check))),
      store.refunds.ofOrders([checkId]),
    ]);
    const cases: Case[] = [];
    for (const { key, refund: asked, isAutomatic } of overpaymentsOn(check, news, refunds)) {
      const id = idFor(checkId, { by: SYSTEM, idempotencyKey: key, body: null });
      const createdAt = Date.now();
      const day = businessDayOf(await store.locations.ofOrder(check), createdAt);
      const details = { id, fingerprint: id, orderId: checkId, locationId: check.locationId, day };
      const refund =
        isAutomatic &&
        (await store.refunds.begin({ ...details, by: SYSTEM, reason: NOT_MADE, createdAt }, asked));
      if (!refund || isRefused(refund)) cases.push(newCase(check, 'check_overpaid', createdAt, id));
      else await temporal.workflow.start(REFUND_WORKFLOW, refundStartOptions(refund));
    }
    return cases;
  }

  return {
    async reserveRound(orders) {
      // Stored first, so that the sweep finds whatever a lost workflow had reserved.
      const stored = await Promise.all(orders.map((order) => store.checks.addRound(order)));
      const reservations = await Promise.all(
        orders.map(({ locationId, id, lines }) =>
          store.reservations.apply(locationId, id, {
            action: 'reserve',
            needs: needsOf(lines),
            isLate: false,
          }),
        ),
      );
      return {
        numbers: stored.map(({ number }) => number),
        short: reservations.flatMap(({ short }) => short),
      };
    },

    readRounds,

    takeTable: ({ locationId, orderId }, tableId) =>
      store.db.transaction((session) => store.tables.take(locationId, tableId, orderId, session)),

    async giveDishes(toCheck, request) {
      try {
        const answer = await withinMs(temporal, SEND_WITHIN, () =>
          workflowOf(toCheck).executeUpdate(CHECK_UPDATES.take, {
            args: [request],
            updateId: `take-${request.key}`,
          }),
        );
        return isRefused(answer) ? answer : null;
      } catch (error) {
        // An earlier try may have gone through. An open check with no workflow gets one from the sweep.
        const other = await store.orders.existing(toCheck);
        const answer = answerTo(other, request);
        if (answer) return answer.refusal && { refusal: answer.refusal };
        const refused = isClosed(other) ? OTHER_IS_CLOSED : rejectionIn(error);
        if (refused) return refused;
        throw error;
      }
    },

    async tellChecks(orderId) {
      const cases: Case[] = [];
      for (const { id, settledAt } of await store.checks.withRound(orderId)) {
        if (settledAt === null)
          await withinMs(temporal, SEND_WITHIN, () => workflowOf(id).signal(roundNews)).catch(
            (error: unknown) => {
              if (!hasEnded(error)) throw error;
            },
          );
        cases.push(...(await refundLostDishes(id)));
      }
      return cases;
    },

    refundLostDishes,
  };
}
