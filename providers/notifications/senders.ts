import type { SendOutcome } from '../../domain/notifications/notification.js';
import type { PushNote, PushTarget } from '../../domain/notifications/push.js';

export interface Outcome extends SendOutcome {
  /** The reader has ended all notifications to this address. */
  hasLeft?: boolean;
}

/** A provider's delivery report for a text, or a recipient's reply. */
export interface TextReport {
  number: string;
  outcome?: Outcome;
  wantsTexts?: boolean;
}

export interface Texter {
  /** In E.164. Null if texts cannot go there. */
  numberOf(phone: string): string | null;
  /** Throws only where the text has certainly not been taken, since a repeat would be a second text. */
  send(text: { id: string; to: string; body: string }): Promise<Outcome>;
  /** Parses a delivery report for text `id`, or a reply if `id` is null. Null if badly signed. */
  readWebhook(id: string | null, body: Buffer, signature: string): TextReport | null;
}

export interface Pusher {
  readonly publicKey: string;
  /** Throws on a transient failure. */
  send(target: PushTarget, note: PushNote): Promise<Outcome>;
}
