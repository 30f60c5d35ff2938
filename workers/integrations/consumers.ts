import type { Dependencies } from '../../activities/dependencies.js';
import { STREAMS, type Envelope } from '../../domain/integrations/events.js';
import { SECOND } from '../../domain/time.js';
import { wants, WEBHOOK_EVENTS } from '../../domain/integrations/webhooks.js';
import { withinMs } from '../../platform/temporal.js';
import { wakeOptionsFor, WEBHOOK_WORKFLOW } from '../../workflows/integrations/contract.js';
import type { Consumer } from '../consumer.js';

/** These only queue deliveries, and so never wait for an endpoint. */
export function webhookConsumers({ store: { webhooks }, temporal }: Dependencies): Consumer[] {
  async function queue(event: Envelope): Promise<void> {
    if (!isPublic(event)) return;
    for await (const webhook of webhooks.at(event.payload.locationId)) {
      if (!wants(webhook, event)) continue;
      const { status } = await webhooks.deliveries.add(webhook.key, event);
      if (status === 'pending') await wake(webhook.key);
    }
  }

  async function wake(key: string): Promise<void> {
    // Read the webhook again: its workflow may have gone idle just before the delivery was added.
    const webhook = await webhooks.byKey(key);
    if (!webhook || webhook.awakeUntil > Date.now()) return;
    await withinMs(temporal, 5 * SECOND, () =>
      temporal.workflow.signalWithStart(WEBHOOK_WORKFLOW, wakeOptionsFor(key)),
    );
  }

  async function sift(events: Envelope[]): Promise<Envelope[]> {
    const wanted = events.filter(isPublic);
    if (wanted.length === 0) return [];
    const served = await webhooks.locationsAmong(wanted.map(({ payload }) => payload.locationId));
    return wanted.filter(({ payload }) => served.includes(payload.locationId));
  }

  const queueing = { handle: queue, sift, gatherMs: SECOND / 2 };
  return STREAMS.map((stream) => ({ group: 'webhooks', stream, ...queueing }));
}

function isPublic({ event_type }: Envelope): boolean {
  return WEBHOOK_EVENTS.some((type) => type === event_type);
}
