import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../../activities/index.js';
import { nullOnFailure, asLocalActivity } from '../steps.js';

/**
 * Sends all the notifications about one event in one activity, whatever their channels and
 * recipients.
 */
export async function sendNotifications(notificationIds: string[]): Promise<void> {
  if (notificationIds.length === 0) return;
  const sending = proxyActivities<Activities>({
    summary: 'Send the notifications',
    // Longer than a slow mail server takes, so that no retry starts while an attempt is sending.
    startToCloseTimeout: '1m',
    scheduleToCloseTimeout: '1h',
    retry: { initialInterval: '500ms', maximumInterval: '30s' },
  });
  if ((await nullOnFailure(sending.sendNotifications(notificationIds))) === null)
    await asLocalActivity('Give up the notifications', (activities) =>
      activities.giveUpNotifications(notificationIds),
    );
}
