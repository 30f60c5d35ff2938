import type { SendOutcome } from '../../domain/notifications/notification.js';
import type { PushNote, PushTarget } from '../../domain/notifications/push.js';

export interface Outcome extends SendOutcome {
  /** The reader has ended all notifications to this address. */
  hasLeft?: boolean;
}

/** What a provider tells of a text, or what someone sent back. */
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
  /** About the text with that id or, with none, a reply. Null unless the provider signed it. */
  readWebhook(id: string | null, body: Buffer, signature: string): TextReport | null;
}

export interface Pusher {
  readonly publicKey: string;
  /** A failure that may pass is thrown. */
  send(target: PushTarget, note: PushNote): Promise<Outcome>;
}
