import { readSettings } from '../../platform/config.js';
import { migrate as migrateStore } from '../../workers/main.js';

export async function migrate(): Promise<void> {
  await migrateStore(readSettings(process.env));
}
