import path from 'node:path';
import { readControl } from '../../cli/local/control.js';
import { launch } from '../cli/hotpass.js';
import { newFolder, pidsIn, stillRunning } from '../cli/local/machine.js';
import { eventually } from '../support/wait.js';
import { folderOf, RELEASES } from './releases.js';

/** A built Hotpass, which tests reach only as its users can: by its command. */
function hotpassIn(folder: string) {
  const start = (args, env = {}) =>
    launch(args, { HOTPASS_WEBHOOK_NETWORKS: '127.0.0.1/32', ...env }, `${folder}/bin/hotpass.js`);
  async function run(args, env = {}) {
    const { code, stdout, stderr } = await start(args, env).ended;
    if (code !== 0) throw new Error(`hotpass ${args.join(' ')}: ${stdout}${stderr}`);
    return stdout.trim();
  }
  return { folder, start, run };
}

export const TODAY = hotpassIn(path.join(__dirname, '../..'));
export const RELEASED = RELEASES.map((release) => ({
  ...release,
  ...hotpassIn(folderOf(release)),
}));

/** `hotpass start` on a data folder, which is new unless given. */
export async function startInstall(hotpass, data?: string) {
  data ??= await newFolder();
  const running = hotpass.start(['start', '--data', data, '--port', '0']);
  const url = await running.printed(/^Ready: (\S+)\n/);
  return {
    url,
    data,
    servers: readControl(data).servers,
    adminToken: () => hotpass.run(['token', '--data', data]),
    async stop() {
      expect(await running.stop('SIGTERM')).toMatchObject({ code: 0 });
    },
    /** The supervisor, the roles and the servers, with no time to finish anything. */
    async kill() {
      const pids = await pidsIn(data);
      // Its watchdog then kills the others.
      await running.stop('SIGKILL');
      await eventually(async () => expect(await stillRunning(pids)).toEqual([]));
    },
  };
}
