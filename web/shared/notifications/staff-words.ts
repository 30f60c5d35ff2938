import type { NotificationView } from '../../../schemas/notifications.js';

export const STATUS_NAMES: Record<NotificationView['status'], string> = {
  recorded: 'Only shown here',
  pending: 'Waiting',
  sending: 'Sending',
  unconfirmed: 'Unconfirmed',
  sent: 'Sent',
  delivered: 'Delivered',
  dropped: 'Dropped',
  failed: 'Failed',
};

export const CHANNEL_NAMES: Record<NotificationView['channel'], string> = {
  email: 'E-mail',
  sms: 'Text',
  push: 'Push message',
};

export const READER_NAMES: Record<NotificationView['reader'], string> = {
  guest: 'a guest',
  staff: 'staff',
  supplier: 'a supplier',
};

export const LANGUAGE_NAMES: Record<NotificationView['language'], string> = {
  en: 'English',
  es: 'Spanish',
};
