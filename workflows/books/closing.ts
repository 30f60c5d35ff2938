import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../../activities/index.js';
import { raiseCase } from '../cases.js';
import { sendNotifications } from '../notifications/send-notifications.js';
import { asActivity } from '../steps.js';

// A day that could not be checked is started again by the Schedule's next run.
const { startClosings, checkDay } = proxyActivities<Activities>({
  startToCloseTimeout: '10m',
  scheduleToCloseTimeout: '50m',
  retry: { initialInterval: '5s', maximumInterval: '5m' },
});

/**
 * Runs each hour, and closes the day wherever it is night. A Schedule in each location's own zone
 * would skip or repeat a night when the clocks change, and would have to follow the location.
 */
export function nightlyWorkflow(): Promise<number> {
  return startClosings(Date.now());
}

/** One location's night. */
export async function closingWorkflow(locationId: string, day: string): Promise<void> {
  const cases = await checkDay(locationId, day);
  await Promise.all([...cases.map(raiseCase), reportDay(locationId, day)]);
}

async function reportDay(locationId: string, day: string): Promise<void> {
  await sendNotifications(
    await asActivity("Write the day's report", (activities) =>
      activities.notifyOfDay(locationId, day),
    ),
  );
}
