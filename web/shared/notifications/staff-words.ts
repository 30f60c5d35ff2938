import type { NotificationView } from '../../../schemas/notifications.js';
import { t } from '../words/translate.js';

export const STATUS_NAMES: Record<NotificationView['status'], string> = {
  recorded: t('Only shown here'),
  pending: t('Waiting'),
  sending: t('Sending'),
  unconfirmed: t('Unconfirmed'),
  sent: t('Sent'),
  delivered: t('Delivered'),
  dropped: t('Dropped'),
  failed: t('Failed'),
};

const CHANNEL_NAMES: Record<NotificationView['channel'], string> = {
  email: t('E-mail'),
  sms: t('sms|Text'),
  push: t('Push message'),
};

export function sentTo({ channel, reader }: NotificationView): string {
  return t(
    '{reader, select, guest {{channel} to a guest} staff {{channel} to staff} other {{channel} to a supplier}}',
    { reader, channel: CHANNEL_NAMES[channel] },
  );
}

export const LANGUAGE_NAMES: Record<NotificationView['language'], string> = {
  en: t('English'),
  es: t('Spanish'),
};
