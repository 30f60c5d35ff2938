import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { stat } from 'node:fs/promises';
import path from 'node:path';
import { readInstance } from '../../../cli/local/access-file.js';
import {
  afterTest,
  cleanUp,
  eventually,
  newFolder,
  occupyPort,
  OWN_SERVERS,
  pidsIn,
  start,
  stillRunning,
} from './machine.js';

const EVERYTHING = ['api', 'mongo', 'redis', 'temporal', 'worker'];

afterEach(cleanUp);

test('roles get the addresses, the port and a secret that outlives a restart', async () => {
  const folder = await newFolder();
  const first = await start(folder);

  expect(await (await fetch(first.url)).json()).toMatchObject({
    ...OWN_SERVERS,
    HOTPASS_HOST: '127.0.0.1',
    HOTPASS_PORT: new URL(first.url).port,
    HOTPASS_SECRET: first.secret,
  });
  expect(await stillRunning(await pidsIn(folder))).toEqual(['api', 'worker']);
  expect((await stat(path.join(folder, 'secret'))).mode & 0o777).toBe(0o600);

  await first.stop();
  expect((await start(folder)).secret).toBe(first.secret);
  expect((await start(await newFolder())).secret).not.toBe(first.secret);
});

test('other commands find an instance only while it runs', async () => {
  const folder = await newFolder();
  const secret = 'a secret that the operator chose';
  await expect(readInstance(folder)).rejects.toThrow('No Hotpass is running');

  const { url, stop } = await start(folder, { env: { ...OWN_SERVERS, HOTPASS_SECRET: secret } });
  expect(await readInstance(folder)).toEqual({ url, secret });

  await stop();
  await expect(readInstance(folder)).rejects.toThrow('No Hotpass is running');
});

test('a folder in use is refused, and its instance is not disturbed', async () => {
  const folder = await newFolder();
  const { url } = await start(folder);

  await expect(start(folder)).rejects.toThrow(`The data folder ${folder} is in use`);

  expect(await readInstance(folder)).toMatchObject({ url });
  expect(await stillRunning(await pidsIn(folder))).toEqual(['api', 'worker']);
});

test('of three starts at once in one folder, one runs', async () => {
  const folder = await newFolder();
  const outcomes = await Promise.allSettled([start(folder), start(folder), start(folder)]);

  expect(outcomes.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
});

test('a busy port is refused before any server is looked for', async () => {
  const port = await occupyPort();

  await expect(start(await newFolder(), { port, env: {} })).rejects.toMatchObject({
    name: 'UserError',
    message: `Port ${port} is already in use; choose another with --port.`,
  });
});

test("a role's complaint becomes the error, and the folder is free again", async () => {
  const folder = await newFolder();
  const message = 'SMTP_URL is not a URL.';
  const env = { ...OWN_SERVERS, WORKER_COMPLAINT: message };

  await expect(start(folder, { env })).rejects.toMatchObject({ name: 'UserError', message });

  expect(await pidsIn(folder)).toEqual({});
  await start(folder);
});

test('stopping ends a suspended role and one that ignores SIGTERM', async () => {
  const folder = await newFolder();
  const instance = await start(folder, { env: { ...OWN_SERVERS, WORKER_IGNORES_SIGTERM: 'yes' } });
  const pids = await pidsIn(folder);
  process.kill(pids.api, 'SIGSTOP');

  await instance.stop();

  expect(await stillRunning(pids)).toEqual([]);
  expect(await pidsIn(folder)).toEqual({});
});

test('a killed role comes back on the same port', async () => {
  const folder = await newFolder();
  const { url } = await start(folder);
  const before = await pidsIn(folder);

  process.kill(before.api, 'SIGKILL');

  await eventually(async () => {
    expect(await stillRunning(before)).toEqual(['worker']);
    expect(await stillRunning(await pidsIn(folder))).toEqual(['api', 'worker']);
    expect((await fetch(url)).ok).toBe(true);
  });
});

test("nothing is left when the parent's whole group is killed", async () => {
  const folder = await newFolder();
  const parent = await startParent(folder);
  const pids = await pidsIn(folder);
  expect(await stillRunning(pids)).toEqual(EVERYTHING);

  process.kill(-Number(parent.pid), 'SIGKILL');

  await eventually(async () => expect(await stillRunning(pids)).toEqual([]));
  await expect(readInstance(folder)).rejects.toThrow('No Hotpass is running');
});

test('a new start works right after the parent is killed', async () => {
  const folder = await newFolder();
  const parent = await startParent(folder);
  const old = await pidsIn(folder);

  parent.kill('SIGKILL');
  await start(folder, { env: process.env });

  expect(await stillRunning(old)).toEqual([]);
  expect(await stillRunning(await pidsIn(folder))).toEqual(EVERYTHING);
});

async function startParent(folder: string): Promise<ChildProcess> {
  const parent = fork(path.join(__dirname, 'run-instance.js'), [folder], {
    detached: true,
    execArgv: [],
  });
  afterTest(() => parent.kill('SIGKILL'));
  await once(parent, 'message', { signal: AbortSignal.timeout(60_000) });
  return parent;
}
