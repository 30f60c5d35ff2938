import { randomUUID } from 'node:crypto';
import { mailboxOf } from '../domain/contact.js';
import { refuse, type Refused } from '../domain/refusal.js';
import { RESET_LIFETIME, resetMessage, type Language } from '../domain/reset-message.js';
import type { Log } from '../platform/log.js';
import { hashPassword } from '../platform/passwords.js';
import type { Mail, Mailer } from '../providers/mail/mailer.js';
import type { Login } from '../store/accounts.js';
import type { Context } from './context.js';

const NO_MAIL = refuse(
  'conflict',
  'This restaurant cannot send e-mail, so a password cannot be reset. You can order without an account.',
);
const LINK_IS_SPENT = refuse(
  'invalid_request',
  'This link was used already, or is too old. Ask for a new one.',
  'resetToken',
);

/** The API sends this mail itself, because a workflow would keep the link in its history. */
export async function requestReset(
  { store, tokens, limits, mail, log }: Context,
  asked: { email: string; location: string; language: Language },
): Promise<Refused | null> {
  if (!mail) return NO_MAIL;
  const location = await store.locations.get(asked.location);
  if (!location) {
    return refuse('invalid_request', `There is no location "${asked.location}".`, 'location');
  }
  const limited = await limits.resetMails.take(mailboxOf(asked.email));
  if (limited) return limited;
  const login = await store.accounts.loginOf(asked.email);
  if (!login) return null;

  const { accountId, generation } = login;
  const expiresAt = Date.now() + RESET_LIFETIME;
  const token = await tokens.sign({ kind: 'reset', accountId, generation }, expiresAt);
  // A browser sends a fragment to no server, so the token is in no proxy's log either.
  const link = `${mail.siteUrl}/order/${location.id}#reset=${token}`;
  const message = resetMessage(asked.language, location.name, link);
  // Not awaited: the mail server's delay or failure would tell that the account exists.
  void send(mail.mailer, { id: randomUUID(), to: asked.email, ...message }, log);
  return null;
}

export async function resetPassword(
  { store, tokens }: Context,
  { resetToken, password }: { resetToken: string; password: string },
): Promise<Login | Refused> {
  const claims = await tokens.verify(resetToken);
  if (claims?.kind !== 'reset') return LINK_IS_SPENT;
  const login = await store.accounts.changePassword(claims, await hashPassword(password));
  return login ?? LINK_IS_SPENT;
}

async function send(mailer: Mailer, mail: Mail, log: Log): Promise<void> {
  try {
    const outcome = await mailer.send(mail);
    if (outcome.status === 'failed') log.warn({ why: outcome.error }, 'A reset link was not sent');
  } catch (error) {
    log.warn({ err: error }, 'A reset link was not sent');
  }
}
