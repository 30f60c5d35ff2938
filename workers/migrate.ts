import { assert } from '../domain/assert.js';
import type { Settings } from '../platform/config.js';
import type { OnProgress } from '../platform/progress.js';
import { formatOf } from '../store/mongo/format-record.js';
import { Format } from '../store/mongo/format.js';
import { Store } from '../store/store.js';

/** Opening the store runs the migrations. Returns the data's format afterwards. */
export async function migrate(
  settings: Settings,
  { onProgress, afterRestore }: { onProgress?: OnProgress; afterRestore?: boolean } = {},
): Promise<number> {
  const { db, restores } = await Store.open(settings, 'hotpass/migrate', onProgress);
  try {
    if (afterRestore) await restores.note();
    const record = await new Format(db).check();
    assert(record, 'an open store has a format');
    return formatOf(record);
  } finally {
    await db.close();
  }
}
