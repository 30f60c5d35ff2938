import { readSettings } from '../../platform/config.js';
import { migrate as migrateStore } from '../../workers/main.js';

export async function migrate(): Promise<void> {
  const version = await migrateStore(readSettings(process.env));
  process.stdout.write(`The stored data has format ${version}.\n`);
}
