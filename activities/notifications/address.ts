import type {
  Draft,
  Notification,
  Reader,
  SendOutcome,
} from '../../domain/notifications/notification.js';
import { inEnglish, phrase, type Phrase } from '../../domain/language/phrase.js';
import { TEXTS_PER_DAY } from '../../domain/notifications/sms.js';
import type { Mailer } from '../../providers/notifications/mail/mailer.js';
import type { Pusher, Texter } from '../../providers/notifications/senders.js';
import type { PushSubscription } from '../../store/notifications/push-subscriptions.js';
import type { Store } from '../../store/store.js';
import type { Dependencies } from '../dependencies.js';
import { installsMailer, mailerOf, texterOf } from '../../application/notifications/senders.js';

export type Address =
  | { mailer: Mailer; email: string }
  | { texter: Texter; number: string; optOutKey: string }
  | { pusher: Pusher; subscription: PushSubscription };

/** The notification to store: pending if it has an address, and otherwise with the reason why not. */
export async function addressed(dependencies: Dependencies, draft: Draft): Promise<Notification> {
  const address = await addressOf(dependencies, draft);
  const standing = 'status' in address ? address : { status: 'pending' as const, reason: null };
  return { ...draft, ...standing, createdAt: Date.now() };
}

/**
 * Returns the notification's address, or the status and reason to store if it is not to be sent.
 * Called before every attempt, because the recipient can opt out between attempts.
 */
export function addressOf(
  dependencies: Dependencies,
  draft: Draft,
): Promise<Address | SendOutcome> {
  return { email: mailboxFor, sms: numberFor, push: browserFor }[draft.channel](
    dependencies,
    draft,
  );
}

async function mailboxFor(
  { store, ...channels }: Dependencies,
  { to, locationId }: Draft,
): Promise<Address | SendOutcome> {
  const organisation = await store.locations.organisationOf(locationId);
  const mailer =
    to && (await opensTheInstall(store, to))
      ? await installsMailer(store, channels)
      : await mailerOf(store, channels, organisation);
  if (!mailer) return recorded(phrase('No mail server is set up.'));
  const email = to && (await emailOf(store, to));
  if (!email) return recorded(phrase('There is no e-mail address.'));
  if (!('contactId' in to)) return { mailer, email };
  const account = to.accountId ? await store.contacts.account(to.accountId) : null;
  if (
    account?.preferences.email === false ||
    (await store.optOuts.has(store.optOuts.keyOfMailbox(email, organisation)))
  )
    return dropped(phrase('The guest has turned off e-mail about orders.'));
  return { mailer, email };
}

/** Whether the mail's link opens more than one organisation: a guest's account, or an admin's. */
async function opensTheInstall(store: Store, to: Reader): Promise<boolean> {
  if (!('invitationId' in to)) return 'accountHolderId' in to;
  return (await store.staff.invitations.get(to.invitationId))?.role === 'admin';
}

async function emailOf(store: Store, to: Reader): Promise<string | undefined> {
  if ('staffId' in to) return (await store.staff.get(to.staffId))?.email;
  if ('invitationId' in to)
    return (await store.staff.invitations.get(to.invitationId))?.email ?? undefined;
  if ('accountHolderId' in to) return (await store.contacts.account(to.accountHolderId))?.email;
  return 'contactId' in to ? (await store.contacts.get(to.contactId))?.email : undefined;
}

async function numberFor(
  { store, ...channels }: Dependencies,
  { id, to, locationId }: Draft,
): Promise<Address | SendOutcome> {
  const organisation = await store.locations.organisationOf(locationId);
  const texter = await texterOf(store, channels, organisation);
  if (!texter) return recorded(phrase('Texts are not set up.'));
  const phone = to && 'contactId' in to && (await store.contacts.get(to.contactId))?.phone;
  const number = phone && texter.numberOf(phone);
  if (!number) return recorded(phrase('There is no number that can be texted.'));
  const key = store.optOuts.keyOfNumber(number, organisation);
  if (await store.optOuts.has(key)) return dropped(phrase('The guest has replied STOP.'));
  if (!(await store.textAllowances.take(key, id)))
    return dropped(
      phrase('stored|This number has had {count} texts within a day.', { count: TEXTS_PER_DAY }),
    );
  return { texter, number, optOutKey: key };
}

async function browserFor(
  { store, pusher }: Dependencies,
  { orderId, to }: Draft,
): Promise<Address | SendOutcome> {
  if (!pusher) return recorded(phrase('Push messages are not set up.'));
  const wanted = to && 'contactId' in to && to.subscriptionId;
  const browsers = orderId === null ? [] : await store.pushSubscriptions.of(orderId);
  const subscription = browsers.find(({ id }) => id === wanted);
  return subscription
    ? { pusher, subscription }
    : dropped(phrase('The browser no longer follows it.'));
}

function recorded(reason: Phrase): SendOutcome {
  return { status: 'recorded', reason: inEnglish(reason) };
}

function dropped(reason: Phrase): SendOutcome {
  return { status: 'dropped', reason: inEnglish(reason) };
}
