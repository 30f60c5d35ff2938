import type { Notification, NotificationStatus } from '../domain/notifications.js';
import type { Collection } from './collection.js';
import type { Database } from './database.js';
import type { Page, PageRequest } from './page.js';

export class Notifications {
  private readonly notifications: Collection<Notification>;

  constructor(db: Database) {
    this.notifications = db.collection('notifications', [{ locationId: 1, createdAt: 1, _id: 1 }]);
  }

  get(id: string): Promise<Notification | null> {
    return this.notifications.get(id);
  }

  list(locationId: string, request: PageRequest): Promise<Page<Notification>> {
    return this.notifications.page({ locationId }, { by: 'createdAt', direction: -1 }, request);
  }

  /** Gives the notification that stands under this id, which is the first one recorded. */
  async record(notification: Notification): Promise<Notification> {
    return (await this.notifications.insertOnce(notification.id, notification)) ?? notification;
  }

  async finish(id: string, status: NotificationStatus, error: string | null = null): Promise<void> {
    await this.notifications.model.updateOne(
      { _id: id, status: 'pending' },
      { $set: { status, error } },
    );
  }
}
