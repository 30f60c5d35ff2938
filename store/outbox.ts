import type { ClientSession } from 'mongoose';
import type { Envelope, PublicEvent } from '../domain/integrations/events.js';
import { DAY, iso, SECOND } from '../domain/time.js';
import { correlationId } from '../platform/correlation.js';
import type { Collection } from './mongo/collection.js';
import type { Database } from './mongo/database.js';
import { newId } from './mongo/ids.js';

/** How long sent events are kept, so that they can be sent again if Redis loses its data. */
export const EVENTS_KEPT_MS = DAY;

interface Entry {
  envelope: Envelope;
  at: number;
  /** Null until Redis has the event. An event that was never sent is never dropped. */
  sentAt: Date | null;
}

/** Events, written in the transaction of the change that they tell of. */
export class Outbox {
  private readonly entries: Collection<Entry>;
  /** Called after this process has committed events, so that a relay need not wait for its poll. */
  onAdded: () => void = () => undefined;

  constructor(
    db: Database,
    private readonly source: string,
  ) {
    this.entries = db.collection('outbox', [
      { at: 1, _id: 1 },
      { sentAt: 1, at: 1, _id: 1 },
      [{ sentAt: 1 }, { expireAfterSeconds: EVENTS_KEPT_MS / SECOND }],
    ]);
  }

  async add(
    events: (PublicEvent & { correlationId?: string })[],
    session: ClientSession,
  ): Promise<void> {
    const at = Date.now();
    const docs = events.map(({ type, payload, ...origin }) => {
      const envelope = {
        event_id: newId(),
        event_type: type,
        correlation_id: origin.correlationId ?? correlationId(),
        source: this.source,
        timestamp: iso(at),
        payload,
      };
      return { _id: envelope.event_id, envelope, at, sentAt: null };
    });
    await this.entries.insert(docs, session);
    // `stock.changed` alone does not wake the relay: the order's own event usually follows at once.
    if (events.some(({ type }) => type !== 'stock.changed')) session.once('ended', this.onAdded);
  }

  async unsent(limit: number): Promise<Envelope[]> {
    const found = await this.entries.find({ sentAt: null }, { limit, sort: { at: 1, _id: 1 } });
    return found.map((entry) => entry.envelope);
  }

  async markSent(envelopes: Envelope[]): Promise<void> {
    const ids = envelopes.map((envelope) => envelope.event_id);
    await this.entries.markEach(ids, { sentAt: new Date() });
  }

  /** Makes the relay send the last day's events again. */
  async markUnsent(): Promise<void> {
    const recent = { at: { $gte: Date.now() - EVENTS_KEPT_MS }, sentAt: { $ne: null } };
    await this.entries.updateMany(recent, { $set: { sentAt: null } });
  }

  /** Reads ids from the index, then fetches only the events that the caller does not have yet. */
  async *since(at: number, isKnown: (id: string) => boolean): AsyncGenerator<Envelope[]> {
    for await (const ids of this.entries.keys({ at: { $gte: at } }, { at: 1, _id: 1 })) {
      const entries = await this.entries.getMany(ids.filter((id) => !isKnown(id)));
      yield entries.toSorted(inOrder).map((entry) => entry.envelope);
    }
  }
}

function inOrder(a: Entry, b: Entry): number {
  return a.at - b.at || (a.envelope.event_id < b.envelope.event_id ? -1 : 1);
}
