import { WorkflowExecutionAlreadyStartedError } from '@temporalio/client';
import { newLocationCase, type Case } from '../../domain/orders/cases.js';
import { daysToClose } from '../../domain/books/closing-check/closing.js';
import { providerOf } from '../../providers/payments/providers.js';
import { reconcile } from '../../application/books/reconciliation.js';
import { CLOSING_WORKFLOW, TASK_QUEUE } from '../../workflows/contract.js';
import type { Dependencies } from '../dependencies.js';

export interface ClosingActivities {
  /** Starts a closing workflow for each location and day that is due. Returns how many started. */
  startClosings: (now: number) => Promise<number>;
  /** Runs the closing check and keeps its result. Gives a case if the day does not add up. */
  checkDay: (locationId: string, day: string) => Promise<Case[]>;
}

export function closingActivities({ store, providers, temporal }: Dependencies): ClosingActivities {
  async function start(locationId: string, day: string): Promise<boolean> {
    try {
      await temporal.workflow.start(CLOSING_WORKFLOW, {
        workflowId: `closing-${locationId}-${day}`,
        taskQueue: TASK_QUEUE,
        // Not translated: for Temporal's UI.
        staticSummary: `Close ${day} at ${locationId}`,
        args: [locationId, day],
      });
      return true;
    } catch (error) {
      if (error instanceof WorkflowExecutionAlreadyStartedError) return false;
      throw error;
    }
  }

  return {
    async startClosings(now) {
      let started = 0;
      for await (const { id, ...clock } of store.locations.all()) {
        for (const day of daysToClose(await store.closings.recentDays(id), now, clock))
          if (await start(id, day)) started += 1;
        // Merge pending changes into the report roll-ups. Events normally trigger that, so while
        // Redis is down only this call keeps the backlog small.
        await store.rollUps.fold(id);
      }
      return started;
    },

    async checkDay(locationId, day) {
      const location = await store.locations.ofOrder({ locationId });
      const result = await reconcile(store, location, day, (books, from, to) =>
        providerOf(providers, books).list(books, from, to),
      );
      await store.closings.save({ ...result, locationId, checkedAt: Date.now() });
      return result.balanced
        ? []
        : [newLocationCase(locationId, 'day_unbalanced', Date.now(), day)];
    },
  };
}
