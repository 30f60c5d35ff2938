import { DEFAULT_ORGANISATION } from '../../domain/organisations/organisation.js';
import type { Channels } from '../../providers/notifications/channels.js';
import type { Mailer } from '../../providers/notifications/mail/mailer.js';
import type { Texter } from '../../providers/notifications/senders.js';
import type { Store } from '../../store/store.js';

// An organisation sends through its own account. Only the default one falls back on the environment's.

export async function mailerOf(
  store: Store,
  channels: Channels,
  organisation: string,
): Promise<Mailer | null> {
  const own = await store.senderAccounts.recent(organisation, 'mail');
  if (own) return channels.ownSenders.mailerFor(own);
  return organisation === DEFAULT_ORGANISATION ? channels.mailer : null;
}

export async function texterOf(
  store: Store,
  channels: Channels,
  organisation: string,
): Promise<Texter | null> {
  const own = await store.senderAccounts.recent(organisation, 'texts');
  if (own) return channels.ownSenders.texterFor(own);
  return organisation === DEFAULT_ORGANISATION ? channels.texter : null;
}

/**
 * Whoever runs a mail server can read what it sends. So a link that opens a guest's or an admin's
 * account never goes through a server that an owner has set. One that an admin has set will do.
 */
export async function installsMailer(store: Store, channels: Channels): Promise<Mailer | null> {
  if (channels.mailer) return channels.mailer;
  const own = await store.senderAccounts.recent(DEFAULT_ORGANISATION, 'mail');
  return own?.isAdmins ? channels.ownSenders.mailerFor(own) : null;
}
