import type { Staff } from '../../domain/staff/access.js';
import type { Case } from '../../domain/orders/cases.js';
import { dailyReportMessage } from '../../domain/notifications/daily-report.js';
import { guestMessage } from '../../domain/notifications/guest.js';
import { isUnderWay, type Draft } from '../../domain/notifications/notification.js';
import { resetMessage, type ResetRequest } from '../../domain/notifications/reset.js';
import {
  isAboutPurchase,
  lowStockMessage,
  managerMessage,
} from '../../domain/notifications/staff.js';
import { keyOf, type Milestone } from '../../domain/orders/milestones.js';
import { isLow, type LowStock } from '../../domain/stock/low-stock.js';
import { summaryReport } from '../../application/books/sales-report.js';
import type { Dependencies, OrderRef } from '../dependencies.js';
import { addressOf } from './address.js';
import { sendingActivities, type SendingActivities } from './send.js';

/**
 * The `notify` activities only store notifications, so they are quick, and a retry stores no
 * duplicates. Each returns the ids to pass to `sendNotifications`.
 */
export interface NotificationActivities extends SendingActivities {
  notifyGuest: (order: OrderRef, milestone: Milestone) => Promise<string[]>;
  notifyAccountHolder: (request: ResetRequest) => Promise<string[]>;
  notifyManagers: (opened: Case) => Promise<string[]>;
  notifyStockKeepers: (alert: LowStock) => Promise<string[]>;
  /** Call after the day's closing check. A day without orders or refunds gets no report. */
  notifyOfDay: (locationId: string, day: string) => Promise<string[]>;
}

export function notificationActivities(dependencies: Dependencies): NotificationActivities {
  const { store } = dependencies;

  async function record(drafts: Draft[]): Promise<string[]> {
    const stored = drafts.map(async (draft) => {
      const address = await addressOf(dependencies, draft);
      const standing = 'status' in address ? address : { status: 'pending' as const, reason: null };
      return store.notifications.record({ ...draft, ...standing, createdAt: Date.now() });
    });
    return (await Promise.all(stored)).filter(isUnderWay).map(({ id }) => id);
  }

  function recordFor(
    staff: Staff[],
    news: Omit<Draft, 'to' | 'channel' | 'language'>,
  ): Promise<string[]> {
    const draft: Draft = { ...news, to: null, channel: 'email', language: 'en' };
    if (staff.length === 0) return record([draft]);
    return record(
      staff.map(({ id }) => ({ ...draft, id: `${draft.id}-${id}`, to: { staffId: id } })),
    );
  }

  return {
    ...sendingActivities(dependencies),

    notifyGuest: async (ref, milestone) => record(await guestDrafts(dependencies, ref, milestone)),

    async notifyAccountHolder({ id, locationId, accountId, language }) {
      const login = accountId === null ? null : await store.accounts.login(accountId);
      if (!login) return [];
      const { name } = await store.locations.ofOrder({ locationId });
      return record([
        {
          id,
          locationId,
          orderId: null,
          about: { passwordGeneration: login.generation },
          to: { accountHolderId: login.accountId },
          channel: 'email',
          language,
          ...resetMessage(language, name),
        },
      ]);
    },

    async notifyManagers(opened) {
      const { id: caseId, orderId, locationId, subject } = opened;
      const purchase = isAboutPurchase(opened)
        ? await store.purchaseOrders.existing({ id: subject, locationId })
        : undefined;
      const message = managerMessage(opened, await store.locations.ofOrder(opened), purchase);
      const news = { id: caseId, orderId, locationId, about: { caseId }, ...message };
      return recordFor(await store.staff.inChargeOf(locationId), news);
    },

    async notifyStockKeepers({ id, locationId, ingredient }) {
      const stock = await store.ingredients.get(locationId, ingredient);
      if (!stock || !isLow(stock)) return [];
      const message = lowStockMessage(stock, await store.locations.ofOrder({ locationId }));
      const news = { id, orderId: null, locationId, about: { ingredient }, ...message };
      return recordFor(await store.staff.keepingStockAt(locationId), news);
    },

    async notifyOfDay(locationId, day) {
      const location = await store.locations.get(locationId);
      const closing = await store.closings.get(locationId, day);
      if (!location?.dailyReport || !closing) return [];
      // An e-mail cannot label a demo's generated sales as such, so the report leaves them out.
      const report = await summaryReport(
        store,
        { ...location, isDemo: false },
        { from: day, to: day },
      );
      if (closing.orders === 0 && report.refunds === 0) return [];
      const message = dailyReportMessage(location.name, report, closing);
      const id = `report-${locationId}-${day}`;
      const news = { id, orderId: null, locationId, about: { reportDay: day }, ...message };
      return recordFor(await store.staff.inChargeOf(locationId), news);
    },
  };
}

/**
 * One draft for each channel that the guest asked for. If there is none, an e-mail notification is
 * still stored, though not sent.
 */
async function guestDrafts(
  { store }: Dependencies,
  { orderId, locationId }: OrderRef,
  milestone: Milestone,
): Promise<Draft[]> {
  const [order, location, browsers] = await Promise.all([
    store.orders.existing(orderId),
    store.locations.ofOrder({ locationId }),
    store.pushSubscriptions.of(orderId),
  ]);
  const contact = await store.contacts.get(order.contactId);
  const language = contact?.language ?? 'en';
  const template = await store.notificationTemplates.get({
    locationId,
    kind: milestone.kind,
    language,
  });
  const occasion = { location, language, template, now: Date.now() };
  const { subject, text, short } = guestMessage(milestone, order, occasion);

  const id = `${orderId}-${keyOf(milestone)}`;
  const to = { contactId: order.contactId, ...(order.accountId && { accountId: order.accountId }) };
  const news = { orderId, locationId, about: { milestone }, to, language, subject, text: short };
  const drafts = browsers.map(({ id: subscriptionId }): Draft => ({
    ...news,
    id: `${id}-push-${subscriptionId}`,
    channel: 'push',
    to: { ...to, subscriptionId },
  }));
  if (contact?.wantsTexts) drafts.push({ ...news, id: `${id}-sms`, channel: 'sms' });
  if (contact?.email || drafts.length === 0) drafts.push({ ...news, id, channel: 'email', text });
  return drafts;
}
