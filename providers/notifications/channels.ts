import type { Settings } from '../../platform/config.js';
import { urlOf } from '../../platform/listen.js';
import type { Mailer } from './mail/mailer.js';
import { Links } from './links.js';
import type { Pusher, Texter } from './senders.js';
import { OwnSenders } from './own-senders.js';

/** Each channel is the environment's, and null where it is not set up. */
export interface Channels {
  mailer: Mailer | null;
  texter: Texter | null;
  pusher: Pusher | null;
  ownSenders: OwnSenders;
  links: Links;
  siteUrl: string;
}

export async function openChannels(settings: Settings): Promise<Channels> {
  const { HOTPASS_PUBLIC_URL, HOTPASS_HOST, HOTPASS_PORT, HOTPASS_SECRET } = settings;
  // Never the request's Host header, which an attacker could use to redirect a reset link.
  const siteUrl = HOTPASS_PUBLIC_URL ?? urlOf(HOTPASS_HOST, HOTPASS_PORT);
  return {
    mailer: await openMailer(settings),
    texter: await openTexter(settings, siteUrl),
    pusher: await openPusher(settings),
    ownSenders: new OwnSenders(settings, siteUrl),
    links: new Links(siteUrl, HOTPASS_SECRET),
    siteUrl,
  };
}

async function openMailer({ SMTP_URL, MAIL_FROM }: Settings): Promise<Mailer | null> {
  if (!SMTP_URL || !MAIL_FROM) return null;
  const { SmtpMailer } = await import('./mail/smtp.js');
  return new SmtpMailer(SMTP_URL, MAIL_FROM);
}

async function openTexter(settings: Settings, siteUrl: string): Promise<Texter | null> {
  const { TWILIO_ACCOUNT_SID: accountSid, TWILIO_AUTH_TOKEN: authToken } = settings;
  const { TWILIO_FROM: from, TWILIO_API_BASE: apiBase } = settings;
  const countries = settings.HOTPASS_SMS_COUNTRIES?.split(',');
  if (!accountSid || !authToken || !from || !countries) return null;
  const { TwilioTexter } = await import('./twilio.js');
  return new TwilioTexter({ accountSid, authToken, from, apiBase, countries, siteUrl });
}

async function openPusher(settings: Settings): Promise<Pusher | null> {
  const { HOTPASS_PUSH_PUBLIC_KEY: publicKey, HOTPASS_PUSH_PRIVATE_KEY: privateKey } = settings;
  const { HOTPASS_PUSH_CONTACT: subject, HOTPASS_PUSH_API_BASE: apiBase } = settings;
  if (!publicKey || !privateKey || !subject) return null;
  const { WebPusher } = await import('./web-push.js');
  return new WebPusher({ subject, publicKey, privateKey }, apiBase);
}
