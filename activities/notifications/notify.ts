import type { Staff } from '../../domain/staff/access.js';
import type { Case } from '../../domain/orders/cases.js';
import { dailyReportMessage } from '../../domain/notifications/daily-report.js';
import { isUnderWay, type Draft } from '../../domain/notifications/notification.js';
import { resetMessage, type ResetRequest } from '../../domain/notifications/reset.js';
import {
  isAboutPurchase,
  lowStockMessage,
  managerMessage,
} from '../../domain/notifications/staff.js';
import type { Milestone } from '../../domain/orders/milestones.js';
import { isLow, type LowStock } from '../../domain/stock/low-stock.js';
import { summaryReport } from '../../application/books/sales-report.js';
import type { Dependencies, OrderRef } from '../dependencies.js';
import { addressed } from './address.js';
import { guestDrafts } from './guest-drafts.js';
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
    const stored = drafts.map(async (draft) =>
      store.notifications.record(await addressed(dependencies, draft)),
    );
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

    async notifyGuest({ orderId }, milestone) {
      return record(await guestDrafts(store, await store.orders.existing(orderId), milestone));
    },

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
