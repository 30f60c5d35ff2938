import type { ClientSession } from 'mongoose';
import type { EightySix } from '../../domain/menu/eighty-six.js';
import { isoOrNull } from '../../domain/time.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { keyAt } from '../mongo/ids.js';
import type { Outbox } from '../outbox.js';

type Target = Pick<EightySix, 'kind' | 'id'>;

const MAX_AT_ONCE = 10_000;

export class EightySixes {
  private readonly entries: Collection<{ locationId: string; entry: EightySix }>;

  constructor(
    private readonly db: Database,
    private readonly outbox: Outbox,
  ) {
    this.entries = db.collection('eighty_sixes', [{ locationId: 1 }]);
  }

  /** Ignores an expired 86, whether or not its timer has cleared it yet. */
  async inForce(locationId: string, now: number): Promise<EightySix[]> {
    return (await this.all(locationId)).filter(({ until }) => until === null || until > now);
  }

  locations(): Promise<string[]> {
    return this.entries.distinct('locationId', {});
  }

  put(locationId: string, entry: EightySix): Promise<void> {
    return this.db.transaction(async (session) => {
      await this.entries.set(keyOf(locationId, entry), { locationId, entry }, session);
      await this.announce(
        locationId,
        entry,
        { available: false, until: isoOrNull(entry.until) },
        session,
      );
    });
  }

  /** With `until`, lifts the 86 only if it still ends at that time, and was not extended. */
  lift(locationId: string, target: Target, until?: number): Promise<void> {
    const onlyIf = until === undefined ? {} : { 'entry.until': until };
    return this.db.transaction(async (session) => {
      if (await this.entries.delete(keyOf(locationId, target), { onlyIf, session }))
        await this.announce(locationId, target, { available: true }, session);
    });
  }

  async liftExpired(locationId: string, now: number): Promise<void> {
    for (const entry of await this.all(locationId)) {
      if (entry.until !== null && entry.until <= now)
        await this.lift(locationId, entry, entry.until);
    }
  }

  private async all(locationId: string): Promise<EightySix[]> {
    return (await this.entries.find({ locationId }, { limit: MAX_AT_ONCE })).map(
      ({ entry }) => entry,
    );
  }

  private announce(
    locationId: string,
    { kind, id }: Target,
    details: object,
    session: ClientSession,
  ): Promise<void> {
    return this.outbox.add(
      [
        {
          type: 'menu.availability.changed',
          payload: { locationId, [kind]: id, cause: '86', ...details },
        },
      ],
      session,
    );
  }
}

function keyOf(locationId: string, { kind, id }: Target): string {
  return keyAt(locationId, `${kind}:${id}`);
}
