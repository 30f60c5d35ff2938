import { condition } from '@temporalio/workflow';
import { milestonesOf, type Milestone } from '../../domain/order/milestones.js';
import { isClosed } from '../../domain/order/status.js';
import { HOUR } from '../../domain/time.js';
import { orNull, patiently, quickly } from '../steps.js';
import type { LiveOrder } from './live-order.js';

const EMAIL_WITHIN = HOUR;

/** Follows the published state, so that no message tells of what the guest cannot see yet. */
export async function keepGuestInformed(order: LiveOrder): Promise<void> {
  const told: Milestone[] = [];
  const news = (): Milestone | undefined =>
    milestonesOf(order.published).find((reached) => !told.includes(reached));

  for (;;) {
    await condition(() => news() !== undefined || isClosed(order.published));
    const milestone = news();
    if (milestone === undefined) return;
    told.push(milestone);
    const toSend = await quickly(`Tell the guest: ${milestone}`, (activities) =>
      activities.notifyGuest(order.ref, milestone),
    );
    sendEmails(order, toSend);
  }
}

export function sendEmails(order: LiveOrder, notificationIds: string[]): void {
  for (const id of notificationIds) order.meanwhile(() => sendEmail(id));
}

export async function sendEmail(id: string): Promise<void> {
  const sent = await orNull(
    patiently('Send the e-mail', (activities) => activities.sendEmail(id), EMAIL_WITHIN),
  );
  if (sent === null)
    await quickly('Give up the e-mail', (activities) => activities.giveUpEmail(id));
}
