import type { ClientSession } from 'mongoose';
import { ERASED } from '../../domain/guests/account.js';
import {
  statusesBefore,
  type Notification,
  type NotificationStatus,
  type SendOutcome,
} from '../../domain/notifications/notification.js';
import type { Collection, Filter } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { Page, PageRequest } from '../../platform/page.js';

const MAX_PER_ORDER = 50;

export class Notifications {
  private readonly notifications: Collection<Notification>;

  constructor(db: Database) {
    this.notifications = db.collection('notifications', [
      { locationId: 1, createdAt: 1, _id: 1 },
      { locationId: 1, status: 1, createdAt: 1, _id: 1 },
      { orderId: 1 },
    ]);
  }

  get(id: string): Promise<Notification | null> {
    return this.notifications.get(id);
  }

  list(
    locationId: string,
    request: PageRequest & { status?: NotificationStatus; order?: string },
  ): Promise<Page<Notification>> {
    const { status, order } = request;
    const filter = { locationId, ...(status && { status }), ...(order && { orderId: order }) };
    return this.notifications.page(filter, { by: 'createdAt', direction: -1 }, request);
  }

  toGuestsOf(orderIds: string[]): Promise<Notification[]> {
    const options = { limit: orderIds.length * MAX_PER_ORDER, sort: { createdAt: 1 as const } };
    return this.notifications.find(toGuests(orderIds), options);
  }

  /** A text can quote the reason that was given for a cancellation. */
  async eraseGuest(orderIds: string[], session: ClientSession): Promise<void> {
    await this.notifications.updateMany(
      toGuests(orderIds),
      { $set: { subject: ERASED, text: ERASED } },
      { session },
    );
  }

  /** The first notification recorded under an id wins, and is the one returned. */
  async record(notification: Notification): Promise<Notification> {
    return (await this.notifications.insertOnce(notification.id, notification)) ?? notification;
  }

  /** As `record`, in the caller's transaction. */
  async recordEach(notifications: Notification[], session: ClientSession): Promise<void> {
    await this.notifications.insertEachOnce(
      notifications.map((each) => [each.id, each]),
      session,
    );
  }

  /** Changes nothing, and returns false, if the current status is not one of `from`. */
  move(
    id: string,
    { status, reason }: SendOutcome,
    from = statusesBefore(status),
  ): Promise<boolean> {
    return this.notifications.update(
      id,
      { $set: { status, reason } },
      { onlyIf: { status: { $in: from } } },
    );
  }
}

function toGuests(orderIds: string[]): Filter<Notification> {
  return { orderId: { $in: orderIds }, 'to.contactId': { $exists: true } };
}
