import { existsSync } from 'node:fs';
import { access, constants, stat, statfs } from 'node:fs/promises';
import path from 'node:path';
import { checkGivenSettings, readSettings } from '../../platform/config.js';
import { readInstance } from '../local/access-file.js';
import { readControl } from '../local/control.js';
import {
  adviceOnKeys,
  assertWhole,
  keysIn,
  readSecret,
  readSetUp,
  secretFile,
  setUpFile,
  withProgramOf,
  type SetUp,
} from '../local/data-folder.js';
import { isLocked } from '../local/folder-lock.js';
import type { LocalServer } from '../local/local-server.js';
import { findInstalled, findOnPath, titleOf } from '../local/programs/programs.js';
import { LOCAL_SERVERS } from '../local/servers.js';
import { versionOf } from '../local/programs/versions.js';
import { check, failed, ok, skipped, TIMEOUT_MS, type Check, type Finding } from './check.js';
import { checkDependencies } from './dependencies.js';
import { judgeDisk } from './machine.js';

/** Settings must be complete to be read. These stand for what a start would add, and are never used. */
const NOT_YET = {
  TEMPORAL_ADDRESS: 'unused.invalid:1',
  MONGODB_URI: 'mongodb://unused.invalid',
  REDIS_URL: 'redis://unused.invalid',
  HOTPASS_SECRET: 'a start has yet to make the secret',
};
const CLOCK_SLACK_MS = 60_000;

/** Checks a one-machine install, which may be running, stopped or never started. It starts nothing. */
export async function checkFolder(dataDir: string, env: NodeJS.ProcessEnv): Promise<Check[]> {
  const settings = await check('settings', () => {
    checkGivenSettings(env);
    return ok('Those that are set here are valid.');
  });
  const folder = await check('folder', () => usable(dataDir));
  if (settings.status === 'failed' || folder.status === 'failed') return [settings, folder];

  const [setUp, isRunning] = [readSetUp(dataDir), await isLocked(dataDir)];
  const local = LOCAL_SERVERS.filter(({ variable }) =>
    isRunning && setUp ? setUp.programs[variable] : !env[variable],
  );
  const checks = await Promise.all([
    check('keys', () => keys(dataDir, setUp, env)),
    check('disk', async () => {
      const { bavail, bsize } = await statfs(nearestExisting(dataDir));
      return judgeDisk(bavail * bsize, 'for the data folder');
    }),
    check('clock', () => clock(dataDir)),
    ...local.map((server) =>
      check(`${server.program}-program`, () =>
        program(server, setUp ? withProgramOf(setUp, env, server.variable) : env),
      ),
    ),
    check('api', () =>
      isRunning
        ? api(dataDir)
        : skipped('Hotpass is not running, so its own servers and its worker were not asked.'),
    ),
  ]);

  const access = isRunning ? await readInstance(dataDir).catch(() => undefined) : undefined;
  if (isRunning && !access) return [settings, folder, ...checks];
  const complete = readSettings({
    ...NOT_YET,
    ...Object.fromEntries(Object.entries(env).filter(([, value]) => value)),
    ...(access && readControl(dataDir).servers),
    HOTPASS_SECRET:
      access?.secret ?? (env.HOTPASS_SECRET || readSecret(dataDir) || NOT_YET.HOTPASS_SECRET),
  });
  const scope = { local: local.map(({ variable }) => variable), isRunning };
  return [settings, folder, ...checks, ...(await checkDependencies(complete, scope))];
}

async function usable(dataDir: string): Promise<Finding> {
  assertWhole(dataDir);
  const existing = nearestExisting(dataDir);
  const mayWrite = await access(existing, constants.W_OK | constants.X_OK).then(
    () => true,
    () => false,
  );
  if (!mayWrite || !(await stat(existing)).isDirectory()) {
    return failed(
      `${existing} is not a folder that this user may write to.`,
      'Run as its owner, or choose another with --data.',
    );
  }
  return ok(
    existing === dataDir
      ? `${dataDir} can be written to.`
      : `${dataDir} does not exist yet; a start will make it.`,
  );
}

async function keys(
  dataDir: string,
  setUp: SetUp | undefined,
  env: NodeJS.ProcessEnv,
): Promise<Finding> {
  if (!setUp) return skipped('No Hotpass has run here yet.');
  const advice = adviceOnKeys(setUp.keys, keysIn(env, readSecret(dataDir)));
  if (advice)
    return failed(
      'A key that the last start had is missing here, or differs.',
      `Before the next start, ${advice}.`,
    );
  const file = secretFile(dataDir);
  if (existsSync(file) && ((await stat(file)).mode & 0o077) !== 0) {
    return failed(
      'Other users may read the secret, which makes them admins.',
      `Run: chmod 600 ${file}`,
    );
  }
  return ok('They are those of the last start.');
}

/** With every server on one machine, the only other witness is what that machine wrote before. */
async function clock(dataDir: string): Promise<Finding> {
  const file = setUpFile(dataDir);
  if (!existsSync(file)) return skipped('There is nothing to compare it with yet.');
  const { mtime } = await stat(file);
  if (mtime.getTime() <= Date.now() + CLOCK_SLACK_MS)
    return ok('It has not gone back since the last start.');
  return failed(
    `It is earlier now than the last start, ${mtime.toISOString()}.`,
    'Set the clock, and turn on time synchronisation (NTP).',
  );
}

async function program(server: LocalServer, env: NodeJS.ProcessEnv): Promise<Finding> {
  const file = await findInstalled(server.program, env);
  if (file) {
    const { name, version } = await versionOf(server.program, file);
    return ok(`${name} ${version}, at ${file}.`);
  }
  const missing = `${titleOf(server.program)} is not installed`;
  if (await findOnPath(['micromamba', 'python3', 'python'], env))
    return skipped(`${missing} yet; a start will try to fetch it.`);
  return failed(
    `${missing}, and nothing here can fetch it.`,
    `Install micromamba or Python 3, or set ${server.variable}.`,
  );
}

async function api(dataDir: string): Promise<Finding> {
  const { url } = await readInstance(dataDir);
  const response = await fetch(`${url}/readyz`, { signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(
    () => undefined,
  );
  if (response?.ok) return ok(`It is ready at ${url}.`);
  return failed(
    `It is not ready at ${url}.`,
    'See the checks below, and logs/api.log in the data folder.',
  );
}

function nearestExisting(folder: string): string {
  return existsSync(folder) ? folder : nearestExisting(path.dirname(folder));
}
