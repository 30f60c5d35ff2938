import type {
  Channel,
  Notification,
  SendOutcome,
} from '../../domain/notifications/notification.js';
import { RESET_LIFETIME } from '../../domain/notifications/reset.js';
import { isStillNews, willBeNewsAgain } from '../../domain/orders/milestones.js';
import { isLow } from '../../domain/stock/low-stock.js';
import type { Store } from '../../store/store.js';
import type { Dependencies } from '../dependencies.js';
import { addressOf } from './address.js';
import { prepare } from './prepare.js';
import { toStore } from '../../domain/language/stored.js';
import { DEFAULT_ORGANISATION } from '../../domain/organisations/organisation.js';

export interface SendingActivities {
  /**
   * Throws if any notification should be retried, so that Temporal retries the activity. The retry
   * skips those that are finished.
   */
  sendNotifications: (notificationIds: string[]) => Promise<void>;
  giveUpNotifications: (notificationIds: string[]) => Promise<void>;
}

/**
 * The limit on concurrent sends per channel and worker, so that a hanging provider cannot take up
 * the activity slots that orders need.
 */
export const MAX_AT_ONCE = 15;
/** Of those, for one organisation beside the default one, whose own provider may be the one that hangs. */
export const MAX_AT_ONCE_FOR_ONE = 5;

const MAY_HAVE_LEFT: SendOutcome = {
  status: 'unconfirmed',
  reason: toStore('Sending it was cut short.'),
};
const STALE: SendOutcome = {
  status: 'dropped',
  reason: toStore('It was out of date before it could be sent.'),
};
const RECALLED: SendOutcome = {
  status: 'pending',
  reason: toStore('The kitchen has recalled the food.'),
};

export function sendingActivities(dependencies: Dependencies): SendingActivities {
  const { store } = dependencies;
  const underWay = new Set<{ channel: Channel; organisation: string }>();

  function isCrowded(channel: Channel, organisation: string): boolean {
    const all = [...underWay].filter((each) => each.channel === channel);
    const own = all.filter((each) => each.organisation === organisation);
    return (
      all.length >= MAX_AT_ONCE ||
      (organisation !== DEFAULT_ORGANISATION && own.length >= MAX_AT_ONCE_FOR_ONE)
    );
  }

  /** Returns the notification's new status, or null if there is nothing to do. */
  async function attempt(notification: Notification): Promise<SendOutcome | null> {
    const { id, orderId, channel, status } = notification;
    if (status === 'sending') return MAY_HAVE_LEFT;
    if (status !== 'pending') return null;
    const address =
      (await outdated(store, notification)) ?? (await addressOf(dependencies, notification));
    if ('status' in address) return address;
    const send = await prepare(dependencies, notification, address);
    const organisation = await store.locations.organisationOf(notification.locationId);
    if (isCrowded(channel, organisation))
      return { status, reason: toStore('Others are ahead of it.') };

    const sending = { channel, organisation };
    underWay.add(sending);
    try {
      // A resent e-mail has the same Message-ID, and a resent push message the same topic, so both
      // can be deduplicated. A text cannot: mark it as `sending` first, so that no retry resends
      // it.
      if (
        channel === 'sms' &&
        !(await store.notifications.move(id, { status: 'sending', reason: null }))
      )
        return null;
      const outcome = await send().catch(putOff);
      if ('hasLeft' in outcome && outcome.hasLeft) {
        if ('number' in address) await store.optOuts.add(address.optOutKey);
        if ('subscription' in address && orderId)
          await store.pushSubscriptions.remove(orderId, address.subscription.id);
      }
      return outcome;
    } finally {
      underWay.delete(sending);
    }
  }

  async function sendOne(id: string): Promise<void> {
    const notification = await store.notifications.get(id);
    const standing = notification && (await attempt(notification));
    if (standing) await store.notifications.move(id, standing);
    if (standing?.status === 'pending') throw new Error(standing.reason ?? 'It was put off.');
  }

  return {
    async sendNotifications(ids) {
      // Let every send finish before throwing, or the retry would run alongside those in flight.
      const results = await Promise.allSettled(ids.map(sendOne));
      for (const result of results) if (result.status === 'rejected') throw result.reason;
    },

    async giveUpNotifications(ids) {
      for (const id of ids) {
        const last = (await store.notifications.get(id))?.reason;
        const reason = last
          ? toStore('stored|It could not be sent within an hour. {last}', { last })
          : toStore('It could not be sent within an hour.');
        await store.notifications.move(id, { status: 'failed', reason }, ['pending']);
        await store.notifications.move(id, MAY_HAVE_LEFT, ['sending']);
      }
    },
  };
}

function putOff(error: unknown): SendOutcome {
  return { status: 'pending', reason: error instanceof Error ? error.message : String(error) };
}

/** Returns null if the notification is still accurate, and otherwise the status to give it. */
async function outdated(store: Store, notification: Notification): Promise<SendOutcome | null> {
  const { about, to, orderId, locationId, createdAt } = notification;
  if ('milestone' in about && orderId !== null) {
    const order = await store.orders.existing(orderId);
    if (willBeNewsAgain(about.milestone, order)) return RECALLED;
    return isStillNews(about.milestone, order) ? null : STALE;
  }
  if ('caseId' in about)
    return (await store.cases.get(about.caseId))?.status === 'open' ? null : STALE;
  if ('ingredient' in about) {
    const stock = await store.ingredients.get(locationId, about.ingredient);
    return stock && isLow(stock) ? null : STALE;
  }
  if ('passwordGeneration' in about && to && 'accountHolderId' in to) {
    const login = await store.accounts.login(to.accountHolderId);
    const wouldWork =
      login?.generation === about.passwordGeneration && Date.now() < createdAt + RESET_LIFETIME;
    return wouldWork ? null : STALE;
  }
  return null;
}
