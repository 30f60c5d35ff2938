import { setFlagsFromString } from 'node:v8';
import { readSettings, type Settings } from '../../platform/config.js';
import { createLog } from '../../platform/log.js';
import { runUntilSignalled, type Role } from '../../platform/role.js';
import { UserError } from '../../platform/user-error.js';

export function api({ withGateway }: { withGateway?: boolean }): Promise<void> {
  return runRole('api', async (settings) => {
    const { startApi } = await import('../../api/main.js');
    if (!withGateway) return startApi(settings);

    const { startGateway } = await import('../../gateway/main.js');
    const api = await startApi(settings);
    const gateway = await startGateway(settings, api.server);
    return {
      failure: Promise.race([api, gateway].flatMap((role) => role.failure ?? [])),
      async stop() {
        // The API's server cannot close while the gateway's sockets are open.
        await gateway.stop();
        await api.stop();
      },
    };
  });
}

export function gateway(): Promise<void> {
  return runRole('gateway', async (settings) => {
    const { startGateway } = await import('../../gateway/main.js');
    return startGateway(settings);
  });
}

export function worker(): Promise<void> {
  return runRole('worker', async (settings) => {
    const { startWorker } = await import('../../workers/main.js');
    return startWorker(settings);
  });
}

async function runRole(name: string, start: (settings: Settings) => Promise<Role>): Promise<void> {
  const settings = readSettings(process.env);
  // On a large machine V8 lets garbage grow to three times what is alive before it collects.
  setFlagsFromString('--heap-growing-percent=30');
  try {
    await runUntilSignalled(() => start(settings));
  } catch (error) {
    // The terminal gets one sentence, so the stack has to be in the log.
    if (!(error instanceof UserError))
      createLog(name, settings).fatal({ err: error }, 'Broke down');
    throw error;
  }
}
