import { createHmac } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { UserError } from '../../platform/user-error.js';
import { readJsonFile, writeJsonFile } from './state-file.js';

/** A key is known by its fingerprint, from which it cannot be worked out. */
export const keySchema = z.object({
  id: z.string().regex(/^[\w-]{1,20}$/),
  fingerprint: z.string(),
  from: z.enum(['file', 'HOTPASS_SECRET', 'HOTPASS_ENCRYPTION_KEYS']),
});
export type Key = z.infer<typeof keySchema>;

const setUpSchema = z.object({
  /** By the setting that would replace each server. One that is missing here is the user's own. */
  programs: z.partialRecord(
    z.enum(['TEMPORAL_ADDRESS', 'MONGODB_URI', 'REDIS_URL']),
    z.string().optional(),
  ),
  keys: z.array(keySchema),
});
/** What the last start ran with, for commands that have another environment, such as cron's. */
export type SetUp = z.infer<typeof setUpSchema>;

/** Where a restore works, inside the folder that it fills. */
export const RESTORING = '.hotpass-restoring';

export function readSetUp(dataDir: string): SetUp | undefined {
  return readJsonFile(setUpFile(dataDir), setUpSchema);
}

export function writeSetUp(dataDir: string, setUp: SetUp): void {
  writeJsonFile(setUpFile(dataDir), setUp);
}

export function setUpFile(dataDir: string): string {
  return path.join(dataDir, 'set-up.json');
}

export function assertWhole(dataDir: string): void {
  if (!existsSync(path.join(dataDir, RESTORING))) return;
  throw new UserError(
    `A restore into ${dataDir} did not finish; delete that folder and restore again.`,
  );
}

export function secretFile(dataDir: string): string {
  return path.join(dataDir, 'secret');
}

/** Empty if the folder has none. */
export function readSecret(dataDir: string): string {
  const file = secretFile(dataDir);
  return existsSync(file) ? readFileSync(file, 'utf8').trim() : '';
}

/** The keys that a start in this environment would have. */
export function keysIn(env: NodeJS.ProcessEnv, savedSecret: string): Key[] {
  const describe = (id: string, value: string, from: Key['from']): Key => ({
    id,
    fingerprint: createHmac('sha256', value).update('hotpass key').digest('hex').slice(0, 16),
    from,
  });
  const listed = (env.HOTPASS_ENCRYPTION_KEYS ?? '').matchAll(/([\w-]+):([^,]+)/g);
  return [
    env.HOTPASS_SECRET
      ? describe('secret', env.HOTPASS_SECRET, 'HOTPASS_SECRET')
      : describe('secret', savedSecret, 'file'),
    ...[...listed].map(([, id = '', value = '']) => describe(id, value, 'HOTPASS_ENCRYPTION_KEYS')),
  ];
}

/** What to do about the first needed key that is absent or different, as a clause. */
export function adviceOnKeys(needed: Key[], present: Key[]): string | undefined {
  const lacking = needed.find(
    ({ id, fingerprint }) =>
      !present.some((key) => key.id === id && key.fingerprint === fingerprint),
  );
  if (!lacking) return undefined;
  if (lacking.from === 'HOTPASS_SECRET') return 'set HOTPASS_SECRET to the value that it had';
  if (lacking.from === 'HOTPASS_ENCRYPTION_KEYS') {
    return `set HOTPASS_ENCRYPTION_KEYS with the key "${lacking.id}" as it was`;
  }
  return present.some(({ from }) => from === 'HOTPASS_SECRET')
    ? 'unset HOTPASS_SECRET, which takes the place of the file "secret"'
    : 'put back the file "secret" as it was';
}

/** An environment that finds the program that the folder last ran with, if that still exists. */
export function withProgramOf(
  { programs }: SetUp,
  env: NodeJS.ProcessEnv,
  variable: keyof SetUp['programs'],
): NodeJS.ProcessEnv {
  const program = programs[variable];
  if (!program) return env;
  return { ...env, PATH: [path.dirname(program), env.PATH].join(path.delimiter) };
}
