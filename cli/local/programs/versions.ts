import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { UserError } from '../../../platform/user-error.js';
import type { ProgramName } from './wheels.js';

export interface ServerVersion {
  name: string;
  version: string;
}

/** Temporal's program has a version of its own, and names the server's after it. */
const VERSION = /(?:\(Server |db version v|server v=)(\d+\.\d+\.\d+)/;

export async function versionOf(kind: ProgramName, program: string): Promise<ServerVersion> {
  const complaint = `${program} does not run, or does not tell its version.`;
  const { stdout } = await promisify(execFile)(program, ['--version'], { timeout: 30_000 }).catch(
    (cause: unknown) => {
      throw new UserError(complaint, { cause });
    },
  );
  const version = VERSION.exec(stdout)?.[1];
  if (!version) throw new UserError(complaint);
  if (kind === 'redis') return { name: stdout.startsWith('Valkey') ? 'Valkey' : 'Redis', version };
  return { name: kind === 'mongod' ? 'MongoDB' : 'Temporal', version };
}

/** Such as 1.31, of 1.31.2. */
export function seriesOf({ version }: ServerVersion): string {
  return version.split('.').slice(0, 2).join('.');
}

export function isAtLeast(version: string, least: string): boolean {
  return version.localeCompare(least, 'en', { numeric: true }) >= 0;
}
