import { execFile } from 'node:child_process';
import { rename, rm, symlink } from 'node:fs/promises';
import path from 'node:path';
import { FETCH_MINUTES, FetchFailure, makeStagingFolder } from './fetching.js';
import type { ProgramName } from './wheels.js';

/** conda-forge's build of a server from its makers' source. */
export interface CondaBuild {
  project: string;
  version: string;
  program: string;
}

interface Micromamba {
  env: NodeJS.ProcessEnv;
  signal?: AbortSignal;
}

/** conda-forge has no build of Temporal's test server, which only the tests use. */
export const CONDA_BUILDS: Partial<Record<ProgramName, CondaBuild>> = {
  temporal: { project: 'temporalio-cli', version: '1.7.0', program: 'temporal' },
  mongod: { project: 'mongodb', version: '8.0.23', program: 'mongod' },
  redis: { project: 'valkey-server', version: '9.1.0', program: 'valkey-server' },
};

/** Installs a build with the libraries that it needs, and links its program at `destination`. */
export async function fetchCondaBuild(
  build: CondaBuild,
  destination: string,
  micromamba: Micromamba,
): Promise<void> {
  // An environment cannot be moved, so it stays where it was made and only the link is renamed.
  const home = await makeStagingFolder(path.dirname(destination), 'conda-');
  try {
    const prefix = path.join(home, 'env');
    await create(prefix, build, micromamba);
    const link = path.join(home, build.program);
    await symlink(path.join(prefix, 'bin', build.program), link);
    await rename(link, destination);
  } catch (error) {
    await rm(home, { recursive: true, force: true });
    throw error;
  }
}

function create(
  prefix: string,
  { project, version }: CondaBuild,
  { env, signal }: Micromamba,
): Promise<void> {
  const args = [
    ...['create', '--yes', '--quiet', '--prefix', prefix],
    ...['--override-channels', '--channel', 'conda-forge', `${project}==${version}`],
  ];
  return new Promise((resolve, reject) => {
    execFile(
      'micromamba',
      args,
      { env, signal, timeout: FETCH_MINUTES * 60_000 },
      (error, _, stderr) => {
        if (!error) {
          resolve();
          return;
        }
        const reason = error.killed
          ? `it took over ${FETCH_MINUTES} minutes`
          : `micromamba failed with "${stderr.trim().split('\n').at(-1) ?? ''}"`;
        reject(new FetchFailure(reason, { cause: error }));
      },
    );
  });
}
