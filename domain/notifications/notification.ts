import type { Language } from '../guests/contact.js';
import type { Milestone } from '../orders/milestones.js';

/** What a notification says. */
export interface Message {
  subject: string;
  text: string;
}

export const CHANNELS = ['email', 'sms', 'push'] as const;
export type Channel = (typeof CHANNELS)[number];

export const NOTIFICATION_STATUSES = [
  'recorded',
  'pending',
  'sending',
  'unconfirmed',
  'sent',
  'delivered',
  'dropped',
  'failed',
] as const;

/**
 * `recorded` is stored only, with nowhere to send it. `dropped` was out of date or unwanted.
 * `unconfirmed` may have been sent. Only an SMS is ever `sending` or `delivered`.
 */
export type NotificationStatus = (typeof NOTIFICATION_STATUSES)[number];

export interface SendOutcome {
  status: NotificationStatus;
  /** Why it has not gone. It quotes no address. */
  reason: string | null;
}

export type Topic =
  | { milestone: Milestone }
  | { caseId: string }
  | { ingredient: string }
  | { purchaseOrderId: string }
  | { reportDay: string }
  | { invitationId: string }
  | { passwordGeneration: number };

export type Reader =
  | { contactId: string; accountId?: string; subscriptionId?: string }
  | { accountHolderId: string }
  | { staffId: string }
  | { invitationId: string }
  | { supplierId: string };

/** One message by one channel. It holds no address and no link: both are added as it is sent. */
export interface Notification extends Message, SendOutcome {
  id: string;
  locationId: string;
  orderId: string | null;
  about: Topic;
  to: Reader | null;
  channel: Channel;
  language: Language;
  createdAt: number;
}

export type Draft = Omit<Notification, keyof SendOutcome | 'createdAt'>;

const COMES_AFTER: Record<NotificationStatus, NotificationStatus[]> = {
  recorded: ['pending'],
  pending: ['pending', 'sending'],
  sending: ['pending'],
  unconfirmed: ['pending', 'sending'],
  sent: ['pending', 'sending', 'unconfirmed'],
  delivered: ['pending', 'sending', 'unconfirmed', 'sent'],
  dropped: ['pending'],
  failed: ['pending', 'sending', 'unconfirmed', 'sent'],
};

/** The statuses that `status` may overwrite, since a provider's reports arrive in any order. */
export function statusesBefore(status: NotificationStatus): NotificationStatus[] {
  return COMES_AFTER[status];
}

export function isUnderWay({ status }: SendOutcome): boolean {
  return status === 'pending' || status === 'sending';
}
