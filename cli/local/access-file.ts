import path from 'node:path';
import { z } from 'zod';
import { UserError } from '../../platform/user-error.js';
import { isLocked, runFolder } from './folder-lock.js';
import { readJsonFile } from './state-file.js';

const accessSchema = z.object({ url: z.string(), secret: z.string() });
export type InstanceAccess = z.infer<typeof accessSchema>;

/** How to reach the instance that runs in a data folder. */
export async function readInstance(dataDir: string): Promise<InstanceAccess> {
  const folder = path.resolve(dataDir);
  if (!(await isLocked(folder))) {
    throw new UserError(`No Hotpass is running in ${folder}; start one with "hotpass start".`);
  }
  const access = readJsonFile(accessFile(folder), accessSchema);
  if (!access) throw new UserError(`The Hotpass in ${folder} is still starting, or is stopping.`);
  return access;
}

export function accessFile(dataDir: string): string {
  return path.join(runFolder(dataDir), 'instance.json');
}
