import { assert } from '../../domain/assert.js';
import { deliveryLine, linkLabelOf } from '../../domain/notifications/guest.js';
import type { Notification } from '../../domain/notifications/notification.js';
import { RESET_LIFETIME } from '../../domain/notifications/reset.js';
import { smsBody } from '../../domain/notifications/sms.js';
import { translatorFor } from '../../domain/language/catalogues.js';
import { layOut, type Letter } from '../../providers/notifications/mail/layout.js';
import type { Mail } from '../../providers/notifications/mail/mailer.js';
import type { Outcome } from '../../providers/notifications/senders.js';
import type { Dependencies } from '../dependencies.js';
import type { Address } from './address.js';

/**
 * Builds the message and adds its links, here so that their tokens are never stored with the
 * notification. The returned function only calls the provider: all other work is done by then.
 */
export async function prepare(
  dependencies: Dependencies,
  notification: Notification,
  address: Address,
): Promise<() => Promise<Outcome>> {
  if ('mailer' in address) {
    const mail = await mailOf(dependencies, notification, address.email);
    return async () => {
      const outcome = await address.mailer.send(mail);
      return { status: outcome.status, reason: 'error' in outcome ? outcome.error : null };
    };
  }

  const { id, about, orderId, subject, text, language } = notification;
  const action = await actionOf(dependencies, notification);
  assert('milestone' in about && orderId && action, 'only news of an order is texted or pushed');
  if ('texter' in address) {
    const body = smsBody(text, action.url, about.milestone.kind, language);
    return () => address.texter.send({ id, to: address.number, body });
  }
  const note = { title: subject, body: text, url: action.url, tag: orderId };
  return () => address.pusher.send(address.subscription, note);
}

async function mailOf(
  dependencies: Dependencies,
  notification: Notification,
  to: string,
): Promise<Mail> {
  const { store, links } = dependencies;
  const { id, about, subject, text, language, locationId } = notification;
  const t = translatorFor(language);
  const location = await store.locations.ofOrder(notification);
  const optOut =
    'milestone' in about
      ? links.unsubscribe(locationId, store.optOuts.keyOfMailbox(to, location.organisation))
      : undefined;
  const letter = layOut({
    subject,
    text: [text, ...(await destinationOf(dependencies, notification))].join('\n\n'),
    language,
    location,
    action: await actionOf(dependencies, notification),
    unsubscribe: optOut && { label: t('Stop e-mails about orders'), url: optOut.page },
  });
  return { id, to, ...letter, unsubscribeUrl: optOut?.oneClick };
}

/**
 * The delivery address is added at send time, so that only the guest's contact record stores it.
 */
async function destinationOf(
  { store }: Dependencies,
  { about, orderId, language }: Notification,
): Promise<string[]> {
  if (
    !('milestone' in about) ||
    orderId === null ||
    !['placed', 'on_the_way'].includes(about.milestone.kind)
  )
    return [];
  const address = (await store.contacts.get(orderId))?.address;
  return address ? [deliveryLine(address, language)] : [];
}

async function actionOf(
  { store, links }: Dependencies,
  { about, to, orderId, locationId, language, createdAt }: Notification,
): Promise<Letter['action']> {
  const t = translatorFor(language);
  if ('milestone' in about && orderId !== null) {
    const url = await links.tracking(await store.orders.existing(orderId));
    return { label: linkLabelOf(about.milestone.kind, language), url };
  }
  if ('invitationId' in about) {
    const invitation = await store.staff.invitations.get(about.invitationId);
    return invitation
      ? { label: t('Choose a new password'), url: await links.invitation(invitation) }
      : undefined;
  }
  if ('reportDay' in about)
    return { label: t('Open the report'), url: links.report(locationId, about.reportDay) };
  if ('passwordGeneration' in about && to && 'accountHolderId' in to) {
    const login = { accountId: to.accountHolderId, generation: about.passwordGeneration };
    const url = await links.reset(locationId, login, createdAt + RESET_LIFETIME);
    return { label: t('Choose a new password'), url };
  }
  return undefined;
}
