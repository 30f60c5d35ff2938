import type { ClientSession } from 'mongoose';
import {
  Tallies,
  type DayCounts,
  type Measure,
  type Tally,
} from '../../domain/books/roll-ups/tally.js';
import type { Collection, Filter } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { within, type Days } from '../mongo/days.js';
import { keyAt, newId } from '../mongo/ids.js';

export type StoredCounts = DayCounts & { locationId: string };

const CHANGES_AT_ONCE = 500;
/** Changes left after this many rounds are folded when the next event arrives. */
const MAX_ROUNDS = 20;

/**
 * What each location sold on each day. Each write to an order, a refund or the stock ledger inserts
 * its own change document, so writers never conflict. `fold` merges changes into their day. A day
 * plus its unfolded changes is always exact, whoever folds and however often.
 */
export class RollUps {
  private readonly days: Collection<StoredCounts>;
  private readonly changes: Collection<StoredCounts>;

  constructor(private readonly db: Database) {
    this.days = db.collection('roll_ups', [{ locationId: 1, day: 1 }]);
    this.changes = db.collection('roll_up_changes', [{ locationId: 1, day: 1 }]);
  }

  /** Call this in the transaction of the write that caused the change. */
  async note(
    locationId: string,
    day: string,
    change: Tally,
    session: ClientSession,
  ): Promise<void> {
    if (change.isEmpty()) return;
    await this.changes.insert(
      [{ _id: newId(), locationId, day, counts: change.counts() }],
      session,
    );
  }

  async fold(locationId: string): Promise<void> {
    // Most events find nothing to do, and this spares them a transaction.
    if (!(await this.changes.exists({ locationId }))) return;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const folded = await this.db.transaction((session) => this.foldSome(locationId, session));
      if (folded < CHANGES_AT_ONCE) return;
    }
  }

  /** Yields days, then unfolded changes. Within one transaction, none is missed or seen twice. */
  async *read(locationId: string, days: Days, reading: Reading): AsyncGenerator<DayCounts> {
    for (const collection of [this.days, this.changes])
      yield* readCounts(collection, within(locationId, days), reading);
  }

  async daysWithin(locationId: string, days: Days): Promise<string[]> {
    const found = [this.days, this.changes].map((collection) =>
      collection.distinct('day', within(locationId, days)),
    );
    return (await Promise.all(found)).flat();
  }

  private async foldSome(locationId: string, session: ClientSession): Promise<number> {
    const changes = await this.changes.findWithKeys(
      { locationId },
      { session, limit: CHANGES_AT_ONCE, sort: { day: 1 } },
    );
    if (changes.length === 0) return 0;
    await this.changes.deleteMany({ _id: { $in: changes.map(({ _id }) => _id) } }, session);

    const days = [...new Set(changes.map(({ day }) => day))];
    const keys = days.map((day) => keyAt(locationId, day));
    const tallies = new Tallies();
    for (const { day, counts } of [...(await this.days.getMany(keys, session)), ...changes])
      tallies.on(day).merge(counts);
    for (const day of days) {
      const counts = tallies.on(day).counts();
      await this.days.set(keyAt(locationId, day), { locationId, day, counts }, session);
    }
    return changes.length;
  }
}

export interface Reading {
  session?: ClientSession;
  readPreference?: Database['reportsFrom'];
  /** Reads only these measures, so that a report skips large ones that it does not need. */
  only?: Measure[];
}

export async function* readCounts<Stored extends StoredCounts>(
  collection: Collection<Stored>,
  filter: NoInfer<Filter<Stored>>,
  { only, ...options }: Reading,
): AsyncGenerator<DayCounts> {
  const fields = ['day', ...(only?.map((measure) => `counts.${measure}`) ?? ['counts'])];
  yield* collection.selectEach(filter, fields, options);
}
