import type { Case } from '../domain/orders/cases.js';
import { sendNotifications } from './notifications/send-notifications.js';
import { asActivity } from './steps.js';

/** Opens a case outside an order's workflow, and sees the managers' notifications out. */
export async function raiseCase(opened: Case): Promise<void> {
  await sendNotifications(await announceCase(opened));
}

/** Gives the ids of the notifications that are still to be sent. */
export async function announceCase(opened: Case): Promise<string[]> {
  await asActivity(`Open a case: ${opened.kind.replaceAll('_', ' ')}`, (activities) =>
    activities.openCase(opened),
  );
  return asActivity('Alert the managers', (activities) => activities.notifyManagers(opened));
}
