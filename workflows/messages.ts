import type { ResetRequest } from '../domain/messages/reset.js';
import { sendMessages } from './send-messages.js';
import { quickly } from './steps.js';

/** Sees out messages that no other workflow is there for, such as a refund's. */
export function messageWorkflow(notificationIds: string[]): Promise<void> {
  return sendMessages(notificationIds);
}

export async function resetWorkflow(request: ResetRequest): Promise<void> {
  await sendMessages(
    await quickly('Write to the account', (activities) => activities.notifyAccountHolder(request)),
  );
}
