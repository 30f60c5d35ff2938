import { constants, existsSync } from 'node:fs';
import { cp, mkdir, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { UserError } from '../../platform/user-error.js';
import { PAUSED_SERVERS, readControl } from '../local/control.js';
import {
  adviceOnKeys,
  assertWhole,
  keysIn,
  readSecret,
  readSetUp,
  secretFile,
  withProgramOf,
  type SetUp,
} from '../local/data-folder.js';
import { isLocked, runFolder } from '../local/folder-lock.js';
import type { LocalServer } from '../local/local-server.js';
import { mongo } from '../local/mongo.js';
import { refOf } from '../local/process-ref.js';
import { findProgram, titleOf, type ProgramOptions } from '../local/programs/programs.js';
import { redis } from '../local/redis.js';
import { LOCAL_SERVERS } from '../local/servers.js';
import { writePrivateFile } from '../local/state-file.js';
import { temporal } from '../local/temporal.js';
import { versionOf, type ServerVersion } from '../local/programs/versions.js';
import { dumpDocuments, takeSnapshot, withMongo } from './documents.js';
import { FORMAT, FORMAT_VERSION, TEMPORAL_FILE, type Manifest } from './manifest.js';
import { withMongoAlone } from './mongo-alone.js';
import { pack } from './pack.js';
import { whilePaused } from './pause.js';

type Options = ProgramOptions & { signal: AbortSignal };
type Copy = Pick<Manifest, 'takenAt' | 'collections'> & { pausedMs: number };

/**
 * Temporal and Redis stand still while they are copied, and MongoDB is read as of an instant in
 * that pause. So none of the three has heard of anything that another has yet to do: the backup is
 * what a power cut would have left, and every order is built to go on from that.
 */
export async function takeBackup(
  dataDir: string,
  file: string,
  options: Options,
): Promise<{ manifest: Manifest; pausedMs: number }> {
  const setUp = wholeSetUp(dataDir, options.env);
  const version = async ({ program, variable }: LocalServer): Promise<ServerVersion> => {
    const env = withProgramOf(setUp, options.env, variable);
    return versionOf(program, await findProgram(program, { ...options, env }));
  };
  const servers = {
    temporal: await version(temporal),
    mongodb: await version(mongo),
    redis: await version(redis),
  };

  const staging = await makeStaging(dataDir);
  try {
    copySecret(dataDir, setUp, staging);
    const { pausedMs, ...copy } = (await isLocked(dataDir))
      ? await copyRunning(dataDir, staging, options)
      : await copyStopped(dataDir, staging, {
          ...options,
          env: withProgramOf(setUp, options.env, mongo.variable),
        });
    options.onProgress?.(`Writing ${file}`);
    const facts = {
      format: FORMAT,
      formatVersion: FORMAT_VERSION,
      servers,
      keys: setUp.keys,
      ...copy,
    } as const;
    return { manifest: await pack(staging, facts, file, options.signal), pausedMs };
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

function wholeSetUp(dataDir: string, env: NodeJS.ProcessEnv): SetUp {
  assertWhole(dataDir);
  const setUp = readSetUp(dataDir);
  const external = LOCAL_SERVERS.find(({ variable }) =>
    setUp ? !setUp.programs[variable] : env[variable],
  );
  if (external) {
    throw new UserError(
      `This Hotpass uses a ${titleOf(external.program)} of your own (${external.variable}), which "hotpass backup" cannot copy; follow the steps in docs/backups.md.`,
    );
  }
  if (!setUp) throw new UserError(`No Hotpass has run in ${dataDir}; name its folder with --data.`);
  const lost = [TEMPORAL_FILE, 'mongo/WiredTiger'].find(
    (name) => !existsSync(path.join(dataDir, name)),
  );
  if (lost)
    throw new UserError(`${dataDir} has lost ${lost}, so a backup of it would not be whole.`);
  return setUp;
}

function copySecret(dataDir: string, { keys }: SetUp, staging: string): void {
  const inFile = keys.filter(({ from }) => from === 'file');
  if (inFile.length === 0) return;
  const secret = readSecret(dataDir);
  const advice = adviceOnKeys(inFile, keysIn({}, secret));
  if (advice) throw new UserError(`${dataDir} lacks the key to its data; ${advice}.`);
  writePrivateFile(secretFile(staging), secret);
}

function copyRunning(
  dataDir: string,
  staging: string,
  { signal, onProgress }: Options,
): Promise<Copy> {
  const control = readControl(dataDir);
  return withMongo(control.servers.MONGODB_URI, async (client) => {
    onProgress?.('Copying Temporal and Redis');
    const pausedAt = Date.now();
    const snapshot = await whilePaused(control, signal, async () => {
      await copyServers(dataDir, staging);
      return takeSnapshot(client);
    });
    const pausedMs = Date.now() - pausedAt;
    onProgress?.('Reading MongoDB');
    const collections = await dumpDocuments(client, snapshot, staging, signal);
    return { takenAt: new Date(pausedAt).toISOString(), collections, pausedMs };
  });
}

function copyStopped(dataDir: string, staging: string, options: Options): Promise<Copy> {
  return withMongoAlone(dataDir, options, (uri) =>
    withMongo(uri, async (client) => {
      const takenAt = new Date().toISOString();
      await copyServers(dataDir, staging);
      // Nothing else writes, so this needs no snapshot and has no limit of time.
      const collections = await dumpDocuments(client, undefined, staging, options.signal);
      return { takenAt, collections, pausedMs: 0 };
    }),
  );
}

async function copyServers(dataDir: string, staging: string): Promise<void> {
  // A folder that was restored without Redis's data has none until it is started.
  for (const name of PAUSED_SERVERS.filter((each) => existsSync(path.join(dataDir, each)))) {
    await cp(path.join(dataDir, name), path.join(staging, name), {
      recursive: true,
      dereference: true,
      mode: constants.COPYFILE_FICLONE,
      // SQLite makes its shared memory again from its log, and hidden files are no server's.
      filter: (source) => !/^\.|-shm$/.test(path.basename(source)),
    });
  }
}

/** On the data's own disk, where the copy is quickest and so the pause shortest. */
async function makeStaging(dataDir: string): Promise<string> {
  const parent = runFolder(dataDir);
  await mkdir(parent, { recursive: true, mode: 0o700 });
  for (const name of await readdir(parent)) {
    const pid = Number(/^backup-(\d+)$/.exec(name)?.[1]);
    const isLeftOver = pid === process.pid || (pid > 0 && !(await refOf(pid)));
    if (isLeftOver) await rm(path.join(parent, name), { recursive: true, force: true });
  }
  const staging = path.join(parent, `backup-${process.pid}`);
  await mkdir(staging, { mode: 0o700 });
  return staging;
}
