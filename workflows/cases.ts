import type { Case } from '../domain/orders/cases.js';
import { sendNotifications } from './notifications/send-notifications.js';
import { asActivity } from './steps.js';

/**
 * Opens a case from outside an order's workflow, and waits until the managers' notifications have
 * been sent or given up on.
 */
export async function raiseCase(opened: Case): Promise<void> {
  await sendNotifications(await announceCase(opened));
}

/** Stores the case and the managers' notifications. Returns the ids of those to send. */
export async function announceCase(opened: Case): Promise<string[]> {
  await asActivity(`Open a case: ${opened.kind.replaceAll('_', ' ')}`, (activities) =>
    activities.openCase(opened),
  );
  return asActivity('Alert the managers', (activities) => activities.notifyManagers(opened));
}
