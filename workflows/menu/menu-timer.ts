import { sleep } from '@temporalio/workflow';
import { asActivity } from '../steps.js';

/** Publishes a draft at its set time, and announces the end of an 86. */
export async function menuTimerWorkflow(locationId: string, dueAt: number): Promise<void> {
  await sleep(Math.max(1, dueAt - Date.now()), { summary: 'Wait for the set time' });
  await asActivity('Change the menu', (activities) =>
    activities.applyDueMenuChanges(locationId, dueAt),
  );
}
