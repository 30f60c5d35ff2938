import { condition } from '@temporalio/workflow';
import { nextMilestone, type Milestone } from '../../domain/orders/milestones.js';
import { isClosed } from '../../domain/orders/status.js';
import { sendNotifications } from '../notifications/send-notifications.js';
import { asLocalActivity } from '../steps.js';
import type { LiveOrder } from './live-order.js';

/**
 * Notifies the guest of each milestone. It reads the published state, so that no notification
 * announces something that the guest cannot yet see on the order.
 */
export async function keepGuestInformed(order: LiveOrder): Promise<void> {
  const { told } = order;
  const news = (): Milestone | undefined => nextMilestone(order.published, told);

  for (;;) {
    await condition(() => news() !== undefined || isClosed(order.published));
    const milestone = news();
    if (milestone === undefined) return;
    told.push(milestone);
    const toSend = await asLocalActivity(`Tell the guest: ${milestone.kind}`, (activities) =>
      activities.notifyGuest(order.ref, milestone),
    );
    sendInBackground(order, toSend);
  }
}

export function sendInBackground(order: LiveOrder, notificationIds: string[]): void {
  if (notificationIds.length > 0) order.inBackground(() => sendNotifications(notificationIds));
}
