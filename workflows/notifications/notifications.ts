import type { ResetRequest } from '../../domain/notifications/reset.js';
import { sendNotifications } from './send-notifications.js';
import { asLocalActivity } from '../steps.js';

/** Sees out notifications that no other workflow is there for, such as a refund's. */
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
