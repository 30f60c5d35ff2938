import { sleep } from '@temporalio/workflow';
import { asActivity } from '../steps.js';

/** Sleeps until `dueAt`, then publishes a scheduled menu draft and lifts expired 86s. */
export async function menuTimerWorkflow(locationId: string, dueAt: number): Promise<void> {
  await sleep(Math.max(1, dueAt - Date.now()), { summary: 'Wait for the set time' });
  await asActivity('Change the menu', (activities) =>
    activities.applyDueMenuChanges(locationId, dueAt),
  );
}
