import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startInstance } from '../../../cli/local/instance.js';
import { Ports } from '../../../cli/local/ports.js';
import { HOTPASS } from '../../cli/hotpass.js';

/** A whole Hotpass with settings of its own, such as a provider's keys. The caller stops it. */
export async function ownInstance(settings: NodeJS.ProcessEnv = {}) {
  const dataDir = await mkdtemp(path.join(tmpdir(), 'hotpass-own-'));
  const port = await new Ports(dataDir).choose('api');
  const env = { ...process.env, HOTPASS_PUBLIC_URL: `http://127.0.0.1:${port}`, ...settings };
  const instance = await startInstance({
    dataDir,
    host: '127.0.0.1',
    port,
    env,
    roleScript: HOTPASS,
  });
  return {
    site: { url: instance.url, secret: instance.secret },
    env: { ...instance.env, HOTPASS_SECRET: instance.secret },
    temporalUiUrl: instance.temporalUiUrl,
    dataDir,
    async stop() {
      await instance.stop();
      await rm(dataDir, { recursive: true, force: true });
    },
  };
}
