import { LogFile } from '../../../cli/local/log-file.js';
import { Service } from '../../../cli/local/service.js';
import { afterTest, cleanUp, newFolder } from './machine.js';

const READY_WITHIN_MS = 3000;

afterEach(cleanUp);

/** A role that needs longer than that, and reports its progress or does not. */
async function slowRole(reports: boolean) {
  const script = `
    setInterval(() => ${reports} && process.send({ progress: 'Migrating' }), 100);
    setTimeout(() => process.send('ready'), ${READY_WITHIN_MS + 1000});`;
  const heard = [];
  const service = new Service(
    {
      name: 'worker',
      program: process.execPath,
      args: ['-e', script],
      env: {},
      ipc: true,
      ready: (child) => child.saidReady,
    },
    new LogFile(`${await newFolder()}/worker.log`),
    { onPid() {}, onRestart() {}, onProgress: (message) => heard.push(message) },
    READY_WITHIN_MS,
  );
  afterTest(() => service.stop());
  return { service, heard };
}

test('a start waits for as long as a role reports progress, and no longer', async () => {
  const [migrating, silent] = [await slowRole(true), await slowRole(false)];

  await Promise.all([
    migrating.service.start(),
    expect(silent.service.start()).rejects.toThrow('Gave up waiting for worker after 3 seconds'),
  ]);

  expect(migrating.heard).toContain('Migrating');
});
