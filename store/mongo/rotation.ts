import { MINUTE } from '../../domain/time.js';
import type { Database } from './database.js';
import { Format } from './format.js';

/** Time for every process to be restarted with a new key, and so to stop writing with the old. */
export const SETTLING_MS = 10 * MINUTE;
const AT_ONCE = 500;

/** Re-encrypts stored data with the current key. Returns the ids of the keys that it retired. */
export async function finishRotation(
  db: Database,
  now: number,
  signal?: AbortSignal,
): Promise<string[]> {
  const format = new Format(db);
  const record = await format.check();
  const [current, ...older] = record?.keys.map(({ id }) => id) ?? [];
  if (!record || current !== db.keys.currentId || older.length === 0) return [];
  if (now < record.keyChangedAt + SETTLING_MS) return [];
  for (const name of db.sealedCollections) await sealAfresh(db, name, signal);
  return (await format.retireOlderKeys(record)) ? older : [];
}

async function sealAfresh(db: Database, name: string, signal?: AbortSignal): Promise<void> {
  const { keys } = db;
  const collection = db.existingCollection<{ sealed?: string | null }>(name);
  for (let after: string | undefined = ''; after !== undefined;) {
    signal?.throwIfAborted();
    const docs: { _id: string; sealed?: string | null }[] = await collection.select(
      { _id: { $gt: after } },
      ['sealed'],
      { sort: { _id: 1 }, limit: AT_ONCE },
    );
    const changes = docs.flatMap(({ _id, sealed }) => {
      if (!sealed || keys.isCurrent(sealed)) return [];
      // `onlyIf` skips a document that changed meanwhile: that write used the current key.
      const update = { $set: { sealed: keys.seal(keys.unseal(sealed)) } };
      return [{ key: _id, update, onlyIf: { sealed } }];
    });
    if (changes.length > 0) await collection.updateEach(changes);
    after = docs.at(-1)?._id;
  }
}
