import type { Settings } from '../platform/config.js';
import { Store } from '../store/store.js';

export async function migrate(settings: Settings): Promise<void> {
  const store = await Store.open(settings, 'hotpass/migrate');
  await store.db.close();
}
