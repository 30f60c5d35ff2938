import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startInstance, type Instance } from './instance.js';
import { LOOPBACK } from './ports.js';
import type { ProgramOptions } from './programs/programs.js';
import { StartFailure } from './service.js';

// With the user's MongoDB and a new Temporal, the sweep would take every open order for abandoned.
const OWN_SETTINGS =
  /^(HOTPASS_|TEMPORAL_|STRIPE_|TWILIO_|(MONGODB_URI|REDIS_URL|SMTP_URL|MAIL_FROM)$)/;

/** An instance that shares nothing with the user's own, and whose data goes when it stops. */
export async function startTemporaryInstance(options: ProgramOptions): Promise<Instance> {
  const env = Object.fromEntries(
    Object.entries(options.env).filter(([name]) => !OWN_SETTINGS.test(name)),
  );
  const dataDir = await mkdtemp(path.join(tmpdir(), 'hotpass-'));
  const remove = (): Promise<void> => rm(dataDir, { recursive: true, force: true });
  try {
    const instance = await startInstance({ ...options, env, dataDir, host: LOOPBACK, port: 0 });
    return { ...instance, stop: () => instance.stop().finally(remove) };
  } catch (error) {
    // That failure's message points to a log in the folder.
    if (!(error instanceof StartFailure)) await remove();
    throw error;
  }
}
