import { once } from 'node:events';
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { keepTrying } from '../../../cli/local/deadline.js';
import { startInstance, type Instance, type InstanceOptions } from '../../../cli/local/instance.js';
import { refOf } from '../../../cli/local/process-ref.js';

/** No local server starts with these, and the stand-in roles never connect to them. */
export const OWN_SERVERS = {
  TEMPORAL_ADDRESS: 'temporal.invalid:7233',
  MONGODB_URI: 'mongodb://mongo.invalid/hotpass',
  REDIS_URL: 'redis://redis.invalid',
};

const undos: (() => unknown)[] = [];

export function afterTest(undo: () => unknown): void {
  undos.push(undo);
}

export async function cleanUp(): Promise<void> {
  for (const undo of undos.splice(0).reverse()) await undo();
}

export async function newFolder(): Promise<string> {
  const folder = await mkdtemp(path.join(tmpdir(), 'hotpass-local-'));
  afterTest(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

export async function start(
  dataDir: string,
  options: Partial<InstanceOptions> = {},
): Promise<Instance> {
  const instance = await startInstance({
    dataDir,
    host: '127.0.0.1',
    port: 0,
    env: OWN_SERVERS,
    roleScript: path.join(__dirname, 'stand-in-role.js'),
    ...options,
  });
  afterTest(instance.stop);
  return instance;
}

export async function occupyPort(port = 0): Promise<number> {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(port, '127.0.0.1'), 'listening');
  afterTest(() => server.close());
  return (server.address() as AddressInfo).port;
}

/** The pid files of a data folder, by name. */
export async function pidsIn(dataDir: string): Promise<Record<string, number>> {
  const pids: Record<string, number> = {};
  for (const file of await readdir(path.join(dataDir, 'run'))) {
    const { name, ext } = path.parse(file);
    if (ext === '.pid')
      pids[name] = Number(await readFile(path.join(dataDir, 'run', file), 'utf8'));
  }
  return pids;
}

export async function stillRunning(pids: Record<string, number>): Promise<string[]> {
  const names = Object.keys(pids).sort();
  const refs = await Promise.all(names.map((name) => refOf(pids[name])));
  return names.filter((_name, index) => refs[index]);
}

export function eventually(check: () => Promise<void>): Promise<void> {
  return keepTrying(AbortSignal.timeout(60_000), check);
}
