import { rm } from 'node:fs/promises';
import path from 'node:path';
import { startInstance } from '../../../dist/cli/local/instance.js';
import { findProgram } from '../../../dist/cli/local/programs/programs.js';
import { forgetOwnSettings } from './own-settings.js';
import { makeScratchFolder } from './scratch.js';

/** Jest's global set-up: one built Hotpass, which every test shares. */
export default async function startServers() {
  forgetOwnSettings();
  const options = { env: process.env, onProgress: showSurprises };
  const timeSkippingServer = await findProgram('temporal-test-server', options);

  // After a failed start the folder stays, since the message points to a log in it.
  const scratch = await makeScratchFolder();
  process.env.TMPDIR = scratch;
  const dataDir = path.join(scratch, 'shared');
  // Plain payloads, so that tests can see what enters a history.
  const env = {
    ...process.env,
    HOTPASS_WEBHOOK_NETWORKS: '127.0.0.1/32',
    HOTPASS_PLAIN_PAYLOADS: 'true',
  };
  const instance = await startInstance({ ...options, env, dataDir, host: '127.0.0.1', port: 0 });
  globalThis.stopHotpass = async () => {
    await instance.stop();
    await rm(scratch, { recursive: true, force: true });
  };

  Object.assign(process.env, {
    TEST_URL: instance.url,
    TEST_SECRET: instance.secret,
    TEST_TEMPORAL_ADDRESS: instance.env.TEMPORAL_ADDRESS,
    TEST_TEMPORAL_UI_URL: instance.temporalUiUrl,
    TEST_MONGODB_URI: instance.env.MONGODB_URI,
    TEST_REDIS_URL: instance.env.REDIS_URL,
    TEST_DATA_DIR: dataDir,
    TEST_TIME_SKIPPING_SERVER: timeSkippingServer,
  });
}

function showSurprises(message) {
  if (!message.startsWith('Starting')) console.error(message);
}
