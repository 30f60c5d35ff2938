import { spawn, type ChildProcess } from 'node:child_process';
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { lockFolder } from '../../../cli/local/folder-lock.js';
import { refOf } from '../../../cli/local/process-ref.js';
import { afterTest, cleanUp, newFolder, stillRunning } from './machine.js';

afterEach(cleanUp);

test("a dead owner's children are ended, but not a stranger with a reused pid", async () => {
  const folder = await newFolder();
  const pids = { leftover: Number(idleProcess().pid), stranger: Number(idleProcess().pid) };
  const earlier = { pid: pids.stranger, born: 'before the last reboot' };
  const claim = { owner: earlier, children: [await refOf(pids.leftover), earlier] };
  await mkdir(path.join(folder, 'run'));
  await writeFile(path.join(folder, 'run', 'old.lock'), JSON.stringify(claim));

  await lockFolder(folder);

  expect(await stillRunning(pids)).toEqual(['stranger']);
});

test('a data folder that cannot be made is named', async () => {
  const file = path.join(await newFolder(), 'a-file');
  await writeFile(file, '');

  await expect(lockFolder(file)).rejects.toThrow(`Cannot write to the data folder ${file}`);
});

function idleProcess(): ChildProcess {
  const child = spawn('cat', { detached: true });
  afterTest(() => child.kill());
  return child;
}
