import { isIP } from 'node:net';
import { replyPathOf, type SenderAccount } from '../../domain/notifications/sender-accounts.js';
import type { Settings } from '../../platform/config.js';
import { Networks, Unreachable } from '../integrations/networks.js';
import type { Mailer } from './mail/mailer.js';
import type { Texter } from './senders.js';

const SMTP_OVER_TLS = 465;

/** Mailers and texters for the accounts that owners have entered. */
export class OwnSenders {
  private readonly networks: Networks;

  constructor(
    private readonly settings: Settings,
    private readonly siteUrl: string,
  ) {
    this.networks = new Networks(settings.HOTPASS_WEBHOOK_NETWORKS);
  }

  /** The host is checked before each mail, since its name may have been pointed elsewhere. */
  mailerFor({ account: { host, port, user, from }, secret }: SenderAccount<'mail'>): Mailer {
    const send: Mailer['send'] = async (mail) => {
      const [{ address }] = await this.networks.addressesOf(host, true);
      const { SmtpMailer } = await import('./mail/smtp.js');
      const server = {
        host: address,
        port,
        secure: port === SMTP_OVER_TLS,
        requireTLS: !this.networks.allows(address, false),
        tls: isIP(host) ? {} : { servername: host },
        ...(user !== null && { auth: { user, pass: secret ?? '' } }),
      };
      return new SmtpMailer(server, from).send(mail);
    };
    return { send };
  }

  /** Null if it may be reached, and otherwise why not. */
  whyUnreachable(host: string): Promise<Unreachable['why'] | null> {
    return this.networks.addressesOf(host, true).then(
      () => null,
      (error: unknown) =>
        error instanceof Unreachable ? error.why : Promise.reject(error as Error),
    );
  }

  async texterFor({ organisation, account, secret }: SenderAccount<'texts'>): Promise<Texter> {
    const { TwilioTexter } = await import('./twilio.js');
    return new TwilioTexter({
      ...account,
      authToken: secret ?? '',
      apiBase: this.settings.TWILIO_API_BASE,
      siteUrl: this.siteUrl,
      replyPath: replyPathOf(organisation),
    });
  }
}
