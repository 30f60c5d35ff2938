import {
  isSupportedCountry,
  parsePhoneNumberFromString,
  type CountryCode,
} from 'libphonenumber-js/max';
import twilio from 'twilio';
import { UserError } from '../../platform/user-error.js';
import { codeOf } from './faults.js';
import type { Outcome, Texter, TextReport } from './senders.js';

export interface TwilioOptions {
  accountSid: string;
  authToken: string;
  /** A number, or the id of a Messaging Service. */
  from: string;
  countries: string[];
  siteUrl: string;
  /** Where replies arrive, for an organisation's own account. */
  replyPath?: string;
  apiBase?: string;
  timeoutMs?: number;
}

/** Twilio would otherwise keep a queued text for hours. */
const VALID_SECONDS = 15 * 60;
const SENT_STOP = 21610;
/** US carriers block a sender until it is registered. */
const UNREGISTERED: Partial<Record<number, string>> = {
  30034:
    'US carriers block this number until it is registered at Twilio for A2P 10DLC (error 30034).',
  30032: 'US carriers block this toll-free number until it is verified at Twilio (error 30032).',
};
const NOT_TAKEN = { statuses: [429, 503], codes: ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN'] };
const NO_TEXTS_TO = ['PREMIUM_RATE', 'SHARED_COST'];
const STOP = /^(stop|stopall|unsubscribe|cancel|end|quit|revoke|optout)$/i;
const START = /^(start|yes|unstop)$/i;

export class TwilioTexter implements Texter {
  private readonly client: twilio.Twilio;
  private readonly countries: CountryCode[];

  constructor(private readonly options: TwilioOptions) {
    const { accountSid, authToken, apiBase, countries, timeoutMs = 8_000 } = options;
    const unknown = countries.find((country) => !isSupportedCountry(country));
    if (unknown) throw new UserError(`HOTPASS_SMS_COUNTRIES has ${unknown}, which is no country.`);
    this.countries = countries.filter((country) => isSupportedCountry(country));
    this.client = twilio(accountSid, authToken, { timeout: timeoutMs });
    if (apiBase) this.client.api.baseUrl = apiBase;
  }

  numberOf(phone: string): string | null {
    const parsed = parsePhoneNumberFromString(phone, this.countries[0]);
    if (!parsed?.isValid() || NO_TEXTS_TO.includes(parsed.getType() ?? '')) return null;
    return parsed.country && this.countries.includes(parsed.country) ? parsed.number : null;
  }

  async send({ id, to, body }: Parameters<Texter['send']>[0]): Promise<Outcome> {
    const { from } = this.options;
    try {
      await this.client.messages.create({
        ...(from.startsWith('MG') ? { messagingServiceSid: from } : { from }),
        to,
        body,
        validityPeriod: VALID_SECONDS,
        statusCallback: this.webhookUrl(id),
      });
      return { status: 'sent', reason: null };
    } catch (error) {
      return outcomeOf(error);
    }
  }

  readWebhook(id: string | null, body: Buffer, signature: string): TextReport | null {
    const fields = Object.fromEntries(new URLSearchParams(body.toString()));
    if (!twilio.validateRequest(this.options.authToken, signature, this.webhookUrl(id), fields))
      return null;
    if (id !== null) return { number: fields.To ?? '', outcome: reportedIn(fields) };
    const word = fields.OptOutType ?? fields.Body?.trim() ?? '';
    const isChoice = STOP.test(word) || START.test(word);
    return { number: fields.From ?? '', wantsTexts: isChoice ? START.test(word) : undefined };
  }

  /** The URL has our id, so a delivery report finds its text even if Twilio's answer was lost. */
  private webhookUrl(id: string | null): string {
    const { siteUrl, replyPath = '/v1/webhooks/twilio' } = this.options;
    return siteUrl + (id === null ? replyPath : `/v1/webhooks/twilio/${id}`);
  }
}

function outcomeOf(error: unknown): Outcome {
  if (!(error instanceof twilio.RestException)) {
    const code = codeOf(error);
    if (NOT_TAKEN.codes.includes(code)) throw new Error(`Twilio could not be reached (${code}).`);
    return { status: 'unconfirmed', reason: `Twilio did not answer (${code}).` };
  }
  const { status, code } = error;
  if (NOT_TAKEN.statuses.includes(status)) throw new Error(`Twilio put it off with ${status}.`);
  if (status >= 500) return { status: 'unconfirmed', reason: `Twilio answered with ${status}.` };
  return failure(code ?? status);
}

function reportedIn({ MessageStatus, ErrorCode }: Record<string, string>): Outcome | undefined {
  switch (MessageStatus) {
    case 'queued':
    case 'sending':
    case 'sent':
      return { status: 'sent', reason: null };
    case 'delivered':
      return { status: 'delivered', reason: null };
    case 'undelivered':
    case 'failed':
      return failure(Number(ErrorCode));
    default:
      return undefined;
  }
}

function failure(code: number): Outcome {
  if (code === SENT_STOP)
    return { status: 'failed', reason: 'The guest has replied STOP.', hasLeft: true };
  const reason = UNREGISTERED[code] ?? `Twilio could not send it${code ? ` (error ${code})` : ''}.`;
  return { status: 'failed', reason };
}
