import { createHash } from 'node:crypto';
import { generateRequestDetails } from 'web-push';
import {
  isPushService,
  payloadOf,
  type PushNote,
  type PushTarget,
} from '../../domain/notifications/push.js';
import { codeOf } from './faults.js';
import type { Outcome, Pusher } from './senders.js';

const TIMEOUT_MS = 8_000;
/** How long the push service keeps a message for an offline phone. After that it is stale. */
const KEPT_SECONDS = 15 * 60;

export class WebPusher implements Pusher {
  readonly publicKey: string;

  constructor(
    private readonly vapid: { subject: string; publicKey: string; privateKey: string },
    private readonly apiBase?: string,
  ) {
    this.publicKey = vapid.publicKey;
  }

  async send(target: PushTarget, note: PushNote): Promise<Outcome> {
    if (!isPushService(target.endpoint)) return failed("This is no browser's push service.");
    const payload = payloadOf(note);
    if (payload === null) return failed('It is too large for a push message.');

    const status = await this.post(target, payload, note.tag);
    if (status < 300) return { status: 'sent', reason: null };
    if (status === 404 || status === 410)
      return { ...failed('The browser has ended its subscription.'), hasLeft: true };
    if (status === 429 || status >= 500)
      throw new Error(`The push service put it off with ${status}.`);
    return failed(`The push service refused it with ${status}.`);
  }

  /** The library's own request has no limit on its whole time, nor on the size of the answer. */
  private async post(target: PushTarget, payload: string, tag: string): Promise<number> {
    const { headers, body } = generateRequestDetails(target, payload, {
      vapidDetails: this.vapid,
      TTL: KEPT_SECONDS,
      urgency: 'high',
      // The service replaces an undelivered message that has the same topic.
      topic: createHash('sha256').update(tag).digest('base64url').slice(0, 32),
    });
    const { origin, pathname, search } = new URL(target.endpoint);
    try {
      const response = await fetch(`${this.apiBase ?? origin}${pathname}${search}`, {
        method: 'POST',
        headers,
        body: new Uint8Array(body),
        redirect: 'manual',
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      await response.body?.cancel();
      return response.status;
    } catch (error) {
      throw new Error(`The push service did not answer (${codeOf(error)}).`); // eslint-disable-line preserve-caught-error
    }
  }
}

function failed(reason: string): Outcome {
  return { status: 'failed', reason };
}
