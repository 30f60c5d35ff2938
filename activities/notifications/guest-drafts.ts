import { LANGUAGES } from '../../domain/guests/contact.js';
import { guestMessage } from '../../domain/notifications/guest.js';
import type { Draft } from '../../domain/notifications/notification.js';
import { keyOf, type Milestone } from '../../domain/orders/milestones.js';
import type { Order } from '../../domain/orders/order.js';
import type { Store } from '../../store/store.js';

/**
 * One draft for each channel that the guest asked for. If there is none, an e-mail notification is
 * still stored, though not sent.
 */
export async function guestDrafts(
  store: Store,
  order: Order,
  milestone: Milestone,
): Promise<Draft[]> {
  const { id: orderId, locationId } = order;
  const [contact, location, browsers, templates] = await store.db.jointReads.together(() =>
    Promise.all([
      store.contacts.get(order.contactId),
      store.locations.ofOrder({ locationId }),
      store.pushSubscriptions.of(orderId),
      // The guest's language is not known yet.
      Promise.all(
        LANGUAGES.map((language) =>
          store.notificationTemplates.get({ locationId, kind: milestone.kind, language }),
        ),
      ),
    ]),
  );
  const language = contact?.language ?? 'en';
  const template = templates[LANGUAGES.indexOf(language)];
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
