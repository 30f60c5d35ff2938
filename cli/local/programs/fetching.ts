import { mkdir, mkdtemp } from 'node:fs/promises';
import path from 'node:path';

/** Its message is a clause that can follow "because". */
export class FetchFailure extends Error {}

export const FETCH_MINUTES = 15;

export async function makeStagingFolder(parent: string, prefix: string): Promise<string> {
  try {
    await mkdir(parent, { recursive: true });
    return await mkdtemp(path.join(parent, prefix));
  } catch (cause) {
    throw new FetchFailure(`${parent} is not writable (XDG_CACHE_HOME moves it)`, { cause });
  }
}
