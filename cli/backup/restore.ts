import { existsSync } from 'node:fs';
import { mkdir, readdir, rename, rm, rmdir } from 'node:fs/promises';
import path from 'node:path';
import { UserError } from '../../platform/user-error.js';
import { adviceOnKeys, keysIn, readSecret, RESTORING, writeSetUp } from '../local/data-folder.js';
import { findProgram, type ProgramOptions } from '../local/programs/programs.js';
import { LOCAL_SERVERS } from '../local/servers.js';
import { StartFailure } from '../local/service.js';
import { isAtLeast, seriesOf, versionOf } from '../local/programs/versions.js';
import { codeOf } from './disk.js';
import { loadDocuments, withMongo } from './documents.js';
import type { Manifest } from './manifest.js';
import { withMongoAlone } from './mongo-alone.js';
import { unpack } from './unpack.js';

type Options = ProgramOptions & { signal: AbortSignal };

export interface Restored {
  manifest: Manifest;
  /** False if the Redis here cannot read the backup's files, and so starts empty. */
  hasRedis: boolean;
}

const KEPT = ['temporal', 'mongo', 'redis', 'secret', 'ports.json', 'set-up.json'];
/** What an empty disk or folder may hold all the same. */
const NO_DATA = ['lost+found', '.DS_Store'];

/** Fills a new or empty data folder. After a failure, all is as it was. */
export async function restoreBackup(
  file: string,
  dataDir: string,
  options: Options,
): Promise<Restored> {
  const external = LOCAL_SERVERS.find(({ variable }) => options.env[variable]);
  if (external) {
    throw new UserError(
      `${external.variable} is set, but a backup is restored only into a data folder's own servers; unset it.`,
    );
  }
  await assertEmpty(dataDir);

  const firstMade = await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const staging = path.join(dataDir, RESTORING);
  // Of two restores at once, only one can make this folder.
  await mkdir(staging, { mode: 0o700 }).catch((error: unknown) => {
    throw codeOf(error) === 'EEXIST' ? notEmpty(dataDir) : error;
  });
  try {
    const restored = await build(file, staging, options);
    await assertEmpty(dataDir, [RESTORING]);
    for (const name of KEPT.filter((each) => existsSync(path.join(staging, each)))) {
      await rename(path.join(staging, name), path.join(dataDir, name));
    }
    await rm(staging, { recursive: true });
    return restored;
  } catch (error) {
    await rm(staging, { recursive: true, force: true });
    if (firstMade) await removeEmptyFolders(dataDir, firstMade);
    // That failure's message points to a log that has just gone.
    if (!(error instanceof StartFailure)) throw error;
    throw new UserError(error.message.replace(/; see .*/, '; run "hotpass doctor".'), {
      cause: error,
    });
  }
}

async function build(file: string, staging: string, options: Options): Promise<Restored> {
  const { env, signal, onProgress } = options;
  onProgress?.(`Checking ${file}`);
  const manifest = await unpack(file, staging, signal);
  const advice = adviceOnKeys(manifest.keys, keysIn(env, readSecret(staging)));
  if (advice) throw new UserError(`This backup needs the keys that it was made with; ${advice}.`);

  const programs = {
    TEMPORAL_ADDRESS: await findProgram('temporal', options),
    MONGODB_URI: await findProgram('mongod', options),
    REDIS_URL: await findProgram('redis', options),
  };
  const { servers } = manifest;
  const temporal = await versionOf('temporal', programs.TEMPORAL_ADDRESS);
  // Temporal's development server does not convert its file from one version to another.
  if (seriesOf(temporal) !== seriesOf(servers.temporal)) {
    throw new UserError(
      `This backup needs Temporal ${seriesOf(servers.temporal)}, and this machine has ${temporal.version}; put a "temporal" program with that server version on your PATH.`,
    );
  }
  const redis = await versionOf('redis', programs.REDIS_URL);
  const hasRedis =
    redis.name === servers.redis.name && isAtLeast(redis.version, seriesOf(servers.redis));
  if (!hasRedis) await rm(path.join(staging, 'redis'), { recursive: true, force: true });

  await withMongoAlone(staging, options, (uri) => {
    onProgress?.('Loading MongoDB');
    return withMongo(uri, async (client) => {
      await loadDocuments(client, manifest.collections, staging, signal);
      // The first worker then checks the open orders against their providers.
      const restores = client.db().collection<{ _id: string }>('restores');
      await restores.updateOne(
        { _id: 'unchecked' },
        { $set: { at: Date.now() } },
        { upsert: true },
      );
    });
  });
  writeSetUp(staging, { programs, keys: manifest.keys });
  return { manifest, hasRedis };
}

async function assertEmpty(dataDir: string, allowed: string[] = []): Promise<void> {
  const names = existsSync(dataDir) ? await readdir(dataDir) : [];
  if (names.some((name) => ![...NO_DATA, ...allowed].includes(name))) throw notEmpty(dataDir);
}

function notEmpty(dataDir: string): UserError {
  return new UserError(`${dataDir} already holds data; choose a new or empty folder with --data.`);
}

async function removeEmptyFolders(deepest: string, highest: string): Promise<void> {
  for (let folder = deepest; folder.length >= highest.length; folder = path.dirname(folder)) {
    if ((await readdir(folder)).length > 0) return;
    await rmdir(folder);
  }
}
