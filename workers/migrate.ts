import type { Settings } from '../platform/config.js';
import { Format } from '../store/format.js';
import { Store } from '../store/store.js';

/** Opening the store does the work. Gives the format that the data then has. */
export async function migrate(settings: Settings): Promise<number> {
  const { db } = await Store.open(settings, 'hotpass/migrate');
  await db.close();
  return new Format(db).version;
}
