import path from 'node:path';
import { checkGivenSettings } from '../../platform/config.js';
import { explainDisk } from '../backup/disk.js';
import { settingsNeededBy } from '../backup/manifest.js';
import { restoreBackup } from '../backup/restore.js';
import { catchInterruption } from '../interruption.js';
import { printResult, showProgress } from '../terminal.js';

export interface RestoreOptions {
  data: string;
  json?: boolean;
}

export async function restore(file: string, options: RestoreOptions): Promise<void> {
  checkGivenSettings(process.env);
  const signal = catchInterruption();
  const data = path.resolve(options.data);
  try {
    const { manifest, hasRedis } = await restoreBackup(file, data, {
      env: process.env,
      signal,
      onProgress: showProgress,
    });
    const { takenAt, servers } = manifest;
    const needs = settingsNeededBy(manifest);
    const withoutRedis = `Carts and dead letters were left out: they need ${servers.redis.name} ${servers.redis.version} or newer.`;
    printResult(options, { data, takenAt, needs, hasRedis }, [
      `Restored the backup of ${takenAt} into ${data}.`,
      ...(hasRedis ? [] : [withoutRedis]),
      `Start it with "hotpass start --data ${data}"${needs.length > 0 ? `, and ${needs.join(' and ')} set as now` : ''}.`,
      'If the original takes real payments, stop it first: both would charge and notify the same guests.',
    ]);
  } catch (error) {
    signal.throwIfAborted();
    throw explainDisk(`Cannot restore into ${data}`, error);
  }
}
