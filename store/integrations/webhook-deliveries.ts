import type { Envelope } from '../../domain/integrations/events.js';
import { DAY, SECOND } from '../../domain/time.js';
import {
  MAX_PENDING_DELIVERIES,
  type WebhookDelivery,
} from '../../domain/integrations/webhooks.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { keyAt } from '../mongo/ids.js';
import type { Page, PageRequest } from '../../platform/page.js';
import { toStore } from '../../domain/language/stored.js';

/** Longer than any stream keeps an event, so that a repeat is always recognised. */
const KEPT_MS = 14 * DAY;
const TOO_MANY = toStore('stored|{count} deliveries were already waiting for this endpoint.', {
  count: MAX_PENDING_DELIVERIES,
});

interface Entry extends WebhookDelivery {
  queuedAt: Date;
}

/** Each webhook's queue, and its record of what was sent. */
export class WebhookDeliveries {
  private readonly entries: Collection<Entry>;

  constructor(db: Database) {
    this.entries = db.collection('webhook_deliveries', [
      { webhookKey: 1, at: 1, _id: 1 },
      { webhookKey: 1, status: 1, dueAt: 1, _id: 1 },
      [{ queuedAt: 1 }, { expireAfterSeconds: KEPT_MS / SECOND }],
    ]);
  }

  /** A repeat of the event changes nothing. Gives the delivery as it stands. */
  async add(webhookKey: string, event: Envelope): Promise<WebhookDelivery> {
    const at = Date.parse(event.timestamp);
    const waiting = await this.entries.count({ webhookKey, status: 'pending' });
    const entry: Entry = {
      webhookKey,
      event,
      at,
      tries: 0,
      triedAt: null,
      responseStatus: null,
      queuedAt: new Date(),
      ...(waiting < MAX_PENDING_DELIVERIES
        ? { status: 'pending', dueAt: Math.min(at, Date.now()), error: null }
        : { status: 'failed', dueAt: null, error: TOO_MANY }),
    };
    return (await this.entries.insertOnce(keyAt(webhookKey, event.event_id), entry)) ?? entry;
  }

  list(
    webhookKey: string,
    status: WebhookDelivery['status'] | undefined,
    request: PageRequest,
  ): Promise<Page<WebhookDelivery>> {
    const filter = { webhookKey, ...(status && { status }) };
    return this.entries.page(filter, { by: 'at', direction: -1 }, request);
  }

  /** The one that is due first, which may be later than now. */
  async next(webhookKey: string): Promise<WebhookDelivery | undefined> {
    const found = await this.entries.find(
      { webhookKey, status: 'pending' },
      { limit: 1, sort: { dueAt: 1, _id: 1 } },
    );
    return found[0];
  }

  /** Does nothing if the delivery has moved on since `before`, as when it was sent again by hand. */
  async recordTry(before: WebhookDelivery, after: WebhookDelivery): Promise<void> {
    const { status, tries, dueAt, triedAt, responseStatus, error } = after;
    await this.entries.update(
      keyAt(before.webhookKey, before.event.event_id),
      { $set: { status, tries, dueAt, triedAt, responseStatus, error } },
      { onlyIf: { dueAt: before.dueAt } },
    );
  }

  /** Queues the delivery again with its tries reset. Null if there is no such delivery. */
  async sendAgain(webhookKey: string, eventId: string): Promise<WebhookDelivery | null> {
    const key = keyAt(webhookKey, eventId);
    await this.entries.update(key, {
      $set: { status: 'pending', tries: 0, dueAt: Date.now(), queuedAt: new Date() },
    });
    return this.entries.get(key);
  }

  async failPending(webhookKey: string, error: string): Promise<void> {
    await this.entries.updateMany(
      { webhookKey, status: 'pending' },
      { $set: { status: 'failed', dueAt: null, error } },
    );
  }
}
