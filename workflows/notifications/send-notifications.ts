import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../../activities/index.js';
import { nullOnTimeout, asLocalActivity } from '../steps.js';

/** One activity serves every channel and reader of a piece of news. */
export async function sendNotifications(notificationIds: string[]): Promise<void> {
  if (notificationIds.length === 0) return;
  const sending = proxyActivities<Activities>({
    summary: 'Send the notifications',
    // Longer than a slow mail server takes, so that no retry overtakes a first try.
    startToCloseTimeout: '1m',
    scheduleToCloseTimeout: '1h',
    retry: { initialInterval: '500ms', maximumInterval: '30s' },
  });
  if ((await nullOnTimeout(sending.sendNotifications(notificationIds))) === null)
    await asLocalActivity('Give up the notifications', (activities) =>
      activities.giveUpNotifications(notificationIds),
    );
}
