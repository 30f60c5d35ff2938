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

/** `failed` is permanent. A transient failure is thrown instead. */
export type MailOutcome = { status: 'sent' } | { status: 'failed'; error: string };

export interface Mailer {
  send(mail: Mail): Promise<MailOutcome>;
}
