import type { Message } from '../../domain/notifications.js';

export interface Mail extends Message {
  /** The same on every try, so that a mail program can tell a repeat. */
  id: string;
  to: string;
}

/** A refusal is final. A failure that may pass is thrown. */
export type MailOutcome = { status: 'sent' } | { status: 'failed'; error: string };

export interface Mailer {
  send(mail: Mail): Promise<MailOutcome>;
}
