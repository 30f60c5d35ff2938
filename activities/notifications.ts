import type { Staff } from '../domain/access.js';
import { assert } from '../domain/assert.js';
import type { Case } from '../domain/cases.js';
import { isLow, type LowStock } from '../domain/inventory/low-stock.js';
import {
  guestMessage,
  lowStockMessage,
  managerMessage,
  type Notification,
} from '../domain/notifications.js';
import { isStillNews, type Milestone } from '../domain/order/milestones.js';
import type { Store } from '../store/store.js';
import type { Dependencies, OrderRef } from './dependencies.js';

type Draft = Omit<Notification, 'status' | 'error' | 'createdAt'>;

/** Recording is quick and happens once. Each gives the ids of what is still to be e-mailed. */
export interface NotificationActivities {
  notifyGuest: (order: OrderRef, milestone: Milestone) => Promise<string[]>;
  notifyManagers: (opened: Case) => Promise<string[]>;
  notifyStockKeepers: (alert: LowStock) => Promise<string[]>;
  sendEmail: (notificationId: string) => Promise<void>;
  giveUpEmail: (notificationId: string) => Promise<void>;
}

export function notificationActivities({ store, mailer }: Dependencies): NotificationActivities {
  async function record(draft: Draft): Promise<string[]> {
    const canMail = mailer !== null && (await addressOf(store, draft)) !== undefined;
    const status = canMail ? 'pending' : 'recorded';
    const stored = await store.notifications.record({
      ...draft,
      status,
      error: null,
      createdAt: Date.now(),
    });
    return stored.status === 'pending' ? [stored.id] : [];
  }

  async function recordFor(staff: Staff[], draft: Omit<Draft, 'to'>): Promise<string[]> {
    if (staff.length === 0) return record({ ...draft, to: null });
    const drafts = staff.map(({ id }) => ({
      ...draft,
      id: `${draft.id}-${id}`,
      to: { staffId: id },
    }));
    return (await Promise.all(drafts.map(record))).flat();
  }

  return {
    async notifyGuest(ref, milestone) {
      const [order, location] = await Promise.all([
        store.orders.existing(ref.orderId),
        store.locations.ofOrder(ref),
      ]);
      return record({
        id: `${order.id}-${milestone}`,
        ...ref,
        about: { milestone },
        to: { contactId: order.contactId, accountId: order.accountId ?? undefined },
        ...guestMessage(milestone, order, location),
      });
    },

    async notifyManagers(opened) {
      const { id: caseId, orderId, locationId } = opened;
      const message = managerMessage(opened, await store.locations.ofOrder(opened));
      const draft = { id: caseId, orderId, locationId, about: { caseId }, ...message };
      return recordFor(await store.staff.inChargeOf(locationId), draft);
    },

    async notifyStockKeepers({ id, locationId, ingredient }) {
      const stock = await store.inventory.get(locationId, ingredient);
      if (!stock || !isLow(stock)) return [];
      const message = lowStockMessage(stock, await store.locations.ofOrder({ locationId }));
      const draft = { id, orderId: null, locationId, about: { ingredient }, ...message };
      return recordFor(await store.staff.keepingStockAt(locationId), draft);
    },

    async sendEmail(id) {
      assert(mailer, 'every worker has SMTP_URL set, if one has');
      const notification = await store.notifications.get(id);
      if (notification?.status !== 'pending') return;
      const to = await addressOf(store, notification);
      if (!to || !(await isCurrent(store, notification)))
        return store.notifications.finish(id, 'dropped');

      const outcome = await mailer.send({
        id,
        to,
        subject: notification.subject,
        text: notification.text,
      });
      await store.notifications.finish(
        id,
        outcome.status,
        outcome.status === 'failed' ? outcome.error : null,
      );
    },

    giveUpEmail: (id) =>
      store.notifications.finish(id, 'failed', 'The mail server did not take it in time.'),
  };
}

async function addressOf(store: Store, { to }: Draft): Promise<string | undefined> {
  if (to === null) return undefined;
  if ('staffId' in to) return (await store.staff.get(to.staffId))?.email;
  const account = to.accountId ? await store.contacts.account(to.accountId) : null;
  if (account?.preferences.email === false) return undefined;
  return (await store.contacts.get(to.contactId))?.email;
}

async function isCurrent(store: Store, { about, orderId }: Notification): Promise<boolean> {
  if ('ingredient' in about) return true;
  if ('caseId' in about) return (await store.cases.get(about.caseId))?.status === 'open';
  return orderId !== null && isStillNews(about.milestone, await store.orders.existing(orderId));
}
