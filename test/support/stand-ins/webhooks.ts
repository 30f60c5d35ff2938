import { setTimeout as delay } from 'node:timers/promises';

const MAX_TRIES = 120;

type Sign = (body: string, url: string) => Record<string, string>;

/** Sends each event until it gets a 2xx, signed anew each time. */
export function webhookSender(sign: Sign, stopped: AbortSignal) {
  let target: { url: string; signedAs: string } | null = null;
  let held: string[] | null = null;
  let undelivered = 0;

  async function deliver(body: string) {
    undelivered += 1;
    for (let tries = 1; tries <= MAX_TRIES && !stopped.aborted; tries += 1) {
      if (await isAccepted(body)) {
        undelivered -= 1;
        return;
      }
      await delay(Math.min(50 * tries, 1_000), undefined, { ref: false });
    }
  }

  async function isAccepted(body: string) {
    try {
      const response = await fetch(target.url, {
        method: 'POST',
        body,
        headers: { 'content-type': 'application/json', ...sign(body, target.signedAs) },
        redirect: 'manual',
        signal: AbortSignal.timeout(15_000),
      });
      await response.arrayBuffer();
      return response.ok;
    } catch {
      return false;
    }
  }

  return {
    send(event: object) {
      if (!target) return;
      // Indented, so that a receiver which checks anything but the raw bytes fails.
      const body = JSON.stringify(event, null, 2);
      if (held) held.push(body);
      else void deliver(body);
    },

    controls: {
      /** `signedAs` is the public address, where a proxy would stand in front of `url`. */
      sendWebhooksTo(url: string, { signedAs = url } = {}) {
        target = { url, signedAs };
      },
      holdWebhooks() {
        held ??= [];
      },
      /** One event after another, with its copies all at once. Ends when all are accepted. */
      async releaseWebhooks({ copies = 1, reversed = false } = {}) {
        const bodies = held ?? [];
        held = null;
        for (const body of reversed ? bodies.reverse() : bodies) {
          await Promise.all(Array.from({ length: copies }, () => deliver(body)));
        }
      },
      undeliveredWebhooks: () => undelivered,
    },
  };
}
