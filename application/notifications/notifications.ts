import type { NotificationStatus } from '../../domain/notifications/notification.js';
import type { PageRequest } from '../../platform/page.js';
import { anyone, atLocation } from '../access.js';
import { useCase } from '../use-case.js';
import { mailerOf, texterOf } from './senders.js';

export const listNotifications = useCase(
  atLocation('read_contacts'),
  ({ location }, { store }, query: PageRequest & { status?: NotificationStatus; order?: string }) =>
    store.notifications.list(location.id, query),
);

export const getChannels = useCase(
  anyone,
  async (_caller, { store, channels }, locationId?: string) => {
    const organisation = await store.locations.organisationOf(locationId ?? '');
    return {
      email: (await mailerOf(store, channels, organisation)) !== null,
      sms: (await texterOf(store, channels, organisation)) !== null,
      pushKey: channels.pusher?.publicKey ?? null,
    };
  },
);
