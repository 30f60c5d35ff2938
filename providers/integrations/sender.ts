import { createHmac } from 'node:crypto';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { types } from 'node:util';
import { Webhook as Signer } from 'standardwebhooks';
import { refuse, type Refused } from '../../domain/refusal.js';
import { phrase } from '../../domain/language/phrase.js';
import { SECOND } from '../../domain/time.js';
import type { Outcome } from '../../domain/integrations/webhooks.js';
import type { Settings } from '../../platform/config.js';
import { Networks, Unreachable } from './networks.js';
import { toStore } from '../../domain/language/stored.js';

export interface Message {
  url: string;
  id: string;
  body: string;
  /** Each seed derives a signing secret, and the message gets one signature per secret. */
  seeds: string[];
}

const ANSWER_WITHIN = 15 * SECOND;

/** Signs and posts messages as Standard Webhooks. */
export class WebhookSender {
  private readonly networks: Networks;
  private readonly instanceSecret: string;

  constructor(
    settings: Pick<Settings, 'HOTPASS_WEBHOOK_NETWORKS' | 'HOTPASS_SECRET'>,
    private readonly answerWithinMs = ANSWER_WITHIN,
  ) {
    this.networks = new Networks(settings.HOTPASS_WEBHOOK_NETWORKS);
    this.instanceSecret = settings.HOTPASS_SECRET;
  }

  secretOf(seed: string): string {
    const hmac = createHmac('sha256', this.instanceSecret).update(`webhook secret ${seed}`);
    return `whsec_${hmac.digest('base64')}`;
  }

  /** Checks a URL when a manager saves it. DNS can change later, so `send` checks again. */
  async refuseUrl(url: string): Promise<Refused | null> {
    try {
      await this.addressesOf(new URL(url));
      return null;
    } catch (error) {
      if (!(error instanceof Unreachable)) throw error;
      return refuse('invalid_request', error.why, 'url');
    }
  }

  /** Throws only if `stop` fires. A URL may hold a secret, so no outcome repeats it. */
  async send(message: Message, stop?: AbortSignal): Promise<Outcome> {
    const deadline = AbortSignal.timeout(this.answerWithinMs);
    try {
      const signal = AbortSignal.any(stop ? [deadline, stop] : [deadline]);
      const { statusCode = 0, headers } = await this.post(message, signal);
      return { status: statusCode, error: null, retryAfterMs: waitOf(headers['retry-after']) };
    } catch (error) {
      stop?.throwIfAborted();
      if (error instanceof Unreachable) return { status: null, error: error.message };
      if (deadline.aborted)
        return {
          status: null,
          error: toStore('stored|No answer within {seconds} seconds.', {
            seconds: this.answerWithinMs / SECOND,
          }),
        };
      if (!types.isNativeError(error) || !('code' in error)) throw error;
      return {
        status: null,
        error: toStore('stored|The connection failed: {code}.', { code: String(error.code) }),
      };
    }
  }

  private async post(message: Message, signal: AbortSignal): Promise<IncomingMessage> {
    const url = new URL(message.url);
    const addresses = await this.addressesOf(url);
    const request = (url.protocol === 'https:' ? https : http).request(url, {
      method: 'POST',
      headers: this.headersOf(message),
      signal,
      agent: false,
      // The socket goes to the addresses that were checked: a second look-up could give others.
      lookup(_host, { all }, answer) {
        if (all) answer(null, addresses);
        else answer(null, addresses[0].address, addresses[0].family);
      },
    });
    try {
      return await new Promise((resolve, reject) => {
        request.on('response', resolve).on('error', reject);
        // A 101 response closes the request without a `response` or an `error` event.
        request.on('close', () =>
          reject(new Unreachable(phrase('The connection closed unanswered.'))),
        );
        request.end(message.body);
      });
    } finally {
      // The answer's body is never read, so an endless one costs nothing.
      request.destroy();
    }
  }

  private headersOf({ id, body, seeds }: Message): Record<string, string> {
    const now = new Date();
    const signatures = seeds.map((seed) => new Signer(this.secretOf(seed)).sign(id, now, body));
    return {
      'content-type': 'application/json',
      'user-agent': 'Hotpass',
      'webhook-id': id,
      'webhook-timestamp': `${Math.floor(now.getTime() / SECOND)}`,
      'webhook-signature': signatures.join(' '),
    };
  }

  private addressesOf(url: URL): ReturnType<Networks['addressesOf']> {
    return this.networks.addressesOf(
      url.hostname.replace(/^\[|\]$/g, ''),
      url.protocol === 'https:',
    );
  }
}

/** Retry-After holds seconds or a date. */
function waitOf(header = ''): number | undefined {
  const waitMs = /^\d+$/.test(header) ? Number(header) * SECOND : Date.parse(header) - Date.now();
  return waitMs > 0 ? waitMs : undefined;
}
