export interface MailAccount {
  host: string;
  port: number;
  user: string | null;
  /** The address that mail comes from. */
  from: string;
}

/** An account at Twilio. */
export interface TextAccount {
  accountSid: string;
  /** A number, or the id of a Messaging Service. */
  from: string;
  /** Where texts may go. The first is assumed for a number with no country code. */
  countries: string[];
}

/** What an organisation sends its notifications through, in place of the environment's. */
export interface SenderAccountKinds {
  mail: MailAccount;
  texts: TextAccount;
}

export type SenderKind = keyof SenderAccountKinds;

export interface SenderAccount<Kind extends SenderKind> {
  organisation: string;
  account: SenderAccountKinds[Kind];
  /** The mail server's password, or Twilio's auth token. */
  secret: string | null;
  /** An admin saved it last. */
  isAdmins: boolean;
}

/** Where Twilio sends a guest's STOP or START. */
export function replyPathOf(organisation: string): string {
  return `/v1/webhooks/twilio/${organisation}/replies`;
}
