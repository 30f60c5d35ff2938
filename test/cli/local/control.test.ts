import { whilePaused } from '../../../cli/backup/pause.js';
import { PAUSED_SERVERS, readControl, serveControl } from '../../../cli/local/control.js';
import { isSuspended } from '../../../cli/local/process-ref.js';
import { Supervisor } from '../../../cli/local/supervisor.js';
import { afterTest, cleanUp, eventually, newFolder, OWN_SERVERS } from './machine.js';

const NEVER = new AbortController().signal;

afterEach(cleanUp);

async function supervised(maxPauseMs?: number) {
  const supervisor = await Supervisor.open(await newFolder(), undefined);
  afterTest(() => supervisor.stop());
  for (const name of PAUSED_SERVERS) {
    const command = { program: 'sleep', args: ['600'], env: process.env };
    await supervisor.start('server', { name, ...command, ready: async () => undefined });
  }
  await serveControl(supervisor, OWN_SERVERS, maxPauseMs);
  const paused = () =>
    Promise.all(PAUSED_SERVERS.map((name) => isSuspended(supervisor.pidOf(name))));
  const resumed = () => eventually(async () => expect(await paused()).toEqual([false, false]));
  return { supervisor, control: readControl(supervisor.dataDir), paused, resumed };
}

test('the servers stand still for one backup at a time, and for nobody else', async () => {
  const { control, paused, resumed } = await supervised();

  await expect(whilePaused({ ...control, token: 'wrong' }, NEVER, paused)).rejects.toThrow(
    'given up',
  );
  await whilePaused(control, NEVER, async () => {
    await expect(whilePaused(control, NEVER, paused)).rejects.toThrow('Another backup');
    expect(await paused()).toEqual([true, true]);
  });

  await resumed();
});

test('they resume when the backup goes away', async () => {
  const { control, resumed } = await supervised(600_000);
  const connection = new AbortController();

  const backup = whilePaused(control, connection.signal, () => {
    connection.abort();
    return resumed();
  });

  await expect(backup).rejects.toThrow('given up');
});

test('they resume at the limit if it hangs, and its copy is not trusted', async () => {
  const { control, resumed } = await supervised(500);

  await expect(whilePaused(control, NEVER, resumed)).rejects.toThrow('given up');
});

test('a copy is not trusted if a server was replaced meanwhile', async () => {
  const { supervisor, control } = await supervised();
  const pid = supervisor.pidOf('temporal');

  const backup = whilePaused(control, NEVER, () => {
    process.kill(pid, 'SIGKILL');
    return eventually(async () =>
      expect([pid, undefined]).not.toContain(supervisor.pidOf('temporal')),
    );
  });

  await expect(backup).rejects.toThrow('given up');
});
