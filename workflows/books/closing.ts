import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../../activities/index.js';
import { raiseCase } from '../cases.js';
import { sendNotifications } from '../notifications/send-notifications.js';
import { asActivity } from '../steps.js';

// If a day's check times out, the Schedule's next run starts that day's closing again.
const { startClosings, checkDay } = proxyActivities<Activities>({
  startToCloseTimeout: '10m',
  scheduleToCloseTimeout: '50m',
  retry: { initialInterval: '5s', maximumInterval: '5m' },
});

/**
 * One hourly Schedule runs this, and it starts a closing for each location where it is night. A
 * Schedule per location, in its own time zone, would skip or repeat a night when the clocks change,
 * and would have to be kept in step with the location's settings.
 */
export function nightlyWorkflow(): Promise<number> {
  return startClosings(Date.now());
}

/** Reconciles one location's day, opens a case if it does not balance, and sends the report. */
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
