import type { Message } from '../../../domain/notifications/notification.js';

export interface Mail extends Message {
  /** The same on every try, so that a mail program can tell a repeat. */
  id: string;
  to: string;
  html?: string;
  /** A POST to it stops such mail. */
  unsubscribeUrl?: string;
  attachments?: Attachment[];
}

export interface Attachment {
  filename: string;
  contentType: string;
  bytes: Uint8Array;
}

/** A refusal is final. A failure that may pass is thrown. */
export type MailOutcome = { status: 'sent' } | { status: 'failed'; error: string };

export interface Mailer {
  send(mail: Mail): Promise<MailOutcome>;
}
