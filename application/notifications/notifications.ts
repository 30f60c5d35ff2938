import type { NotificationStatus } from '../../domain/notifications/notification.js';
import type { PageRequest } from '../../platform/page.js';
import { anyone, atLocation } from '../access.js';
import { useCase } from '../use-case.js';

export const listNotifications = useCase(
  atLocation('read_contacts'),
  ({ location }, { store }, query: PageRequest & { status?: NotificationStatus; order?: string }) =>
    store.notifications.list(location.id, query),
);

export const getChannels = useCase(anyone, (_caller, { channels: { mailer, texter, pusher } }) =>
  Promise.resolve({
    email: mailer !== null,
    sms: texter !== null,
    pushKey: pusher?.publicKey ?? null,
  }),
);
