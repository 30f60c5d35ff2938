import { mkdtemp, rm } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { accessTo } from '../dist/cli/connect.js';
import { startInstance } from '../dist/cli/local/instance.js';
import { ApiClient } from '../dist/simulator/api-client.js';

/** Runs the work against a fresh Hotpass on loopback, which is gone again afterwards. */
export async function withHotpass(work) {
  const dataDir = await mkdtemp(path.join(tmpdir(), 'hotpass-bench-'));
  const { PATH, HOME, XDG_CACHE_HOME } = process.env;
  const instance = await startInstance({
    dataDir,
    host: '127.0.0.1',
    port: 0,
    env: { PATH, HOME, XDG_CACHE_HOME },
  });
  try {
    const access = await accessTo(instance);
    return await work({ ...access, instance, api: new ApiClient(access) });
  } finally {
    await instance.stop();
    await rm(dataDir, { recursive: true, force: true });
  }
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export const hardware = `${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}`;
