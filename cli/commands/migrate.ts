import { readSettings } from '../../platform/config.js';
import { migrate as migrateStore } from '../../workers/main.js';
import { print, showProgress } from '../terminal.js';

export async function migrate({ afterRestore }: { afterRestore?: boolean }): Promise<void> {
  // It usually runs as a job, whose log is the only place where anyone can watch it.
  const report = process.stderr.isTTY ? showProgress : (message: string): void => print([message]);
  const version = await migrateStore(readSettings(process.env), {
    onProgress: report,
    afterRestore,
  });
  print([`The stored data has format ${version}.`]);
}
