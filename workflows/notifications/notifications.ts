import type { ResetRequest } from '../../domain/notifications/reset.js';
import { sendNotifications } from './send-notifications.js';
import { asLocalActivity } from '../steps.js';

/** Sends notifications that belong to no other running workflow, such as those about a refund. */
export function notificationWorkflow(notificationIds: string[]): Promise<void> {
  return sendNotifications(notificationIds);
}

export async function resetWorkflow(request: ResetRequest): Promise<void> {
  await sendNotifications(
    await asLocalActivity('Write to the account', (activities) =>
      activities.notifyAccountHolder(request),
    ),
  );
}
