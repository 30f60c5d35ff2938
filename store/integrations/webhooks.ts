import { randomUUID } from 'node:crypto';
import type { ClientSession } from 'mongoose';
import { SYSTEM, type Actor } from '../../domain/staff/access.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { DAY } from '../../domain/time.js';
import {
  HEALTHY,
  MAX_WEBHOOKS,
  withSettings,
  type Health,
  type Webhook,
  type WebhookSettings,
} from '../../domain/integrations/webhooks.js';
import type { Audit } from '../staff/audit.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { newId } from '../mongo/ids.js';
import { mapPage, type Page, type PageRequest } from '../../platform/page.js';
import { phrase } from '../../domain/language/phrase.js';
import { unsealed, type Sealed } from '../mongo/sealed.js';
import { WebhookDeliveries } from './webhook-deliveries.js';

const OLD_SECRET_LIFETIME = DAY;

/** A URL's path or query may be a secret of the receiver's. */
type Entry = Sealed<Webhook, 'url'> & { urlKey: string };

/** The URLs that a location's events are posted to. */
export class Webhooks {
  readonly deliveries: WebhookDeliveries;
  private readonly entries: Collection<Entry>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.entries = db.sealedCollection('webhooks', [[{ locationId: 1, id: 1 }, { unique: true }]]);
    this.deliveries = new WebhookDeliveries(db);
  }

  async byKey(key: string, session?: ClientSession): Promise<Webhook | null> {
    const entry = await this.entries.get(key, session);
    return entry && this.webhookIn(entry);
  }

  async get(locationId: string, id: string, session?: ClientSession): Promise<Webhook | null> {
    const [entry] = await this.entries.find({ locationId, id }, { limit: 1, session });
    return entry ? this.webhookIn(entry) : null;
  }

  async list(locationId: string, request: PageRequest): Promise<Page<Webhook>> {
    const page = await this.entries.page({ locationId }, { by: 'id', direction: 1 }, request);
    return mapPage(page, (entry) => this.webhookIn(entry));
  }

  async *at(locationId: string): AsyncGenerator<Webhook> {
    for await (const entries of this.entries.pages({ locationId }, 'id'))
      yield* entries.map((entry) => this.webhookIn(entry));
  }

  /** The locations among `ids` that have a webhook. */
  locationsAmong(ids: string[]): Promise<string[]> {
    return this.entries.distinct('locationId', { locationId: { $in: [...new Set(ids)] } });
  }

  save(
    { locationId, id }: Pick<Webhook, 'locationId' | 'id'>,
    settings: WebhookSettings,
    by: Actor,
  ): Promise<{ webhook: Webhook; isNew: boolean } | Refused> {
    return this.db.transaction(async (session) => {
      const before = await this.get(locationId, id, session);
      const count = await this.entries.count({ locationId }, { session });
      if (!before && count >= MAX_WEBHOOKS)
        return refuse(
          'conflict',
          phrase('A location has at most {max} webhooks.', { max: MAX_WEBHOOKS }),
        );
      const webhook = withSettings(before ?? blank(locationId, id), settings, Date.now());
      await this.entries.set(webhook.key, this.entryOf(webhook), session);
      await this.record('webhook.saved', webhook, [before, webhook], by, session);
      return { webhook, isNew: !before };
    });
  }

  /** Null if the webhook has been deleted. */
  rotateSecret(key: string, by: Actor): Promise<Webhook | null> {
    return this.db.transaction(async (session) => {
      const before = await this.byKey(key, session);
      if (!before) return null;
      const oldSeed = { seed: before.seed, until: Date.now() + OLD_SECRET_LIFETIME };
      const webhook = { ...before, seed: randomUUID(), oldSeed };
      await this.entries.set(key, this.entryOf(webhook), session);
      await this.record('webhook.secret.rotated', webhook, [null, null], by, session);
      return webhook;
    });
  }

  /** Its deliveries are left to expire. */
  delete(webhook: Webhook, by: Actor): Promise<void> {
    return this.db.transaction(async (session) => {
      if (await this.entries.delete(webhook.key, { session }))
        await this.record('webhook.deleted', webhook, [webhook, null], by, session);
    });
  }

  /** This and `setHealth` leave alone a webhook that was given another URL during the request. */
  disable({ key, url }: Webhook, disabledBy: Webhook['disabledBy']): Promise<void> {
    return this.db.transaction(async (session) => {
      const before = await this.byKey(key, session);
      if (before?.url !== url || before.disabledBy) return;
      await this.entries.set(key, { disabledBy }, session);
      const after = { ...before, disabledBy };
      await this.record('webhook.disabled', before, [before, after], SYSTEM, session);
    });
  }

  async setHealth({ key, url }: Webhook, health: Health): Promise<void> {
    await this.entries.update(
      key,
      { $set: { health } },
      { onlyIf: { urlKey: this.db.fingerprint(url) } },
    );
  }

  async setAwakeUntil(key: string, awakeUntil: number): Promise<void> {
    await this.entries.update(key, { $set: { awakeUntil } });
  }

  private entryOf({ url, ...open }: Webhook): Entry {
    return { ...open, urlKey: this.db.fingerprint(url), sealed: this.db.keys.seal({ url }) };
  }

  private webhookIn({ urlKey, ...entry }: Entry): Webhook {
    return unsealed<Webhook, 'url'>(this.db.keys, entry);
  }

  private record(
    action: string,
    { locationId, id }: Webhook,
    states: [Webhook | null, Webhook | null],
    by: Actor,
    session: ClientSession,
  ): Promise<void> {
    const [before, after] = states.map(
      (state) =>
        state && {
          origin: new URL(state.url).origin,
          events: state.events.map(({ type }) => type),
          disabledBy: state.disabledBy,
        },
    );
    return this.audit.append([{ locationId, by, action, subject: id, before, after }], session);
  }
}

function blank(locationId: string, id: string): Webhook {
  return {
    key: newId(),
    id,
    locationId,
    url: '',
    events: [],
    disabledBy: null,
    seed: randomUUID(),
    oldSeed: null,
    health: HEALTHY,
    awakeUntil: 0,
  };
}
